/** The one reader behind paste, drop, File → Open and the command line. Start at {@link RecordReader}. */
@NullMarked
package org.freshet.importer;

import org.jspecify.annotations.NullMarked;
