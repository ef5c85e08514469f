package org.freshet.threshold;

import java.util.List;
import org.freshet.message.Warning;

/**
 * The peaks over a threshold and their curve. {@link ThresholdAnalysis#band} adds the confidence limits.
 *
 * @param separation the one in force, in days; zero for a list that is taken as it is
 * @param peaks in order of time
 */
public record ThresholdResult(
        GaugedFlows record,
        ThresholdSettings settings,
        double separation,
        List<FloodPeak> peaks,
        ThresholdCurve curve,
        Dispersion dispersion,
        List<Warning> warnings) {
    public ThresholdResult {
        peaks = List.copyOf(peaks);
        warnings = List.copyOf(warnings);
    }

    /**
     * A row of a table, with both measures of its rarity. Whichever was asked for is exact.
     *
     * @param flow NaN if it is below the threshold
     */
    public record DesignFlood(double returnPeriod, Recurrence recurrence, double flow) {
        public boolean belowThreshold() {
            return Double.isNaN(flow);
        }
    }

    /** The floods of the settings' return periods, which compare with those of annual maxima. */
    public List<DesignFlood> quantiles() {
        return settings.returnPeriods().stream()
                .map(period -> row(period, Recurrence.ofReturnPeriod(period)))
                .toList();
    }

    /** The floods of the settings' average recurrence intervals. */
    public List<DesignFlood> recurrences() {
        return settings.recurrences().stream()
                .map(Recurrence::new)
                .map(recurrence -> row(recurrence.returnPeriod(), recurrence))
                .toList();
    }

    /** Of the peaks' sizes; minus infinity if the curve's bound excludes one. */
    public double logLikelihood() {
        return peaks.stream()
                .mapToDouble(peak -> curve.peaks().logDensity(peak.flow()))
                .sum();
    }

    private DesignFlood row(double returnPeriod, Recurrence recurrence) {
        return new DesignFlood(returnPeriod, recurrence, curve.flow(recurrence));
    }
}
