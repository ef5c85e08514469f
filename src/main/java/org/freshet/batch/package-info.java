/** Whole networks of stations: many records in, a line of results and a row of a summary for each out. */
@NullMarked
package org.freshet.batch;

import org.jspecify.annotations.NullMarked;
