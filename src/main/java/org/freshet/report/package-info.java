/** A study written up for a reviewer: one document, set as PDF or as a web page. */
@NullMarked
package org.freshet.report;

import org.jspecify.annotations.NullMarked;
