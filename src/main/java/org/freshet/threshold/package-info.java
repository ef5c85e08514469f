/** Peaks over a threshold: every independent flood of a record, and not just the largest of each year. */
@NullMarked
package org.freshet.threshold;

import org.jspecify.annotations.NullMarked;
