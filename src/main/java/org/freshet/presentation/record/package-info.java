/** The record itself. */
@NullMarked
package org.freshet.presentation.record;

import org.jspecify.annotations.NullMarked;
