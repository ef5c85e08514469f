/** The Compare view. */
@NullMarked
package org.freshet.ui.view.compare;

import org.jspecify.annotations.NullMarked;
