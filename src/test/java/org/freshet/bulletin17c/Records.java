package org.freshet.bulletin17c;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.estimate.SkewChoice;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;

/** Made-up records, and short ways to change and fit them. */
final class Records {
    /** Twenty peaks, 1950 to 1969, with no low outlier. */
    static final AnnualSeries GAUGED = gauged(
            1380, 700, 2900, 980, 520, 1700, 1150, 830, 5200, 1240, 610, 1950, 900, 3800, 1050, 760, 2300, 1500, 1320,
            1100);

    private Records() {}

    /** One peak a year from 1950. */
    static AnnualSeries gauged(double... flows) {
        return AnnualSeries.of(
                Extreme.FLOOD,
                IntStream.range(0, flows.length)
                        .mapToObj(i -> Observation.of(1950 + i, flows[i]))
                        .toList());
    }

    static Observation historic(int year, double flow) {
        return Observation.of(year, flow).withHistoric(true);
    }

    static Observation between(int year, double low, double high) {
        FlowRange range = new FlowRange(low, high);
        return Observation.of(year, range.representative()).withInterval(range);
    }

    static AnnualSeries plus(AnnualSeries series, Observation... more) {
        return series.withObservations(
                Stream.concat(series.observations().stream(), Stream.of(more)).toList());
    }

    static AnnualSeries during(AnnualSeries series, int first, int last, double threshold) {
        PerceptionPeriod period = new PerceptionPeriod(first, last, threshold);
        return series.withPeriods(
                Stream.concat(series.periods().stream(), Stream.of(period)).toList());
    }

    static Bulletin17c fit(AnnualSeries series) {
        return fit(series, LowOutlierRule.MULTIPLE_GRUBBS_BECK);
    }

    static Bulletin17c fit(AnnualSeries series, LowOutlierRule rule) {
        return Bulletin17c.fit(series, SkewChoice.STATION, rule, SkewWeighting.BULLETIN);
    }
}
