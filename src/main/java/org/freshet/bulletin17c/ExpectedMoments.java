package org.freshet.bulletin17c;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freshet.estimate.Moments;
import org.jspecify.annotations.Nullable;

/**
 * The Expected Moments Algorithm (Cohn, Lane and Baier 1997): each year known only as an interval contributes the
 * moments that the current fit expects of it, and the fit is repeated until it stands still.
 */
final class ExpectedMoments {
    /** The Bulletin's floor: under it, the fitted upper bound closes in on the floods. */
    static final double LEAST_SKEW = -1.41;

    private final List<Tally> intervals;
    private final int years;
    private final int exactYears;
    private final LogMoments exact;

    /** The peaks must include three exact ones that are not all equal. */
    ExpectedMoments(List<Peak> peaks) {
        intervals = Tally.of(peaks.stream().filter(peak -> !peak.exact()).toList(), Peak::flow);
        double[] logs = peaks.stream()
                .filter(Peak::exact)
                .mapToDouble(peak -> Math.log10(peak.flow().low()))
                .toArray();
        exactYears = logs.length;
        years = exactYears + Tally.years(intervals);
        Moments sample = Moments.of(logs);
        double n = exactYears;
        // Stripped of their bias factors, which each step applies about its own mean.
        exact = new LogMoments(
                sample.mean(),
                sample.sd() * sample.sd() * (n - 1) / n,
                sample.skew() * (n - 2) / Math.sqrt(n * (n - 1)));
    }

    /**
     * The fit that reproduces itself, or null if there is none to be found.
     *
     * @param skewRule turns each step's own skew into the one to carry on with
     */
    @Nullable
    LogMoments fit(DoubleUnaryOperator skewRule) {
        return FixedPoint.find(moments -> step(moments, skewRule), exact.withSkew(0));
    }

    private LogMoments step(LogMoments old, DoubleUnaryOperator skewRule) {
        Slice[] slices = new Slice[intervals.size()];
        double sum = exactYears * exact.mean();
        for (int i = 0; i < slices.length; i++) {
            Tally interval = intervals.get(i);
            slices[i] = new Slice(old, interval.low(), interval.high(), 3);
            sum += interval.years() * slices[i].moment(1, 0);
        }
        double mean = sum / years;

        // The bias factors count the exact years alone and touch only them, as in PeakFQ since 2016.
        double n = exactYears;
        double[] about = new LogMoments(exact.mean() - mean, exact.variance(), exact.skew()).raw();
        double squares = n / (n - 1) * n * about[1];
        double cubes = n * n / ((n - 1) * (n - 2)) * n * about[2];
        for (int i = 0; i < slices.length; i++) {
            squares += intervals.get(i).years() * slices[i].moment(2, mean);
            cubes += intervals.get(i).years() * slices[i].moment(3, mean);
        }
        double variance = squares / years;
        double skew = skewRule.applyAsDouble(cubes / (years * variance * Math.sqrt(variance)));
        return new LogMoments(mean, variance, Math.max(skew, LEAST_SKEW));
    }
}
