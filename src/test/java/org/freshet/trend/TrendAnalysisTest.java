package org.freshet.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.Fixtures;
import org.freshet.estimate.Band;
import org.freshet.estimate.Family;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrendAnalysisTest {
    private static final AnnualSeries NILE = Fixtures.sample("nile-aswan");
    private static final TrendSettings USUAL = TrendSettings.USUAL;
    private static final TrendSettings LOGNORMAL = USUAL.with(draft -> draft.family = Family.LOGNORMAL);

    /** From fgev of R's evd, on rescaled data. */
    @Test
    void matchesEvdOnTheNile() {
        TrendResult result = TrendAnalysis.of(NILE, USUAL.with(draft -> draft.returnPeriods = List.of(100.0)));
        assertThat(result.stated().inWords()).isEqualTo("in 1970");
        assertThat(result.fit().model().locationSlope()).isCloseTo(-2.618826, withinPercentage(0.01));
        assertThat(result.fit().logLikelihood()).isCloseTo(-642.2738, within(0.001));
        assertThat(result.deviance()).isCloseTo(21.5140, within(0.002));
        assertThat(result.quantiles().get(0).flow()).isCloseTo(1115.430, withinPercentage(0.01));
        assertThat(result.quantiles().get(0).stationary()).isCloseTo(1330.419, withinPercentage(0.01));
        assertThat(result.floodIn(1870, 0.01)).isCloseTo(1115.430 + 261.8826, withinPercentage(0.01));
        assertThat(result.designLife()).isEmpty();
        assertThat(result.warnings()).isEmpty();
    }

    /** From lm of R, whose limits by Student's and the non-central t the band should equal. */
    @Test
    void theLognormalIsLeastSquaresWithItsExactLimits() {
        TrendResult result = TrendAnalysis.of(NILE, LOGNORMAL);
        assertThat(result.fit().model().locationAt(1970)).isCloseTo(2.8966490865, within(1e-9));
        assertThat(result.fit().model().scale()).isCloseTo(0.0725227258, within(1e-9));
        TrendBand band = TrendAnalysis.band(result, Progress.UNHEARD);
        assertLimits(band.limits(0.5), 745.59, 833.29);
        assertLimits(band.limitsIn(List.of(1871, 1970), 0.01).get(1), 1092.05, 1262.83);
        // From t.test of the logs.
        assertLimits(TrendAnalysis.stationaryBand(result, Progress.UNHEARD).limits(0.5), 876.44, 932.29);
    }

    @Test
    void movesEachFloodAlongTheLineToTheStatedYear() {
        List<AdjustedFlood> floods = TrendAnalysis.of(NILE, LOGNORMAL).floods();
        double departure = Math.log10(1120) - (2.8966490865 + 99 * 0.001201779798);
        assertThat(floods.get(0).adjusted()).isCloseTo(788.22297 * Math.pow(10, departure), within(1e-3));
        assertThat(floods.get(0).residual()).isCloseTo(departure / 0.0725227258, within(1e-6));
        AdjustedFlood largest = Collections.max(floods, Comparator.comparingDouble(AdjustedFlood::adjusted));
        assertThat(largest.probability()).isEqualTo(1 / 101.0);
    }

    /** Gumbel years of one scale have a Gumbel maximum, located at scale·ln Σ exp(location/scale). */
    @Test
    void aGumbelDesignLifeHasAClosedForm() {
        TrendResult result = TrendAnalysis.of(NILE, USUAL.with(draft -> {
            draft.family = Family.GUMBEL;
            draft.life = new DesignLife(1971, 2020);
        }));
        TrendModel model = result.fit().model();
        double sum = IntStream.rangeClosed(1971, 2020)
                .mapToDouble(year -> Math.exp(model.locationAt(year) / model.scale()))
                .sum();
        double level = model.scale() * Math.log(sum / -Math.log(0.9));
        assertThat(result.designLife().orElseThrow().level()).isCloseTo(level, withinPercentage(1e-5));
        TrendResult.StatedFlood flood = result.quantiles().get(6);
        assertThat(flood.risk()).isCloseTo(1 - Math.exp(-sum * Math.exp(-flood.flow() / model.scale())), within(1e-9));
        assertThat(codes(result)).containsExactly("beyond-record");
    }

    @Test
    void aRiverHeldAtItsLastYearHasTheStationaryRiskAndWait() {
        TrendResult result = TrendAnalysis.of(NILE, USUAL.with(draft -> {
            draft.life = new DesignLife(1971, 2020);
            draft.risk = 1 - Math.pow(0.99, 50);
            draft.at = 2050.0;
            draft.held = true;
        }));
        TrendResult.StatedFlood flood = result.quantiles().get(6);
        assertThat(flood.flow()).isCloseTo(1115.430, withinPercentage(0.01));
        assertThat(flood.waitingYears()).isCloseTo(100, within(1e-6));
        assertThat(result.designLife().orElseThrow().level()).isCloseTo(flood.flow(), within(1e-6));
        assertThat(result.stated().inWords()).isEqualTo("in 2050, with the river held as in 1970");
        assertThat(result.warnings()).isEmpty();
        TrendBand band = TrendAnalysis.band(result, Progress.UNHEARD);
        assertThat(band.designLife().orElseThrow().upper())
                .isCloseTo(band.limits(0.01).upper(), within(1e-6));
    }

    @Test
    void aFloodAboveAFallingBoundMayNeverComeAgain() {
        TrendResult result = TrendAnalysis.of(NILE, USUAL.with(draft -> draft.life = new DesignLife(1971, 2070)));
        assertThat(result.quantiles().get(6).waitingYears()).isInfinite();
    }

    @Test
    void findsTheNilesShiftAndStatesEitherSide() {
        TrendSettings shift = LOGNORMAL.with(draft -> draft.covariate = new Covariate.Shift());
        TrendResult result = TrendAnalysis.of(NILE, shift.with(draft -> draft.at = 0.0));
        assertThat(result.covariate()).isEqualTo(new Covariate.Step(1899));
        assertThat(result.stated().inWords()).isEqualTo("in 1898");
        assertThat(result.curve().quantile(0.5))
                .isCloseTo(StatUtils.geometricMean(NILE.values(), 0, 28), withinPercentage(1e-6));
        assertThat(codes(result)).containsExactly("step-from-record");
        assertThat(codes(TrendAnalysis.of(NILE, step(1899)))).containsExactly("step-matches-record");
        assertThat(codes(TrendAnalysis.of(NILE, step(1920)))).isEmpty();
    }

    @Test
    void yearsWithoutTheCovariateLeaveBothFits() {
        TrendResult result = TrendAnalysis.of(NILE, measured(year -> year <= 1880 ? Double.NaN : 1e6 - year / 1e3));
        TrendResult shorter = TrendAnalysis.of(
                NILE.excluding(IntStream.rangeClosed(1871, 1880).boxed().toList()), USUAL);
        assertThat(result.floods()).hasSize(90);
        assertThat(result.stationary().logLikelihood())
                .isEqualTo(shorter.stationary().logLikelihood());
        assertThat(result.deviance()).isCloseTo(shorter.deviance(), within(1e-4));
        assertThat(codes(result)).containsExactly("covariate-missing");
        assertThat(TrendAnalysis.band(result, Progress.UNHEARD)
                        .limitsIn(List.of(1875), 0.01)
                        .get(0)
                        .upper())
                .isNaN();
    }

    @Test
    void aMeasuredCovariateNeedsItsFutureOrAHold() {
        TrendSettings lived = measured(year -> year - 1900).with(draft -> draft.life = new DesignLife(1965, 1980));
        assertRefused(NILE, lived, "no value for 1971");
        TrendResult held = TrendAnalysis.of(NILE, lived.with(draft -> {
            draft.held = true;
            draft.at = 80.0;
        }));
        assertThat(held.covariateIn(1980)).isEqualTo(70);
        assertThat(held.stated()).isEqualTo(new StatedYear(null, 80, "when paving is 80"));
        assertThat(codes(held)).containsExactly("beyond-record");
    }

    @Test
    void refusesWhatCannotShowAChange() {
        assertRefused(NILE, measured(year -> 7), "constant");
        assertRefused(NILE, measured(year -> Double.NaN), "none of the record's years");
        assertRefused(NILE, step(1880), "from 1881 to 1961");
        assertRefused(NILE, USUAL.with(draft -> draft.at = 20_500.0), "says nothing of 20500");
        assertRefused(NILE.withExtreme(Extreme.LOW_FLOW), USUAL, "floods only");
        assertRefused(Fixtures.sample("nottawasaga-baxter"), USUAL, "at least 20 years");
        assertRefused(Fixtures.sample("fraser-hope"), USUAL, "year of every flood");
        assertRefused(made(30, i -> i % 7), LOGNORMAL, "no logarithm");
        assertRefused(made(30, i -> 5), USUAL, "constant");
        List<Observation> twice = new ArrayList<>(NILE.observations());
        twice.add(Observation.of(1900, 700));
        assertRefused(NILE.withObservations(twice), USUAL, "two floods for 1900");
    }

    @ParameterizedTest
    @EnumSource(names = {"GEV", "GUMBEL", "LOGNORMAL", "LP3"})
    void refusesALikelihoodWithoutAMaximum(Family family) {
        TrendSettings step = step(ChangingRivers.FIRST_YEAR + 15).with(draft -> draft.family = family);
        assertRefused(made(30, i -> i < 15 ? 10 : 20), step, "no maximum");
        assertRefused(
                made(30, i -> i < 15 ? 10 + i : 20),
                step.with(draft -> draft.change = TrendChange.LOCATION_AND_SCALE),
                "no maximum");
    }

    @Test
    void refusesSettingsThatMeanNothing() {
        List<Consumer<TrendSettings.Draft>> slips = List.of(
                draft -> draft.family = Family.WEIBULL,
                draft -> draft.at = 2020.5,
                draft -> draft.risk = 10,
                draft -> draft.life = new DesignLife(2074, 2025),
                draft -> draft.returnPeriods = List.of(1.0),
                draft -> draft.confidence = 90);
        assertThat(slips)
                .allSatisfy(slip -> assertThatThrownBy(() -> USUAL.with(slip)).isInstanceOf(Refusal.class));
    }

    @Test
    void warnsOfCurvesThatMislead() {
        assertThat(codes(TrendAnalysis.of(NILE, USUAL.with(draft -> draft.at = 2400.0))))
                .containsExactly("beyond-record", "negative-quantile");
        assertThat(codes(TrendAnalysis.of(made(30, i -> i % 7), USUAL))).contains("zeros-fitted");
        AnnualSeries wild = made(30, i -> Math.exp(Math.pow(i * 7 % 30 / 14.0, 3)));
        assertThat(codes(TrendAnalysis.of(wild, USUAL.with(draft -> draft.returnPeriods = List.of(1e6)))))
                .contains("shape-at-limit", "absurd-extrapolation");
        List<Observation> floods = new ArrayList<>(NILE.observations());
        floods.add(Observation.of(1800, 5000).withHistoric(true));
        TrendResult result = TrendAnalysis.of(NILE.withObservations(floods), USUAL);
        assertThat(result.deviance()).isCloseTo(21.5140, within(0.002));
        assertThat(codes(result)).containsExactly("historic-ignored");
    }

    @Test
    void aWideningCarriedFarIsCalledAbsurdAndHasNoUpperLimit() {
        AnnualSeries widening = made(20, i -> 1000 * Math.exp((i % 2 - 0.5) * Math.exp(0.1 * i - 2)));
        TrendResult result = TrendAnalysis.of(widening, LOGNORMAL.with(draft -> {
            draft.change = TrendChange.LOCATION_AND_SCALE;
            draft.life = new DesignLife(2050, 2059);
        }));
        assertThat(result.warnings()).anyMatch(warning -> warning.message().startsWith("The level for 2050–2059"));
        TrendBand band = TrendAnalysis.band(result, Progress.UNHEARD);
        assertThat(band.designLife().orElseThrow().upper()).isInfinite();
    }

    @Test
    void theTestAndTheBandReportProgressAndCanBeCancelled() {
        TrendResult result = TrendAnalysis.of(NILE, LOGNORMAL.with(draft -> draft.life = new DesignLife(1971, 1980)));
        List<Consumer<Progress>> tasks = List.of(
                progress -> TrendAnalysis.test(result, progress), progress -> TrendAnalysis.band(result, progress));
        for (Consumer<Progress> task : tasks) {
            List<Double> heard = new ArrayList<>();
            task.accept(heard::add);
            assertThat(heard).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
            try {
                assertThatThrownBy(
                                () -> task.accept(done -> Thread.currentThread().interrupt()))
                        .isInstanceOf(CancellationException.class);
            } finally {
                Thread.interrupted();
            }
        }
    }

    private static void assertLimits(Band.Limits limits, double lower, double upper) {
        assertThat(limits.lower()).isCloseTo(lower, within(0.05 * (upper - lower)));
        assertThat(limits.upper()).isCloseTo(upper, within(0.05 * (upper - lower)));
    }

    private static void assertRefused(AnnualSeries series, TrendSettings settings, String words) {
        assertThatThrownBy(() -> TrendAnalysis.of(series, settings))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    private static AnnualSeries made(int years, IntToDoubleFunction flow) {
        return ChangingRivers.of(IntStream.range(0, years).mapToDouble(flow).toArray());
    }

    private static TrendSettings step(int year) {
        return USUAL.with(draft -> draft.covariate = new Covariate.Step(year));
    }

    private static TrendSettings measured(IntToDoubleFunction value) {
        List<Covariate.Value> values = IntStream.rangeClosed(1871, 1970)
                .mapToObj(year -> new Covariate.Value(year, value.applyAsDouble(year)))
                .toList();
        return USUAL.with(draft -> draft.covariate = new Covariate.Measured("paving", values));
    }

    private static List<String> codes(TrendResult result) {
        return result.warnings().stream().map(Warning::code).toList();
    }
}
