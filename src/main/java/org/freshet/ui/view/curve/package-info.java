/** The Curve view. */
@NullMarked
package org.freshet.ui.view.curve;

import org.jspecify.annotations.NullMarked;
