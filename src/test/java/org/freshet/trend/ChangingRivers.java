package org.freshet.trend;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Family;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/** Made-up records of floods that change in a known way, or do not. */
final class ChangingRivers {
    static final int FIRST_YEAR = 1961;

    private ChangingRivers() {}

    /** Location and log scale move by so much for each unit of a covariate, measured from an origin. */
    static TrendModel model(Family family, double origin, double rise, double widening) {
        boolean logs = TrendFamily.of(family).logs;
        double shape = family == Family.GEV ? -0.1 : family == Family.LP3 ? 0.3 : 0;
        double scale = logs ? 0.2 : 100;
        return new TrendModel(family, origin, logs ? 3 : 1000, rise * scale, scale, widening, shape);
    }

    /** Successive years are joined through normal deviates with this lag-one correlation. */
    static AnnualSeries draw(TrendModel truth, IntToDoubleFunction covariate, int years, double lagOne, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] flows = new double[years];
        double deviate = random.nextGaussian();
        for (int i = 0; i < years; i++) {
            deviate = lagOne * deviate + Math.sqrt(1 - lagOne * lagOne) * random.nextGaussian();
            flows[i] = truth.at(covariate.applyAsDouble(FIRST_YEAR + i)).quantile(Normal.STANDARD.cdf(deviate));
        }
        return of(flows);
    }

    static AnnualSeries steady(Family family, int years, double lagOne, long seed) {
        return draw(model(family, 0, 0, 0), year -> 0, years, lagOne, seed);
    }

    static AnnualSeries of(double... flows) {
        return AnnualSeries.of(
                Extreme.FLOOD,
                IntStream.range(0, flows.length)
                        .mapToObj(i -> Observation.of(FIRST_YEAR + i, flows[i]))
                        .toList());
    }
}
