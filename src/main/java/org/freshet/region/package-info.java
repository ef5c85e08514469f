/** Pools the floods of several stations by the index-flood method of Hosking and Wallis (1997). */
@NullMarked
package org.freshet.region;

import org.jspecify.annotations.NullMarked;
