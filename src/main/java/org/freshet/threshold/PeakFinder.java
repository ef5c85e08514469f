package org.freshet.threshold;

import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;

/** Picks the independent peaks of one record by one rule. */
interface PeakFinder {
    double USUAL_SEPARATION = 7;

    /** Where in the record the peaks strictly above this flow stand, in order of time. */
    int[] above(double threshold);

    /** The first threshold, coming down, below which there would be more floods than this; NaN if there is none. */
    double thresholdFor(int floods);

    /** The most floods for which there is a threshold. */
    int mostFloods();

    static PeakFinder of(GaugedFlows record, ThresholdSettings settings) {
        long seconds = Math.round(separation(record, settings) * TimeSpan.SECONDS_A_DAY);
        return settings.rule() == Independence.RUNS && !record.listed()
                ? new RunPeaks(record, seconds)
                : new TroughPeaks(record, settings.rule(), seconds);
    }

    /** The separation in force, in days. Under one step, every reading would be a flood of its own. */
    static double separation(GaugedFlows record, ThresholdSettings settings) {
        Double asked = settings.separation();
        if (asked != null) {
            return Math.max(asked, record.stepDays());
        }
        if (record.listed()) {
            return 0;
        }
        return switch (settings.rule()) {
            case RUNS -> USUAL_SEPARATION;
            case WRC ->
                throw new Refusal(
                        "The Water Resources Council's rule needs the separation between floods:"
                                + " in days, 5 plus the natural log of the catchment's area in square miles.",
                        new Remedy("Give the separation", Setting.SEPARATION));
            case FEH ->
                throw new Refusal(
                        "The Flood Estimation Handbook's rule needs the separation between floods:"
                                + " three times the time that a typical flood takes to rise.",
                        new Remedy("Give the separation", Setting.SEPARATION));
        };
    }
}
