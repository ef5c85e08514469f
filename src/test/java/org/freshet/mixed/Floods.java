package org.freshet.mixed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Made-up records of floods. */
final class Floods {
    private Floods() {}

    /** From a GEV with location 100 and scale 20, whose tail is heavy if the shape is positive. */
    static double[] gev(int n, double shape, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return DoubleStream.generate(() -> -Math.log(random.nextExponential()))
                .map(variate -> 100 + 20 * (shape == 0 ? variate : Math.expm1(shape * variate) / shape))
                .limit(n)
                .toArray();
    }

    /** The larger of Gumbel(100, 20) and Gumbel(0, 120). */
    static double[] mixture(int n, long seed) {
        double[] snowmelt = gev(n, 0, seed);
        double[] rain = gev(n, 0, ~seed);
        return IntStream.range(0, n)
                .mapToDouble(year -> Math.max(snowmelt[year], 6 * (rain[year] - 100)))
                .toArray();
    }

    static double[] toTwoDigits(double[] floods) {
        return Arrays.stream(floods)
                .map(flood ->
                        BigDecimal.valueOf(flood).round(new MathContext(2)).doubleValue())
                .toArray();
    }

    static double[] times(double[] floods, double factor) {
        return Arrays.stream(floods).map(flood -> flood * factor).toArray();
    }
}
