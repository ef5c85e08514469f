/** The fixed layouts in which agencies and other programs publish records. */
@NullMarked
package org.freshet.importer.agency;

import org.jspecify.annotations.NullMarked;
