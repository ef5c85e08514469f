/** What the user sees. Views show the workspace and pass on edits; they hold no statistics. */
@NullMarked
package org.freshet.ui.view;

import org.jspecify.annotations.NullMarked;
