/** The frequency curve. */
@NullMarked
package org.freshet.presentation.curve;

import org.jspecify.annotations.NullMarked;
