/** The dialog of a batch. */
@NullMarked
package org.freshet.ui.view.batch;

import org.jspecify.annotations.NullMarked;
