package org.freshet.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.freshet.Fixtures;
import org.freshet.distribution.Gev;
import org.freshet.distribution.Weibull;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class EstimatorsTest {
    private static final double[] HARRICANA = Fixtures.sample("harricana-amos").values();

    /** From SciPy: its optimiser on its own densities, and its moments of the Weibull. */
    @ParameterizedTest
    @CsvSource({
        "GAMMA, LIKELIHOOD, , 14.5666508, scale, 12.9087831",
        "WEIBULL2, LIKELIHOOD, , 3.86009218, scale, 207.219808",
        "WEIBULL2, MOMENTS, , 4.18006029, scale, 206.933058",
        "WEIBULL, LIKELIHOOD, , 2.06956819, bound, 88.325084",
        "WEIBULL, LIKELIHOOD, 0, 3.86009218, characteristic, 207.219808",
        "BOUNDED, LIKELIHOOD, 500, 7.62129391, scale, 332.315037",
        "FRECHET, LIKELIHOOD, 0, 3.79121687, scale, 159.045595"
    })
    void harricanaAgreesWithScipy(
            Family family, Estimator estimator, Double bound, double shape, String name, double value) {
        BoundChoice choice = bound == null ? BoundChoice.USUAL : new BoundChoice.Fixed(bound);
        Fit fit = Fits.fit(new Method(family, estimator, SkewChoice.STATION, choice), Extreme.FLOOD, HARRICANA);
        assertThat(fit.parameters().get("shape")).isCloseTo(shape, withinPercentage(1e-4));
        assertThat(fit.parameters().get(name)).isCloseTo(value, withinPercentage(1e-4));
    }

    /** Made up, with a shallow maximum that Newton's steps pass over. From SciPy's optimiser on its own density. */
    @Test
    void aShallowMaximumOfTheLikelihoodIsFound() {
        double[] values = {1000, 1170, 1230, 1210, 980, 1010};
        Fit gev = Fits.fit(Method.of(Family.GEV, Estimator.LIKELIHOOD), Extreme.FLOOD, values);
        Fit frechet = Fits.fit(Method.of(Family.FRECHET), Extreme.FLOOD, values);
        assertThat(gev.parameters().get("shape")).isCloseTo(-1.07623226, withinPercentage(1e-4));
        assertThat(gev.parameters().get("scale")).isCloseTo(47.8575437, withinPercentage(1e-4));
        assertThat(frechet.parameters().get("bound")).isCloseTo(966.538368, withinPercentage(1e-4));
    }

    /** From SciPy's quadrature of the order statistics and NumPy's weighted regression. */
    @Test
    void whitesRegressionAgreesWithScipy() {
        Fit fit = Fits.fit(
                Method.of(Family.WEIBULL2, Estimator.LEAST_SQUARES), Extreme.FLOOD, new double[] {12, 19, 23, 30, 41});
        assertThat(fit.parameters().get("shape")).isCloseTo(2.293845026, within(1e-6));
        assertThat(fit.parameters().get("scale")).isCloseTo(29.29524351, within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("org.freshet.estimate.Methods#all")
    void aLongRecordGivesBackItsOwnDistribution(Methods.Case each) {
        Fit truth = each.fit(Methods.draw(new Weibull(500, 100, 2.5), 60, 5));
        double[] ideal = IntStream.range(0, 4000)
                .mapToDouble(i -> truth.distribution().quantile((i + 0.5) / 4000))
                .toArray();
        for (double probability : new double[] {0.9, 0.5, 0.01}) {
            assertThat(each.fit(ideal).flow(probability)).isCloseTo(truth.flow(probability), withinPercentage(0.5));
        }
    }

    @Property(seed = "11", tries = 12)
    void aChangeOfUnitOrOfOrderChangesNothingElse(
            @ForAll long seed, @ForAll @DoubleRange(min = -5, max = 4) double power) {
        double factor = Math.pow(10, power);
        double[] values = Methods.draw(new Weibull(30, 100, 2.8), 80, seed);
        double[] other = Methods.times(factor, Arrays.stream(values).sorted().toArray());
        for (Methods.Case each : Methods.all()) {
            Fit fit = each.fit(values);
            Fit scaled = each.fit(other);
            assertThat(scaled.flow(0.01) / factor).as("%s", each).isCloseTo(fit.flow(0.01), within(1e-5));
            assertThat(Methods.codes(scaled.warnings())).isEqualTo(Methods.codes(fit.warnings()));
        }
    }

    @Property(seed = "12", tries = 200)
    void noNearbyGevIsLikelier(@ForAll long seed, @ForAll @DoubleRange(min = -0.6, max = 0.3) double shape) {
        double[] values = Methods.draw(new Gev(100, 30, shape), 60, seed);
        Gev best = (Gev) Fits.fit(Method.of(Family.GEV, Estimator.LIKELIHOOD), Extreme.FLOOD, values)
                .distribution();
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < 10; i++) {
            Gev near = new Gev(
                    best.location() + random.nextDouble(-0.01, 0.01),
                    best.scale() + random.nextDouble(-0.01, 0.01),
                    best.shape() + random.nextDouble(-0.001, 0.001));
            assertThat(Arrays.stream(values).map(near::logDensity).sum())
                    .isLessThan(Arrays.stream(values).map(best::logDensity).sum());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GUMBEL", "GEV", "GLO"})
    void lowFlowsAreFittedAsNegatedFloods(Family family) {
        Fit low = Fits.fit(Method.of(family), Extreme.LOW_FLOW, HARRICANA);
        Fit negated = Fits.fit(Method.of(family), Extreme.FLOOD, Methods.times(-1, HARRICANA));
        assertThat(low.flow(0.05)).isCloseTo(-negated.flow(0.05), within(1e-9));
    }

    @Test
    void eachExtremeTypeIsTheGevOrElseItsGumbelLimit() {
        Fit bounded = Fits.fit(Method.of(Family.BOUNDED), Extreme.FLOOD, HARRICANA);
        Fit frechet = Fits.fit(Method.of(Family.FRECHET), Extreme.FLOOD, HARRICANA);
        assertThat(bounded.flow(0.01)).isCloseTo(byLikelihood(Family.GEV), within(1e-8));
        assertThat(frechet.flow(0.01)).isCloseTo(byLikelihood(Family.GUMBEL), within(1e-8));
        assertThat(frechet.parameters().get("bound")).isNaN();
        assertThat(Methods.codes(frechet.warnings())).containsExactly("gumbel-limit");
    }

    private static double byLikelihood(Family family) {
        return Fits.fit(Method.of(family, Estimator.LIKELIHOOD), Extreme.FLOOD, HARRICANA)
                .flow(0.01);
    }

    /** Bulletin 17B's table 1 gives 0.468 at n = 10 and no skew, and 0.202 at n = 50 and a skew of 1. */
    @Test
    void aRegionalSkewIsWeightedByTheMeanSquareErrors() {
        assertThat(SkewChoice.stationError(10, 0)).isCloseTo(0.468, within(0.0005));
        assertThat(SkewChoice.stationError(50, -1)).isCloseTo(0.202, within(0.0005));
        Method method =
                new Method(Family.LP3, Estimator.MOMENTS, new SkewChoice.Weighted(-0.2, 0.302), BoundChoice.USUAL);
        // The station skew of −1.103 in 24 years has an error of 0.365.
        assertThat(Fits.fit(
                                method,
                                Extreme.FLOOD,
                                Fixtures.sample("teaching-peaks").values())
                        .parameters()
                        .get("skew"))
                .isCloseTo((0.302 * -1.103 + 0.365 * -0.2) / (0.302 + 0.365), within(0.001));
    }
}
