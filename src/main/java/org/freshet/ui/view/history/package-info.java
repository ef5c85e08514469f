/** The Historical floods view. */
@NullMarked
package org.freshet.ui.view.history;

import org.jspecify.annotations.NullMarked;
