/** The window: it puts the model, the views and the controllers together. */
@NullMarked
package org.freshet.ui;

import org.jspecify.annotations.NullMarked;
