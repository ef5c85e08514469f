/** The Drought runs view. */
@NullMarked
package org.freshet.ui.view.runs;

import org.jspecify.annotations.NullMarked;
