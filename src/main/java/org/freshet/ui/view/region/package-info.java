/** The Region view. */
@NullMarked
package org.freshet.ui.view.region;

import org.jspecify.annotations.NullMarked;
