/** Design calculators that need no record: risk over a design life, and probable maximum precipitation. */
@NullMarked
package org.freshet.design;

import org.jspecify.annotations.NullMarked;
