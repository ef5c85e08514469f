/** What every part says to the user: warnings, refusals, and numbers written for reading. */
@NullMarked
package org.freshet.message;

import org.jspecify.annotations.NullMarked;
