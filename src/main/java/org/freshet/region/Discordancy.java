package org.freshet.region;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.statistics.distribution.FDistribution;

/** Hosking and Wallis's D: how far a station's L-moment ratios lie from those of the others. */
final class Discordancy {
    static final int FEWEST = 5;

    /** Ratios that spread less than this in some direction differ only by rounding. */
    private static final double FLAT = 1e-9;

    private Discordancy() {}

    /** Each station's D; NaN for all if they are too few, or lie in one plane. */
    static double[] of(List<LMomentRatios> stations) {
        int n = stations.size();
        double[] none = DoubleStream.generate(() -> Double.NaN).limit(n).toArray();
        if (n < FEWEST) {
            return none;
        }
        LMomentRatios centre = LMomentRatios.average(
                stations, DoubleStream.generate(() -> 1.0 / n).limit(n).toArray());
        double[][] departures = stations.stream()
                .map(each -> each.minus(centre))
                .map(each -> new double[] {each.cv(), each.skew(), each.kurtosis()})
                .toArray(double[][]::new);
        // uᵀA⁻¹u is the squared length of a row of the left singular vectors, which spares inverting A.
        SingularValueDecomposition parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(departures));
        if (parts.getSingularValues()[2] < FLAT) {
            return none;
        }
        RealMatrix left = parts.getU();
        return IntStream.range(0, n)
                .mapToObj(left::getRowVector)
                .mapToDouble(row -> n / 3.0 * row.dotProduct(row))
                .toArray();
    }

    /** The D from which a station is flagged; NaN if the stations are too few. */
    static double limit(int stations) {
        if (stations < FEWEST) {
            return Double.NaN;
        }
        double f = FDistribution.of(3, stations - 4).inverseSurvivalProbability(0.1 / stations);
        return Math.min(3, (stations - 1) * f / (stations - 4 + 3 * f));
    }
}
