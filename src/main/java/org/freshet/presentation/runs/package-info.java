/** Multi-year droughts. */
@NullMarked
package org.freshet.presentation.runs;

import org.jspecify.annotations.NullMarked;
