/** The view that extends a record from a longer one. */
@NullMarked
package org.freshet.ui.view.extension;

import org.jspecify.annotations.NullMarked;
