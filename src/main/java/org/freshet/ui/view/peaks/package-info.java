/** The view of peaks over a threshold. */
@NullMarked
package org.freshet.ui.view.peaks;

import org.jspecify.annotations.NullMarked;
