/** The manual, read from the pages that are bundled with the program. */
@NullMarked
package org.freshet.ui.view.manual;

import org.jspecify.annotations.NullMarked;
