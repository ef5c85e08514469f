/** Fits a distribution to a sample: the catalogue of families and their estimators. */
@NullMarked
package org.freshet.estimate;

import org.jspecify.annotations.NullMarked;
