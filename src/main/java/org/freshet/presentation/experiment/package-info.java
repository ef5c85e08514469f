/** A method tried on made-up records. */
@NullMarked
package org.freshet.presentation.experiment;

import org.jspecify.annotations.NullMarked;
