/** A figure on the screen, with its mouse and keys. */
@NullMarked
package org.freshet.ui.view.plot;

import org.jspecify.annotations.NullMarked;
