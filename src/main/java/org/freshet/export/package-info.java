/** Results written out: pictures, tables, JSON and reports. */
@NullMarked
package org.freshet.export;

import org.jspecify.annotations.NullMarked;
