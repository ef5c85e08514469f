package org.freshet.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.distribution.Gev;

/**
 * The GEV likelihood at its highest for each position of the bound. With θ the inverse distance from the middle of
 * the record's range to the bound, y = −ln(1 − θ·(x − middle))/θ is a Gumbel sample, which is quick to fit.
 */
final class BoundProfile {
    /** An even number, so that none is the Gumbel limit, where θ is zero. */
    private static final int POSITIONS = 56;

    /** A position is the log of the ratio of the bound's distances from the smallest and the largest value. */
    private static final double STEP = 0.5;

    private record Point(Gev gev, double logLikelihood) {}

    private BoundProfile() {}

    /** The curves that are likelier than both their neighbours, the likeliest first. */
    static List<Gev> peaks(double[] sorted) {
        Point[] profile = new Point[POSITIONS];
        Arrays.setAll(profile, i -> at(sorted, (i - (POSITIONS - 1) / 2.0) * STEP));
        return IntStream.range(1, POSITIONS - 1)
                .filter(i -> profile[i].logLikelihood()
                        > Math.max(profile[i - 1].logLikelihood(), profile[i + 1].logLikelihood()))
                .mapToObj(i -> profile[i])
                .sorted(Comparator.comparingDouble(Point::logLikelihood).reversed())
                .map(Point::gev)
                .toList();
    }

    private static Point at(double[] sorted, double position) {
        double halfRange = (sorted[sorted.length - 1] - sorted[0]) / 2;
        double theta = Math.tanh(position / 2) / halfRange;
        double[] y = new double[sorted.length];
        Arrays.setAll(y, i -> -Math.log1p(-theta * (sorted[i] - sorted[0] - halfRange)) / theta);
        Gev gumbel = GumbelLikelihood.maximise(y);
        double logLikelihood = 0;
        for (double value : y) {
            logLikelihood += gumbel.logDensity(value) + theta * value;
        }
        double bend = -theta * gumbel.location();
        double location = sorted[0] + halfRange - Math.expm1(bend) / theta;
        return new Point(new Gev(location, gumbel.scale() * Math.exp(bend), theta * gumbel.scale()), logLikelihood);
    }
}
