package org.freshet.bulletin17c;

import java.util.Arrays;
import java.util.List;
import org.freshet.estimate.Moments;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.FlowRange;

/**
 * The outcome of a low-outlier rule.
 *
 * @param threshold low outliers are known only to lie below this flow; NaN if there is none
 * @param cutoff the flow under which a peak is a low outlier: the threshold, except in the single test
 */
record LowOutliers(Basis basis, double threshold, double cutoff) {
    /**
     * Quirk: PeakFQ starts a low outlier's interval at this flow, not at zero. Starting at zero moves the skew of a
     * small, flashy creek by as much as 0.05.
     */
    private static final double LEAST_FLOW = 1e-6;

    private static final int MOST_UNTESTED = 5;

    /** What decided the threshold. */
    enum Basis {
        MULTIPLE_TEST("the Multiple Grubbs-Beck test"),
        SINGLE_TEST("the single Grubbs-Beck test, since half the gauged peaks are zero"),
        TOO_FEW("no test, since too few gauged peaks are above zero"),
        FIXED("the threshold given"),
        NONE("no test");

        private final String phrase;

        Basis(String phrase) {
            this.phrase = phrase;
        }

        String phrase() {
            return phrase;
        }
    }

    static LowOutliers find(List<Peak> peaks, LowOutlierRule rule) {
        if (rule instanceof LowOutlierRule.Fixed fixed) {
            if (!(fixed.threshold() > 0 && Double.isFinite(fixed.threshold()))) {
                throw new Refusal("The low-outlier threshold must be a flow above zero, not "
                        + Numbers.flow(fixed.threshold()) + ".");
            }
            return at(Basis.FIXED, fixed.threshold());
        }
        return rule instanceof LowOutlierRule.None ? at(Basis.NONE, Double.NaN) : test(sample(peaks));
    }

    /** The gauged peaks in ascending order, with the gauged intervals that lie under them all. */
    static double[] sample(List<Peak> peaks) {
        double smallest = peaks.stream()
                .filter(peak -> peak.gauged() && peak.exact())
                .mapToDouble(peak -> peak.flow().high())
                .min()
                .orElse(0);
        return peaks.stream()
                .filter(peak -> peak.gauged() && (peak.exact() || peak.flow().high() <= smallest))
                .mapToDouble(peak -> peak.flow().high())
                .sorted()
                .toArray();
    }

    boolean includes(Peak peak) {
        return peak.flow().high() < cutoff;
    }

    /** The peak as the fit sees it: censored if it is a low outlier, and in any case not measurable below that. */
    Peak recode(Peak peak) {
        if (Double.isNaN(threshold)) {
            return peak;
        }
        // In a unit that makes flows tiny, the least flow must still lie well under the threshold.
        FlowRange flow =
                includes(peak) ? new FlowRange(Math.min(LEAST_FLOW, threshold / 1000), threshold) : peak.flow();
        FlowRange perception = new FlowRange(
                Math.max(peak.perception().low(), cutoff),
                Math.max(peak.perception().high(), cutoff));
        return new Peak(peak.index(), peak.years(), flow, perception, peak.gauged());
    }

    private static LowOutliers test(double[] sample) {
        double[] positive = Arrays.stream(sample).filter(flow -> flow > 0).toArray();
        int zeros = sample.length - positive.length;
        if (positive.length <= MOST_UNTESTED) {
            return at(Basis.TOO_FEW, positive.length == 0 ? Double.NaN : positive[0]);
        }
        if (zeros >= sample.length / 2) {
            return singleTest(positive);
        }
        int count = Math.max(zeros, new MultipleGrubbsBeck(sample).outliers());
        return at(Basis.MULTIPLE_TEST, count == 0 ? Double.NaN : sample[count]);
    }

    /** The test of Bulletin 17B, at the 10% level. */
    private static LowOutliers singleTest(double[] positive) {
        Moments logs = Moments.of(Arrays.stream(positive).map(Math::log10).toArray());
        double logSize = Math.log10(positive.length);
        double factor = -0.9043 + 3.345 * Math.sqrt(logSize) - 0.4046 * logSize;
        double critical = Math.pow(10, logs.mean() - factor * logs.sd());
        double kept = Arrays.stream(positive)
                .filter(flow -> flow >= critical)
                .findFirst()
                .orElse(positive[0]);
        return new LowOutliers(Basis.SINGLE_TEST, kept, critical);
    }

    private static LowOutliers at(Basis basis, double threshold) {
        return new LowOutliers(basis, threshold, threshold);
    }
}
