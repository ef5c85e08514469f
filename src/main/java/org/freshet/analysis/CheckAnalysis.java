package org.freshet.analysis;

import java.util.ArrayList;
import java.util.List;
import org.freshet.estimate.Samples;
import org.freshet.extension.AddedYears;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.screening.Chronology;
import org.freshet.screening.Screening;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;

/** Checks a record for a trend, a shift, dependence between years and outliers. */
public final class CheckAnalysis {
    private CheckAnalysis() {}

    /** Checks the values that an ordinary fit uses, or refuses if there are too few or they do not vary. */
    public static CheckResult of(AnnualSeries series) {
        return FewYears.explained(series, () -> checks(series));
    }

    private static CheckResult checks(AnnualSeries series) {
        double[] values = series.values();
        if (values.length < Samples.FEWEST) {
            throw new Refusal("The checks need at least " + Samples.FEWEST + " values, and the record has "
                    + values.length + " in use. Add more years.");
        }
        boolean brief = !Samples.check(values).isEmpty();
        Chronology chronology = Chronology.of(series);
        List<Warning> warnings = new ArrayList<>(SeriesWarnings.of(series));
        warnings.addAll(chronology.warnings());
        warnings.addAll(AddedYears.testWarnings(series));
        if (brief) {
            warnings.add(new Warning(
                    "weak-checks",
                    "With only " + values.length + " values the p-values are rough, and passing shows little."));
        }
        return new CheckResult(series, chronology, Screening.of(series, chronology), warnings);
    }
}
