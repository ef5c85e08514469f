/** What every format shares: from columns of times and values to a record. */
@NullMarked
package org.freshet.importer.column;

import org.jspecify.annotations.NullMarked;
