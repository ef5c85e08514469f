/**
 * Multi-year droughts as runs of years below a threshold, after Millan and Yevjevich (1971). Deficits and thresholds
 * here are in standard deviations of the annual values.
 */
@NullMarked
package org.freshet.drought;

import org.jspecify.annotations.NullMarked;
