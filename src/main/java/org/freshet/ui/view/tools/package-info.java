/** The calculators and other tools. */
@NullMarked
package org.freshet.ui.view.tools;

import org.jspecify.annotations.NullMarked;
