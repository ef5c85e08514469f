/** One shape for every analysis: its result as figures, tables, findings and JSON. A folder holds each. */
@NullMarked
package org.freshet.presentation;

import org.jspecify.annotations.NullMarked;
