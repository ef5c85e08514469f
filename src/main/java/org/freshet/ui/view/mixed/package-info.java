/** The Mixed populations view. */
@NullMarked
package org.freshet.ui.view.mixed;

import org.jspecify.annotations.NullMarked;
