package org.freshet.ui.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The core's messages name command-line options; this puts the window's controls in their place. */
public final class Wording {
    private static final String READ_AGAIN = "File → Read again with options";
    private static final String READING = "--(?:sheet|encoding|column|decimal|date-order)";
    private static final List<Change> CHANGES = List.of(
            change(" \\((?:such as )?--(?:low|unit|bound|skew|low-outliers)(?: 0| mgbt)?\\)", ""),
            change("\\(--bound fit\\)", "(type 'fit' as the bound)"),
            change("\\(--(?:max-missing|year-start|season)\\)", "under Daily flows"),
            change(" \\(--estimator ema\\)", ", an estimator of log-Pearson III,"),
            change("use --to-unit", "use Convert"),
            change("--days needs", "A duration needs"),
            change("--season needs", "A season needs"),
            change("years given to --exclude", "years to leave out"),
            change("Leave out --sheet", "Leave Sheet empty"),
            change("Give --encoding a name", "Give a name"),
            change("pass --column 1", "choose column 1 with " + READ_AGAIN),
            change("pass --decimal comma", "choose the comma with " + READ_AGAIN),
            change("pass " + READING + "(?=\\.)", "use " + READ_AGAIN),
            change("(?<=with |\\(|; )" + READING + "(?=[:.)]| changes)", READ_AGAIN),
            change(" in the window, or with --historical .*? out\\.", ", or untick the flood in the grid."));

    private record Change(Pattern option, String control) {}

    private Wording() {}

    public static String forWindow(String message) {
        String worded = message;
        for (Change change : CHANGES) {
            worded = change.option().matcher(worded).replaceAll(change.control());
        }
        return worded;
    }

    private static Change change(String option, String control) {
        return new Change(Pattern.compile(option), Matcher.quoteReplacement(control));
    }
}
