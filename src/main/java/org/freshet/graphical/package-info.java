/** The geometry of probability paper and the methods that need only paper and a ruler. Nothing here draws. */
@NullMarked
package org.freshet.graphical;

import org.jspecify.annotations.NullMarked;
