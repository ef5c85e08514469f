/** The Daily flows view. */
@NullMarked
package org.freshet.ui.view.daily;

import org.jspecify.annotations.NullMarked;
