package org.freshet.analysis;

import java.util.List;
import org.freshet.estimate.Family;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.mixed.Verdict;
import org.freshet.series.AnnualSeries;

/** The two weaknesses of the two-component distribution, and the curve to hold it against. */
final class TcevCautions {
    private static final Warning RARE_CAUSE = new Warning(
            "tcev-rare-cause",
            "If the second cause is too rare to have shown itself well, this curve and its band are too low: in"
                    + " simulation the true 100-year flood then lay above the band one time in four or five.");
    private static final Warning ONE_POPULATION = new Warning(
                    "tcev-one-population",
                    "The record shows no second population. Two components cannot bend downward, so"
                            + " they overstate the rare" + " floods of a record that levels off.",
                    true)
            .mendedBy(new Remedy("Fit one GEV", Setting.DISTRIBUTION, Family.GEV.id()));

    private TcevCautions() {}

    static List<Warning> of(AnnualSeries series, long seed) {
        try {
            return MixedAnalysis.verdict(series, seed) == Verdict.ONE_POPULATION
                    ? List.of(ONE_POPULATION, RARE_CAUSE)
                    : List.of(RARE_CAUSE);
        } catch (Refusal tooShortToShowTwo) {
            return List.of(ONE_POPULATION, RARE_CAUSE);
        }
    }

    static List<Companion> gev(AnnualSeries series) {
        return MixedBounds.gev(series.values()).stream()
                .map(fit -> new Companion("One population: GEV, L-moments", fit::flow))
                .toList();
    }
}
