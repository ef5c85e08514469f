/** Rival fits side by side. */
@NullMarked
package org.freshet.presentation.compare;

import org.jspecify.annotations.NullMarked;
