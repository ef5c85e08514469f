/** Pens, marks, lettering and legends. */
@NullMarked
package org.freshet.chart.style;

import org.jspecify.annotations.NullMarked;
