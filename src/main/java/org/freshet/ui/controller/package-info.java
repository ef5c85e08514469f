/** What the user's commands do: opening, editing, saving and exporting. */
@NullMarked
package org.freshet.ui.controller;

import org.jspecify.annotations.NullMarked;
