/** Bulletin 17C: the Expected Moments Algorithm with historical floods, intervals and low outliers. */
@NullMarked
package org.freshet.bulletin17c;

import org.jspecify.annotations.NullMarked;
