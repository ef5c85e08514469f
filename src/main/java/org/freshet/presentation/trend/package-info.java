/** Floods that change, as figures, tables, findings and JSON. */
@NullMarked
package org.freshet.presentation.trend;

import org.jspecify.annotations.NullMarked;
