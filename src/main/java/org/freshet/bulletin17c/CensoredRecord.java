package org.freshet.bulletin17c;

import java.util.List;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;

/** The Bulletin's reading of a record's years and low outliers, for another method that censors. */
public final class CensoredRecord {
    private final FloodRecord record;
    private final LowOutliers lowOutliers;

    /** Refuses a record whose history contradicts its floods. */
    public CensoredRecord(AnnualSeries series, LowOutlierRule rule) {
        record = FloodRecord.of(series);
        lowOutliers = LowOutliers.find(record.peaks(), rule);
    }

    /** Floods below it count only as below it; NaN if there is none. */
    public double threshold() {
        return lowOutliers.threshold();
    }

    public int lowOutlierCount() {
        return record.peaks().stream()
                .filter(lowOutliers::includes)
                .mapToInt(Peak::years)
                .sum();
    }

    /** Every observation at its Hirsch-Stedinger position, those left out last. */
    public List<PlottedPoint> points(PlottingPosition positions) {
        return record.points(positions, lowOutliers);
    }

    /** How the years and the low outliers were treated, a sentence each. */
    public List<String> remarks() {
        return List.of(Commentary.years(record), Commentary.lowOutliers(lowOutliers, lowOutlierCount()));
    }

    /** Those about its perception periods. */
    public List<Warning> warnings() {
        return Commentary.ofPeriods(record.series());
    }
}
