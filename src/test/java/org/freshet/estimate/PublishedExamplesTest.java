package org.freshet.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.band.Bands;
import org.freshet.band.ExpectedProbability;
import org.freshet.distribution.Weibull;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

/** The worked examples and tables of Coulson (1966), Beard (1962) and Chin (1967), at their exact values. */
class PublishedExamplesTest {
    private static final double[] NOTTAWASAGA =
            Fixtures.sample("nottawasaga-baxter").values();
    private static final double[] SALMO = Fixtures.sample("salmo-5-day-low").values();
    private static final double[] TEACHING = Fixtures.sample("teaching-peaks").values();

    private static Band.Limits classic(Fit fit, double[] values, double confidence, double probability) {
        return Bands.of(fit, values, BandKind.CLASSIC, confidence, 1).limits(probability);
    }

    private static double[] flows(Fit fit, double... periods) {
        return Arrays.stream(periods).map(period -> fit.flow(1 / period)).toArray();
    }

    private static double[] anyRecord(Fixtures.Row row) {
        return IntStream.rangeClosed(1, (int) row.number("n"))
                .mapToDouble(i -> 100 + i * i)
                .toArray();
    }

    @Test
    void nottawasagaByGumbel() {
        Fit fit = Fits.fit(Method.of(Family.GUMBEL), Extreme.FLOOD, NOTTAWASAGA);
        assertThat(flows(fit, 10, 20, 50, 100)).containsExactly(new double[] {8169, 9718, 11722, 13225}, within(0.5));
        Band.Limits limits = classic(fit, NOTTAWASAGA, 0.95, 0.01);
        // Printed about a flood of 13,213, from rounded factors.
        assertThat(limits.lower()).isCloseTo(8325, withinPercentage(0.2));
        assertThat(limits.upper()).isCloseTo(18101, withinPercentage(0.2));
    }

    @Test
    void teachingPeaksByLogPearson() {
        Fit station = Fits.fit(Method.of(Family.LP3), Extreme.FLOOD, TEACHING);
        assertThat(station.parameters().values().stream()
                        .mapToDouble(value -> value)
                        .toArray())
                .containsExactly(new double[] {3.921, 0.308, -1.103}, within(0.0005));
        Fit fit = Fits.fit(
                new Method(Family.LP3, Estimator.MOMENTS, new SkewChoice.Fixed(-0.9), BoundChoice.USUAL),
                Extreme.FLOOD,
                TEACHING);
        assertThat(fit.flow(0.01)).isCloseTo(27065, within(0.5));
        assertThat(classic(fit, TEACHING, 0.9, 0.01).lower()).isCloseTo(18518, within(0.5));
        assertThat(classic(fit, TEACHING, 0.9, 0.01).upper()).isCloseTo(49636, within(0.5));
    }

    @Test
    void salmoByPearson() {
        Fit fit = Fits.fit(Method.of(Family.PEARSON3), Extreme.LOW_FLOW, SALMO);
        assertThat(flows(fit, 2, 10, 100)).containsExactly(new double[] {175.1, 122.3, 96.1}, within(0.05));
        assertThat(classic(fit, SALMO, 0.9, 0.01).lower()).isCloseTo(37.6, within(0.05));
        assertThat(classic(fit, SALMO, 0.9, 0.01).upper()).isCloseTo(129.3, within(0.05));
    }

