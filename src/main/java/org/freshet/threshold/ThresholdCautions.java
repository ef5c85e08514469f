package org.freshet.threshold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;

/** What to know before trusting a curve of peaks over a threshold. */
final class ThresholdCautions {
    /** A flood this many times the largest excess above the threshold is no longer credible. */
    private static final double ABSURD = 10;

    /** Missing more than this share of the period can bias the rate enough to matter. */
    private static final double MUCH_MISSING = 0.1;

    private static final int SHORT_YEARS = 10;
    private static final int DATES_NAMED = 3;

    private ThresholdCautions() {}

    static List<Warning> of(
            GaugedFlows record,
            ThresholdSettings settings,
            List<FloodPeak> peaks,
            ThresholdCurve curve,
            Dispersion dispersion) {
        List<Warning> warnings = new ArrayList<>();
        double largest = peaks.stream().mapToDouble(FloodPeak::flow).max().orElseThrow();
        ofCurve(curve, largest, Collections.max(settings.returnPeriods()), warnings);
        ofRule(record, settings, warnings);
        if (dispersion.clustered()) {
            warnings.add(new Warning(
                    "clustered-floods",
                    "Floods bunch in some years more than chance allows (dispersion "
                            + Numbers.significant(dispersion.index(), 3) + "). Annual probabilities of frequent floods"
                            + " are then too high, and the band is too narrow. Try a longer separation."));
        }
        if (dispersion.regular()) {
            warnings.add(new Warning(
                    "regular-floods",
                    "Floods come more evenly than by chance (dispersion " + Numbers.significant(dispersion.index(), 3)
                            + "), as when snow melts every spring. Annual probabilities of frequent floods are then"
                            + " too low. The annual maxima are the better guide to them."));
        }
        ofGaps(record, peaks, warnings);
        if (record.years() < SHORT_YEARS) {
            warnings.add(new Warning(
                    "short-record",
                    "The record covers only " + Numbers.significant(record.years(), 2) + " years. However many peaks"
                            + " it holds, those years may all have been wet or dry."));
        }
        return warnings;
    }

    private static void ofCurve(ThresholdCurve curve, double largest, double longestPeriod, List<Warning> warnings) {
        double bound = curve.peaks().quantile(1);
        if (bound < largest) {
            warnings.add(new Warning(
                    "bound-excludes-observation",
                    "The fitted upper bound, " + Numbers.flow(bound) + ", is below the largest peak, "
                            + Numbers.flow(largest) + ": the curve calls impossible a flow that has happened.",
                    true));
        }
        double rarest = curve.flow(Recurrence.ofReturnPeriod(longestPeriod));
        if (rarest - curve.threshold() > ABSURD * (largest - curve.threshold())) {
            warnings.add(new Warning(
                    "absurd-extrapolation",
                    "The " + Numbers.flow(longestPeriod) + "-year flood, " + Numbers.flow(rarest)
                            + ", is out of all proportion to the largest on record, " + Numbers.flow(largest)
                            + ". Compare other thresholds before using the far end of this curve.",
                    true));
        }
        if (curve.peaks().shape() > 1) {
            warnings.add(new Warning(
                    "threshold-too-low",
                    "Large peaks outnumber those just above the threshold, which is not how the tail of floods"
                            + " behaves. Raise the threshold.",
                    true));
        }
    }

    private static void ofRule(GaugedFlows record, ThresholdSettings settings, List<Warning> warnings) {
        Double asked = settings.separation();
        if (asked != null && asked < record.stepDays()) {
            warnings.add(new Warning(
                    "separation-raised",
                    "The separation is shorter than the time between readings, so one time step is used instead."));
        }
        if (record.listed() && settings.rule() != Independence.RUNS) {
            warnings.add(new Warning(
                    "no-troughs",
                    "A list of peaks does not show how far the river fell between them, so "
                            + (asked == null ? "it is taken as it is." : "they are thinned by time alone.")));
        }
    }

    private static void ofGaps(GaugedFlows record, List<FloodPeak> peaks, List<Warning> warnings) {
        if (record.gaps().isEmpty()) {
            return;
        }
        double days = record.gaps().stream().mapToDouble(TimeSpan::days).sum();
        warnings.add(new Warning(
                "gaps-left-out",
                "The record's length leaves out " + Numbers.count(record.gaps().size(), "gap") + ", "
                        + Numbers.count((long) Math.ceil(days), "day") + " in all. Gaps that fall mostly in the flood"
                        + " season make the rate of floods too low, and gaps outside it make it too high.",
                days > MUCH_MISSING * record.period().days()));
        List<String> dates = peaks.stream()
                .filter(FloodPeak::besideGap)
                .map(peak -> peak.date().toString())
                .toList();
        if (!dates.isEmpty()) {
            int more = dates.size() - DATES_NAMED;
            String named = more > 0
                    ? String.join(", ", dates.subList(0, DATES_NAMED)) + " and " + more + " more"
                    : String.join(", ", dates);
            warnings.add(new Warning(
                    "peak-beside-gap",
                    "A gap lies beside " + Numbers.count(dates.size(), "peak") + " (" + named
                            + "), so the true crest may have been missed."));
        }
    }
}
