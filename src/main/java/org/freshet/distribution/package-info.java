/** Probability distributions as immutable values. */
@NullMarked
package org.freshet.distribution;

import org.jspecify.annotations.NullMarked;
