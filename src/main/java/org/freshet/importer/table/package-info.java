/** Tables that people make, whose layout has to be worked out. */
@NullMarked
package org.freshet.importer.table;

import org.jspecify.annotations.NullMarked;
