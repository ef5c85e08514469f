/** Charts and the figures that hold them, drawn alike on the screen and in files. Lengths are in points. */
@NullMarked
package org.freshet.chart;

import org.jspecify.annotations.NullMarked;
