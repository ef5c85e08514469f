/** The command line. Commands read options, call {@code analysis} and print; they hold no statistics. */
@NullMarked
package org.freshet.cli;

import org.jspecify.annotations.NullMarked;
