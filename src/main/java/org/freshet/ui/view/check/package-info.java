/** The Checks view. */
@NullMarked
package org.freshet.ui.view.check;

import org.jspecify.annotations.NullMarked;
