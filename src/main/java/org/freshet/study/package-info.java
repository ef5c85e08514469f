/** A user's whole piece of work, and the file that holds it. */
@NullMarked
package org.freshet.study;

import org.jspecify.annotations.NullMarked;
