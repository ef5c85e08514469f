/** Charts on probability paper. */
@NullMarked
package org.freshet.paper;

import org.jspecify.annotations.NullMarked;
