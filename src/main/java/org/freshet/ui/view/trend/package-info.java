/** The view of floods that change. */
@NullMarked
package org.freshet.ui.view.trend;

import org.jspecify.annotations.NullMarked;
