/** Several stations pooled or overlaid, as figures, tables, findings and JSON. */
@NullMarked
package org.freshet.presentation.region;

import org.jspecify.annotations.NullMarked;
