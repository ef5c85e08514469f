package org.freshet.trend;

import java.util.List;
import java.util.Optional;
import org.freshet.message.Progress;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/** The door to floods that change. The curve comes at once; its test and its band take longer, and follow. */
public final class TrendAnalysis {
    private TrendAnalysis() {}

    public static TrendResult of(AnnualSeries series, TrendSettings settings) {
        return new TrendResult(series, settings);
    }

    /** Why no trend can be fitted to this record, in one line. */
    public static Optional<String> unsuited(AnnualSeries series) {
        List<Observation> floods = series.systematic();
        if (series.extreme() != Extreme.FLOOD) {
            return Optional.of("A trend is fitted to floods only, and this record holds low flows.");
        }
        if (floods.size() < Timeline.FEWEST) {
            return Optional.of(
                    "A trend needs at least " + Timeline.FEWEST + " years, and the record has " + floods.size() + ".");
        }
        return floods.stream().anyMatch(flood -> flood.year() == null)
                ? Optional.of("A trend needs the year of every flood.")
                : Optional.empty();
    }

    /** Whether the change is more than chance. */
    public static ChangeVerdict test(TrendResult result, Progress progress) {
        return new Shuffling(result).test(Shuffling.SHUFFLES, progress);
    }

    public static TrendBand band(TrendResult result, Progress progress) {
        return new TrendBand(result, result.top(), result.settings().change().slopes(), progress);
    }

    /** The band of the stationary curve, made in the same way so that the two compare. */
    public static TrendBand stationaryBand(TrendResult result, Progress progress) {
        return new TrendBand(result, result.stationaryTop(), 0, progress);
    }
}
