/** Controls that the views share. */
@NullMarked
package org.freshet.ui.view.controls;

import org.jspecify.annotations.NullMarked;
