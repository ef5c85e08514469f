/** From bytes to rows of cells, and what a cell looks like: a number, a date, a heading. */
@NullMarked
package org.freshet.importer.text;

import org.jspecify.annotations.NullMarked;
