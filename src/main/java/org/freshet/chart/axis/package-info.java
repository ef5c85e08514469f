/** Scales, and how axes are ruled and labelled. */
@NullMarked
package org.freshet.chart.axis;

import org.jspecify.annotations.NullMarked;
