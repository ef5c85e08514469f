package org.freshet.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.freshet.presentation.peaks.PeaksPresentation;
import org.freshet.presentation.trend.TrendPresentation;
import org.freshet.study.Study;
import org.freshet.ui.view.check.ChecksView;
import org.freshet.ui.view.compare.CompareView;
import org.freshet.ui.view.curve.CurveView;
import org.freshet.ui.view.daily.DailyView;
import org.freshet.ui.view.extension.ExtendView;
import org.freshet.ui.view.history.HistoryView;
import org.freshet.ui.view.mixed.MixedView;
import org.freshet.ui.view.peaks.PeaksView;
import org.freshet.ui.view.region.RegionView;
import org.freshet.ui.view.runs.RunsView;
import org.freshet.ui.view.trend.TrendView;

/** The views of the window, in order. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Page {
    CURVE("Curve", PageGroup.CURVE, "fit", "window", CurveView::new),
    MIXED("Mixed populations", PageGroup.MIXED, "mixed", "mixed-populations", MixedView::new, Needs.FLOODS),
    CHECKS("Checks", PageGroup.RECORD, "check", "checks", ChecksView::new),
    DAILY("Daily flows", PageGroup.RECORD, "read", "formats", DailyView::new, Needs.DAYS),
    HISTORY("Historical floods", PageGroup.RECORD, "", "bulletin17c", HistoryView::new, Needs.FLOODS, Needs.YEARS),
    EXTEND("Extend the record", PageGroup.RECORD, "extend", "region", ExtendView::new, Needs.STATIONS),
    COMPARE("Compare", PageGroup.OTHER_ESTIMATES, "compare", "compare", CompareView::new),
    PEAKS(
            "Peaks over a threshold",
            PageGroup.OTHER_ESTIMATES,
            "peaks",
            "peaks",
            PeaksView::new,
            Needs.FLOODS,
            new Needs(
                    "needs single days or a list of peaks",
                    study -> PeaksPresentation.unsuited(study.series()).isEmpty())),
    TREND(
            "Trend",
            PageGroup.OTHER_ESTIMATES,
            "trend",
            "trend",
            TrendView::new,
            Needs.FLOODS,
            new Needs(
                    "needs 20 floods with their years",
                    study -> TrendPresentation.unsuited(study.series()).isEmpty())),
    REGION("Region", PageGroup.OTHER_ESTIMATES, "region", "region", RegionView::new, Needs.FLOODS, Needs.STATIONS),
    RUNS("Drought runs", PageGroup.DROUGHTS, "runs", "droughts", RunsView::new);

    private final String title;
    private final PageGroup group;
    private final String analysis;
    private final String manual;
    private final Function<Shell, AnalysisView<?>> view;
    private final List<Needs> needs;

    Page(
            String title,
            PageGroup group,
            String analysis,
            String manual,
            Function<Shell, AnalysisView<?>> view,
            Needs... needs) {
        this.title = title;
        this.group = group;
        this.analysis = analysis;
        this.manual = manual;
        this.view = view;
        this.needs = List.of(needs);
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

    /** The name of its page in the manual. */
    public String manual() {
        return manual;
    }

    /** The id under which its figures are styled. One with no analysis of its own draws a figure of the fit's. */
    String analysis() {
        return analysis.isEmpty() ? "fit" : analysis;
    }

    PageGroup group() {
        return group;
    }

    /** Why it cannot apply to this study, in a few words; empty if it can. */
    Optional<String> unsuited(Study study) {
        return needs.stream()
                .filter(need -> !study.blank() && !need.met().test(study))
                .map(Needs::reason)
                .findFirst();
    }

    AnalysisView<?> build(Shell shell) {
        return view.apply(shell);
    }
}
