package org.freshet.analysis;

import java.util.function.Supplier;
import org.freshet.estimate.Samples;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;

/** A record may be too short to analyse only because its years were left out. A refusal should then say so. */
final class FewYears {
    private FewYears() {}

    static <T> T explained(AnnualSeries series, Supplier<T> analysis) {
        try {
            return analysis.get();
        } catch (Refusal refusal) {
            int years = series.values().length;
            throw SeriesWarnings.whyFewYears(series)
                    .filter(why -> years < Samples.FEWEST)
                    .map(why -> new Refusal(
                            (years == 0 ? "No year" : "Only " + Numbers.count(years, "year"))
                                    + " can be used, and at least " + Samples.FEWEST + " are needed. " + why.message(),
                            why.remedies().toArray(Remedy[]::new)))
                    .orElse(refusal);
        }
    }
}
