/** The menu and the dialog that style the figure of any view. */
@NullMarked
package org.freshet.ui.view.figure;

import org.jspecify.annotations.NullMarked;
