/** How closely a fitted curve follows its record. Nothing here says which fit is true. */
@NullMarked
package org.freshet.goodness;

import org.jspecify.annotations.NullMarked;
