/** Lengthens a short record from a long one nearby, keeping its variance: MOVE.3 and MOVE.1. */
@NullMarked
package org.freshet.extension;

import org.jspecify.annotations.NullMarked;
