/** Floods of more than one cause: whether a record breaks in two, and the curve of two populations together. */
@NullMarked
package org.freshet.mixed;

import org.jspecify.annotations.NullMarked;
