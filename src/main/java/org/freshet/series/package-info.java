/** Gauge records as immutable values: annual series, daily flows and units. */
@NullMarked
package org.freshet.series;

import org.jspecify.annotations.NullMarked;
