/** Peaks over a threshold as figures, tables, findings and JSON. */
@NullMarked
package org.freshet.presentation.peaks;

import org.jspecify.annotations.NullMarked;
