/** The state of a window: the study, its history, the selection and the work in hand. */
@NullMarked
package org.freshet.ui.model;

import org.jspecify.annotations.NullMarked;
