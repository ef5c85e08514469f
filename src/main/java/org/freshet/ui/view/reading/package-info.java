/** Questions about how to read a source. */
@NullMarked
package org.freshet.ui.view.reading;

import org.jspecify.annotations.NullMarked;
