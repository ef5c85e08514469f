/** Tests of what a frequency analysis takes for granted: that the years are alike, independent and free of outliers. */
@NullMarked
package org.freshet.screening;

import org.jspecify.annotations.NullMarked;
