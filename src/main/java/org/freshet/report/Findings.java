package org.freshet.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.freshet.analysis.CheckAnalysis;
import org.freshet.analysis.CheckResult;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedResult;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.Verdict;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * All that a report tells.
 *
 * @param mixed null for low flows, which are not tested for mixed populations
 */
record Findings(
        Study study,
        FitResult fit,
        Attempt<CheckResult> checks,
        @Nullable Attempt<MixedResult> mixed) {

    /** The result of an analysis that the report can do without, or else the reason that there is none. */
    record Attempt<T>(@Nullable T result, String failure) {
        static <T> Attempt<T> of(Supplier<T> analysis) {
            try {
                return new Attempt<>(analysis.get(), "");
            } catch (Refusal refusal) {
                return new Attempt<>(null, Refusal.explain(refusal));
            }
        }
    }

    static Findings of(Study study) {
        AnnualSeries series = study.series();
        return new Findings(
                study,
                FrequencyAnalysis.of(series, study.fit()),
                Attempt.of(() -> CheckAnalysis.of(series)),
                series.extreme() == Extreme.FLOOD
                        ? Attempt.of(() -> MixedAnalysis.of(series, study.mixed(), study.fit()))
                        : null);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(fit.warnings());
        if (checks.result != null) {
            warnings.addAll(checks.result.notices());
        }
        if (mixed != null && mixed.result != null && mixed.result.evidence().verdict() != Verdict.ONE_POPULATION) {
            warnings.add(new Warning(
                    "mixed-populations",
                    "The floods may not be one population: the verdict of the tests is “"
                            + mixed.result.evidence().verdict().title().toLowerCase(Locale.ROOT) + "”."));
        }
        return List.copyOf(warnings);
    }
}
