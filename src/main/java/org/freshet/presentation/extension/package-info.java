/** A record extended from a longer one, as a figure, tables, findings and JSON. */
@NullMarked
package org.freshet.presentation.extension;

import org.jspecify.annotations.NullMarked;
