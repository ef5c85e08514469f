/** The settings that a study keeps for each analysis, and their form in its file. */
@NullMarked
package org.freshet.settings;

import org.jspecify.annotations.NullMarked;
