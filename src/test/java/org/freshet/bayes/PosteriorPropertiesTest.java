package org.freshet.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.freshet.distribution.Antilog;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.distribution.PearsonIII;
import org.freshet.estimate.Band;
import org.freshet.series.FlowRange;

/** What holds of any record. */
class PosteriorPropertiesTest {
    private static double[] floods(long seed, int years) {
        SplittableRandom random = new SplittableRandom(seed);
        Distribution river = new Antilog(new PearsonIII(2, random.nextDouble(0.05, 0.5), random.nextDouble(-1, 1)));
        return random.doubles(years).map(river::quantile).toArray();
    }

    @Property(tries = 30, seed = "1")
    void everyCurveRisesAndTheBandHoldsTheMedian(
            @ForAll BayesFamily family, @ForAll long seed, @ForAll @IntRange(min = 5, max = 60) int years) {
        Posterior posterior = Posterior.quick(family, FloodYears.of(floods(seed, years)), ShapePrior.FLAT, seed);
        Sketch sketch = posterior.sketch(0.9);
        double[] drawn = IntStream.range(-28, 36)
                .mapToDouble(i -> Normal.STANDARD.survival(i / 10.0))
                .toArray();
        double[] tabulated = {0.99, 0.5, 0.1, 0.01, 1e-4};
        assertRises(drawn, sketch::median);
        assertRises(drawn, sketch::predictive);
        assertRises(drawn, chance -> sketch.band().limits(chance).lower());
        assertRises(drawn, chance -> sketch.band().limits(chance).upper());
        assertRises(tabulated, posterior.median()::upperQuantile);
        assertRises(tabulated, posterior::predictive);
        for (double chance : drawn) {
            Band.Limits limits = sketch.band().limits(chance);
            assertThat(sketch.median(chance)).isBetween(limits.lower(), limits.upper());
        }
        assertThat(posterior.expectedProbability(posterior.predictive(0.01))).isCloseTo(0.01, withinPercentage(0.01));
    }

    @Property(tries = 18, seed = "2")
    void aChangeOfUnitChangesNothingElse(
            @ForAll BayesFamily family, @ForAll long seed, @ForAll @DoubleRange(min = -6, max = 6) double power) {
        double[] original = results(family, seed, 1);
        double[] converted = results(family, seed, Math.pow(10, power));
        for (int i = 0; i < original.length; i++) {
            assertThat(converted[i] / Math.pow(10, power)).isCloseTo(original[i], withinPercentage(1e-3));
        }
    }

    @Property(tries = 200, seed = "3")
    void selectionFindsWhatSortingWould(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = random.ints(count, 0, 12).asDoubleStream().toArray();
        double[] raw = random.doubles(count).toArray();
        double[] weights =
                Arrays.stream(raw).map(each -> each / Arrays.stream(raw).sum()).toArray();
        WeightedValues weighted = new WeightedValues(values.clone(), weights);
        for (double share : random.doubles(3).toArray()) {
            double least = Arrays.stream(values)
                    .filter(value -> IntStream.range(0, count)
                                    .mapToDouble(i -> values[i] <= value ? weights[i] : 0)
                                    .sum()
                            >= share)
                    .min()
                    .orElseThrow();
            assertThat(weighted.percentile(share)).isEqualTo(least);
        }
    }

    @Property(tries = 500, seed = "4")
    void thePearsonTablesAgreeWithTheGammaFunction(
            @ForAll @DoubleRange(min = -2, max = 2) double skew,
            @ForAll @DoubleRange(min = -4.5, max = 4.5) double deviate) {
        Parameterisation form = new PearsonForm();
        Draw draw = new Draw(0, 1, 0.999 * skew, 0);
        double chance = Normal.STANDARD.survival(deviate);
        double exact = PearsonIII.standard(draw.shape()).upperQuantile(chance);
        assertThat(form.factor(chance, true).applyAsDouble(draw)).isCloseTo(exact, within(1e-5));
        assertThat(form.tail(exact, draw, true)).isCloseTo(chance, withinPercentage(0.05));
        assertThat(form.tail(exact, draw, false)).isCloseTo(1 - chance, withinPercentage(0.05));
    }

    private static double[] results(BayesFamily family, long seed, double unit) {
        double[] floods = Arrays.stream(floods(seed, 25))
                .map(flood -> flood * unit)
                .sorted()
                .toArray();
        FloodYears years = FloodYears.of(floods).censoredBelow(floods[3]).plus(FlowRange.below(floods[24]), 30);
        Posterior posterior =
                Posterior.quick(family, years, family == BayesFamily.GEV ? ShapePrior.RIVERS : ShapePrior.FLAT, 1);
        return new double[] {
            posterior.median().upperQuantile(0.01),
            posterior.band(0.9).limits(0.01).upper(),
            posterior.predictive(0.01)
        };
    }

    private static void assertRises(double[] chances, DoubleUnaryOperator curve) {
        assertThat(Arrays.stream(chances).map(curve).toArray())
                .doesNotContain(Double.NaN)
                .isSorted();
    }
}
