/** Floods whose distribution changes with the year, at a step, or with something measured each year. */
@NullMarked
package org.freshet.trend;

import org.jspecify.annotations.NullMarked;
