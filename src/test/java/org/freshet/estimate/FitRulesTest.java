package org.freshet.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.estimate.Methods.codes;

import java.util.Arrays;
import java.util.List;
import org.freshet.Fixtures;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Weibull;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Refusals, warnings and dry years. Every record here but the samples is made up. */
class FitRulesTest {
    private static Fit flood(Family family, double... values) {
        return Fits.fit(Method.of(family), Extreme.FLOOD, values);
    }

    private static Fit low(Family family, double... values) {
        return Fits.fit(Method.of(family), Extreme.LOW_FLOW, values);
    }

    private static Method bound(Family family, double bound) {
        return new Method(family, family.estimators().get(0), SkewChoice.STATION, new BoundChoice.Fixed(bound));
    }

    private static void assertRefused(Runnable fit, String words) {
        assertThatThrownBy(fit::run).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }

    @Test
    void recordsThatCannotBeFittedAreRefusedWithTheReason() {
        assertRefused(() -> flood(Family.GUMBEL, 1, 2, 3, 4), "at least 5");
        assertRefused(() -> flood(Family.GUMBEL, 0.1, 0.1, 0.1, 0.1, 0.1), "constant");
        assertRefused(() -> flood(Family.GUMBEL, 1, 2, 3, 4, 1e200), "too large");
        assertRefused(() -> flood(Family.LP3, -1, 2, 3, 4, 5), "negative value, -1");
        assertRefused(() -> low(Family.NORMAL, -1, 2, 3, 4, 5), "a low flow cannot be");
        assertRefused(() -> low(Family.WEIBULL, 0, 0, 0, 1, 2, 3), "Only 3 of the 6");
        assertRefused(() -> low(Family.WEIBULL, 0, 1, 1, 1, 1, 1), "above zero is 1");
        assertRefused(() -> flood(Family.GEV, 1, 1, 1, 1, 1, 9), "but one are equal");
        assertRefused(() -> low(Family.WEIBULL, 1, 8, 9, 9, 10, 10, 11), "-1.1395");
    }

    /** SciPy's profile of this likelihood rises all the way to a bound at the smallest flow. */
    @Test
    void aLikelihoodWithNoMaximumSaysSo() {
        double[] salmo = Fixtures.sample("salmo-5-day-low").values();
        assertRefused(
                () -> Fits.fit(Method.of(Family.WEIBULL, Estimator.LIKELIHOOD), Extreme.LOW_FLOW, salmo), "no maximum");
    }

    @Test
    void optionsThatDoNotApplyAreRefused() {
        double[] values = {3, 4, 6, 9, 14};
        assertRefused(() -> low(Family.FRECHET, values), "floods only");
        assertRefused(() -> Fits.fit(Method.of(Family.GLO, Estimator.MOMENTS), Extreme.FLOOD, values), "l-moments");
        assertRefused(() -> Fits.fit(bound(Family.GEV, 0), Extreme.FLOOD, values), "no bound");
        assertRefused(() -> Fits.fit(bound(Family.BOUNDED, 14), Extreme.FLOOD, values), "above the largest flood, 14");
        assertRefused(() -> Fits.fit(bound(Family.FRECHET, 3), Extreme.FLOOD, values), "below the smallest flood, 3");
        assertRefused(() -> Fits.fit(bound(Family.WEIBULL, 4), Extreme.FLOOD, values), "below the smallest value, 3");
        assertRefused(() -> Fits.fit(bound(Family.BOUNDED, 1e20), Extreme.FLOOD, values), "too far");
        Method skewed = new Method(Family.GUMBEL, Estimator.MOMENTS, new SkewChoice.Fixed(1), BoundChoice.USUAL);
        assertRefused(() -> Fits.fit(skewed, Extreme.FLOOD, values), "skew");
        Method negativeError =
                new Method(Family.LP3, Estimator.MOMENTS, new SkewChoice.Weighted(0, -1), BoundChoice.USUAL);
        assertRefused(() -> Fits.fit(negativeError, Extreme.FLOOD, values), "mean square error");
    }

    @Test
    void fewerThanTenValuesGetAWarning() {
        assertThat(codes(flood(Family.GUMBEL, 1, 2, 3, 4, 5, 6, 7, 8, 9).warnings()))
                .containsExactly("short-record");
        assertThat(flood(Family.GUMBEL, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10).warnings())
                .isEmpty();
    }

