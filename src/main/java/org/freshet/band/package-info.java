/** Confidence bands for single-population curves, and expected probability. */
@NullMarked
package org.freshet.band;

import org.jspecify.annotations.NullMarked;
