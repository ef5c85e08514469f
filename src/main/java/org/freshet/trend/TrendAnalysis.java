package org.freshet.trend;

import org.freshet.message.Progress;
import org.freshet.series.AnnualSeries;

/** The door to floods that change. The curve comes at once; its test and its band take longer, and follow. */
public final class TrendAnalysis {
    private TrendAnalysis() {}

    public static TrendResult of(AnnualSeries series, TrendSettings settings) {
        return new TrendResult(series, settings);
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