    @Test
    void salmoByWeibull() {
        Fit fit = Fits.fit(Method.of(Family.WEIBULL), Extreme.LOW_FLOW, SALMO);
        assertThat(1 / fit.parameters().get("shape")).isCloseTo(0.6203, within(0.00005));
        assertThat(fit.parameters().get("characteristic")).isCloseTo(193.3, within(0.05));
        assertThat(fit.parameters().get("bound")).isCloseTo(98.83, within(0.005));
        assertThat(flows(fit, 2, 10, 100)).containsExactly(new double[] {174.1, 122.2, 104.3}, within(0.05));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void gumbelsFrequencyFactors() {
        assertThat(Fixtures.table("gumbel-k")).isNotEmpty().allSatisfy(row -> {
            double[] values = anyRecord(row);
            Moments moments = Moments.of(values);
            double flood =
                    Fits.fit(Method.of(Family.GUMBEL), Extreme.FLOOD, values).flow(1 / row.number("return_period"));
            assertThat((flood - moments.mean()) / (moments.sd() * Math.sqrt(1 - 1 / row.number("n"))))
                    .isCloseTo(row.number("exact"), within(1e-7));
        });
    }

    @Test
    void gumbelsStandardErrors() {
        assertThat(Fixtures.table("gumbel-tau")).isNotEmpty().allSatisfy(row -> {
            double[] values = anyRecord(row);
            Fit fit = Fits.fit(Method.of(Family.GUMBEL), Extreme.FLOOD, values);
            Band.Limits limits = classic(fit, values, 0.95, 1 / row.number("return_period"));
            double error = Moments.of(values).sd() * Math.sqrt(values.length - 1.0) / values.length;
            assertThat((limits.upper() - limits.lower()) / (2 * 1.959963985 * error))
                    .isCloseTo(row.number("exact"), within(1e-7));
        });
    }

    @Test
    void beardsErrorLimits() {
        assertThat(Fixtures.table("error-limits")).isNotEmpty().allSatisfy(row -> {
            double[] values = anyRecord(row);
            Fit fit = Fits.fit(Method.of(Family.NORMAL), Extreme.FLOOD, values);
            double probability = row.number("exceedance");
            assertThat((classic(fit, values, 0.9, probability).upper() - fit.flow(probability))
                            / Moments.of(values).sd())
                    .isCloseTo(row.number("exact"), within(1e-7));
        });
    }

    @Test
    void expectedProbabilitiesAndTheirInverse() {
        assertThat(Fixtures.table("expected-probability")).isNotEmpty().allSatisfy(row -> {
            int n = (int) row.number("n");
            assertThat(100 * ExpectedProbability.of(row.number("exceedance"), n))
                    .isCloseTo(row.number("exact"), withinPercentage(1e-5));
            assertThat(ExpectedProbability.nominal(row.number("exact") / 100, n))
                    .isCloseTo(row.number("exceedance"), withinPercentage(1e-4));
        });
    }

    /** A record is made to have each tabulated skew; the fit must then give that row's shape and factors. */
    @Test
    void weibullMomentFactors() {
        Map<String, Map<String, Double>> byShape = new HashMap<>();
        Fixtures.table("weibull-moment-factors")
                .forEach(row -> byShape.computeIfAbsent(row.text("inverse_shape"), key -> new HashMap<>())
                        .put(row.text("quantity"), row.number("exact")));
        assertThat(byShape).hasSize(105).allSatisfy((inverseShape, exact) -> {
            double[] values = withOutlier(
                    Roots.solve(outlier -> Moments.of(withOutlier(outlier)).skew(), exact.get("skew"), -1e5, 1e5));
            Moments moments = Moments.of(values);
            Map<String, Double> fitted =
                    Fits.fit(Method.of(Family.WEIBULL), Extreme.FLOOD, values).parameters();
            assertThat(1 / fitted.get("shape")).isCloseTo(Double.parseDouble(inverseShape), within(1e-7));
            assertThat((fitted.get("characteristic") - moments.mean()) / moments.sd())
                    .isCloseTo(exact.get("A"), within(1e-7));
            assertThat((fitted.get("characteristic") - fitted.get("bound")) / moments.sd())
                    .isCloseTo(exact.get("B"), withinPercentage(1e-4));
        });
    }

    private static double[] withOutlier(double outlier) {
        return DoubleStream.concat(IntStream.range(0, 999).asDoubleStream(), DoubleStream.of(outlier))
                .toArray();
    }

    @Test
    void weibullReducedVariates() {
        assertThat(Fixtures.table("weibull-reduced-variate"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                Math.log10(new Weibull(0, 1, 1).quantile(1 / row.number("return_period"))))
                        .isCloseTo(row.number("exact"), within(1e-7)));
    }
}
