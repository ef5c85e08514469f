package org.freshet.ui.view;

import java.util.Arrays;
import java.util.function.Function;
import org.freshet.ui.view.check.ChecksView;
import org.freshet.ui.view.compare.CompareView;
import org.freshet.ui.view.curve.CurveView;
import org.freshet.ui.view.daily.DailyView;
import org.freshet.ui.view.history.HistoryView;
import org.freshet.ui.view.mixed.MixedView;
import org.freshet.ui.view.runs.RunsView;

/** The tabs of the window, in order. */
public enum Page {
    CURVE("Curve", "fit", CurveView::new),
    MIXED("Mixed populations", "mixed", MixedView::new),
    COMPARE("Compare", "compare", CompareView::new),
    CHECKS("Checks", "check", ChecksView::new),
    RUNS("Drought runs", "runs", RunsView::new),
    DAILY("Daily flows", "read", DailyView::new),
    HISTORY("Historical floods", "", HistoryView::new);

    private final String title;
    private final String analysis;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor holds no state.
    private final Function<Shell, AnalysisView<?>> view;

    Page(String title, String analysis, Function<Shell, AnalysisView<?>> view) {
        this.title = title;
        this.analysis = analysis;
        this.view = view;
    }

    /** The one that shows the analysis with this id. */
    public static Page of(String analysis) {
        return Arrays.stream(values())
                .filter(page -> page.analysis.equals(analysis))
                .findAny()
                .orElseThrow();
    }

    public String title() {
        return title;
    }

    AnalysisView<?> build(Shell shell) {
        return view.apply(shell);
    }
}
