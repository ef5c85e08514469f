/** Mixed populations. */
@NullMarked
package org.freshet.presentation.mixed;

import org.jspecify.annotations.NullMarked;
