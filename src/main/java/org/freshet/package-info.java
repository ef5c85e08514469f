/** Freshet: flood and drought frequency analysis on probability paper. */
@NullMarked
package org.freshet;

import org.jspecify.annotations.NullMarked;