    @Test
    void aWeibullBoundAboveTheSmallestFlowIsProminent() {
        Fit fit = low(Family.WEIBULL, Fixtures.sample("red-emerson").values());
        assertThat(codes(fit.warnings())).containsExactly("bound-above-minimum");
        assertThat(fit.warnings().get(0).prominent()).isTrue();
        assertThat(fit.warnings().get(0).remedies())
                .extracting(Remedy::setting, Remedy::value)
                .containsExactly(tuple(Setting.BOUND, "0"));
    }

    @Test
    void aNegativeWeibullBoundIsSetToZeroForLowFlowsOnly() {
        double[] values = {1, 4, 6, 8, 9, 10, 11, 12, 13, 15};
        Fit fit = low(Family.WEIBULL, values);
        assertThat(fit.parameters()).containsEntry("bound", 0.0);
        assertThat(fit.flow(0.01)).isCloseTo(low(Family.WEIBULL2, values).flow(0.01), within(1e-12));
        assertThat(codes(fit.warnings())).containsExactly("bound-set-to-zero");
        assertThat(fit.warnings().get(0).message()).contains("doubtful");
        Fit flood = flood(Family.WEIBULL, values);
        assertThat(flood.parameters().get("bound")).isNegative();
        assertThat(codes(Cautions.ofQuantiles(flood, values, List.of(1.001, 100.0))))
                .containsExactly("negative-quantile");
    }

    @Test
    void aLowFlowBelowZeroIsGivenAsZeroAndSaidSo() {
        double[] values = {1, 2, 3, 5, 8, 9, 12, 15, 19, 25};
        Fit fit = low(Family.NORMAL, values);
        assertThat(fit.flow(0.01)).isZero();
        assertThat(codes(Cautions.ofQuantiles(fit, values, List.of(100.0)))).containsExactly("low-flow-set-to-zero");
        assertThat(Cautions.ofQuantiles(fit, values, List.of(2.0))).isEmpty();
    }

    @Test
    void aBoundThatExcludesAnObservationIsNamed() {
        Method method = new Method(Family.LP3, Estimator.MOMENTS, new SkewChoice.Fixed(-2), BoundChoice.USUAL);
        Fit fit = Fits.fit(
                method, Extreme.FLOOD, Fixtures.sample("teaching-peaks").values());
        assertThat(codes(fit.warnings())).containsExactly("bound-excludes-observation");
        assertThat(fit.warnings().get(0).message()).contains("22,700");
    }

    @Test
    void anAbsurdExtrapolationIsNamed() {
        assertThat(codes(
                        flood(Family.LP3, 1, 1.2, 1.5, 2, 3, 5, 9, 30, 200, 900).warnings()))
                .contains("absurd-extrapolation");
        double[] red = Fixtures.sample("red-emerson").values();
        Fit fit = flood(Family.GEV, red);
        assertThat(fit.warnings()).isEmpty();
        assertThat(codes(Cautions.ofQuantiles(fit, red, List.of(1e9)))).containsExactly("absurd-extrapolation");
    }

    @ParameterizedTest
    @MethodSource("org.freshet.estimate.Methods#all")
    void dryYearsAreSetAsideForLowFlowsAndForLogs(Methods.Case each) {
        double[] flowing = Methods.draw(new Weibull(30, 100, 2.8), 40, 2);
        double[] values = Arrays.copyOf(flowing, 50);
        Distribution wet = each.fit(flowing).distribution();
        if (each.extreme() == Extreme.LOW_FLOW) {
            Fit fit = each.fit(values);
            assertThat(fit.flow(0.2)).isZero();
            assertThat(fit.flow(0.6)).isCloseTo(wet.quantile(0.5), within(1e-9));
            assertThat(fit.parameters()).containsEntry("zero_share", 0.2);
        } else if (SampleModel.of(each.method()).takesLogs(each.method().estimator())) {
            Fit fit = each.fit(values);
            assertThat(fit.flow(0.85)).isZero();
            assertThat(fit.flow(0.008)).isCloseTo(wet.upperQuantile(0.01), within(1e-9));
            assertThat(codes(fit.warnings())).contains("zero-flows");
        } else {
            assertThat(Fits.fittedValues(each.method(), each.extreme(), QuantityKind.FLOW, values))
                    .hasSize(50);
        }
    }
}
