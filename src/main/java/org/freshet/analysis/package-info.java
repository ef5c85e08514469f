/** A series and settings in, an immutable result out: the one door that the window and the command line use. */
@NullMarked
package org.freshet.analysis;

import org.jspecify.annotations.NullMarked;
