/** The checks of a record. */
@NullMarked
package org.freshet.presentation.check;

import org.jspecify.annotations.NullMarked;
