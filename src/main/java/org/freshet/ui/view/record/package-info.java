/** The record and its grid. */
@NullMarked
package org.freshet.ui.view.record;

import org.jspecify.annotations.NullMarked;
