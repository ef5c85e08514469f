package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.Fixtures;
import org.freshet.analysis.ComparedFit.Standing;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.graphical.Paper;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

class CompareAnalysisTest {
    private static final FitSettings FLOODS = FitSettings.usual(Extreme.FLOOD);
    private static final AnnualSeries NOTTAWASAGA = Fixtures.sample("nottawasaga-baxter");
    private static final CompareResult RESULT = CompareAnalysis.of(NOTTAWASAGA, FLOODS, CompareSettings.USUAL);

    @Test
    void everyMethodIsFittedOrListedAsFailed() {
        int methods = Arrays.stream(Family.values())
                .mapToInt(family -> family.estimators().size())
                .sum();
        assertThat(RESULT.fits().size() + RESULT.failed().size()).isEqualTo(methods);
        assertThat(RESULT.fits())
                .extracting(ComparedFit::method)
                .isSortedAccordingTo(Comparator.comparing((Method method) -> method.estimator() == Estimator.BAYES)
                        .thenComparing(Method::family));
        assertThat(RESULT.designFlow(RESULT.fits().get(0))).isCloseTo(13_225, within(0.5));
        assertThat(RESULT.fits())
                .allMatch(each -> Double.isNaN(each.aic()) != (each.method().estimator() == Estimator.LIKELIHOOD));
    }

    @Test
    void theSentenceGivesTheEndsOfTheFitsNotRejected() {
        DoubleSummaryStatistics flows = RESULT.fits().stream()
                .filter(each -> each.standing() == Standing.NOT_REJECTED)
                .mapToDouble(each -> each.fit().flow(0.01))
                .summaryStatistics();
        assertThat(RESULT.disagreement())
                .contains(
                        "100-year flood between " + Numbers.flow(Math.round(flows.getMin() / 10) * 10),
                        "and " + Numbers.flow(Math.round(flows.getMax() / 100) * 100));
    }

    @Test
    void oneThreadGivesWhatManyDo() throws Exception {
        ForkJoinPool alone = new ForkJoinPool(1);
        CompareResult again = alone.submit(() -> CompareAnalysis.of(NOTTAWASAGA, FLOODS, CompareSettings.USUAL))
                .get();
        alone.shutdown();
        assertThat(again.fits().stream().map(ComparedFit::significance))
                .containsExactlyElementsOf(
                        RESULT.fits().stream().map(ComparedFit::significance).toList());
    }

    @Test
    void onlyAChangeOfLooksReusesTheSimulation() {
        CompareSettings choices = new CompareSettings(List.of(Method.of(Family.GLO)), 1000);
        CompareResult reused = RESULT.reusedFor(NOTTAWASAGA, FLOODS.with(draft -> draft.paper = Paper.WEIBULL), choices)
                .orElseThrow();
        assertThat(reused.drawn()).extracting(ComparedFit::title).containsExactly("Generalised logistic, L-moments");
        assertThat(reused.returnPeriods()).endsWith(500.0, 1000.0);
        assertThat(reused.ruling().paper()).isEqualTo(Paper.LOG_EXTREMAL);
        assertThat(RESULT.reusedFor(NOTTAWASAGA, FLOODS.with(draft -> draft.seed = 2), choices))
                .isEmpty();
        assertThat(RESULT.reusedFor(Fixtures.sample("teaching-peaks"), FLOODS, choices))
                .isEmpty();
    }

    @Test
    void theUsersOwnSkewTakesPart() {
        Method own = new Method(Family.LP3, Estimator.MOMENTS, new SkewChoice.Fixed(-0.9), BoundChoice.USUAL);
        CompareResult result = quick(Fixtures.sample("teaching-peaks"), FLOODS.with(draft -> draft.method = own));
        assertThat(result.designFlow(fit(result, "Log-Pearson III, moments, skew -0.9")))
                .isCloseTo(27_065, within(1.0));
    }

    /** Canfield et al. (1980) give 0.8 to 0.9% for this river and bound. */
    @Test
    void twoPopulationsFollowTheKymijokiAsCloselyAsPublished() {
        Method own = new Method(
                Family.TWO_POPULATION, Estimator.LEAST_SQUARES, SkewChoice.STATION, new BoundChoice.Fixed(700));
        CompareResult result = quick(Fixtures.sample("kymijoki-pernoo"), FLOODS.with(draft -> draft.method = own));
        assertThat(fit(result, "Two populations, least squares, bound 700").deviations())
                .hasSize(3)
                .allSatisfy(each -> assertThat(each.meanAbsolute()).isBetween(0.75, 0.95));
    }

    @Test
    void aLowerBoundAboveASmallFloodContradictsOnlyTheWeibull() {
        CompareResult result = quick(Fixtures.sample("assiniboine-brandon"), FLOODS);
        assertThat(fit(result, "Weibull, L-moments").standing()).isEqualTo(Standing.CONTRADICTED);
        assertThat(fit(result, "Pearson III, L-moments").andersonDarling()).isInfinite();
        assertThat(fit(result, "Pearson III, L-moments").standing()).isEqualTo(Standing.UNTESTED);
    }

    @Test
    void aFitThatRulesOutTheLargestFloodIsContradicted() {
        CompareResult result =
                quick(AnnualSeries.of(Extreme.FLOOD, 5, 80, 88, 90, 91, 92, 93, 94, 95, 96, 110), FLOODS);
        ComparedFit pearson = fit(result, "Pearson III, moments");
        assertThat(pearson.standing()).isEqualTo(Standing.CONTRADICTED);
        assertThat(pearson.doubted()).isTrue();
        assertThat(result.failed())
                .filteredOn(each -> each.method().equals(Method.of(Family.WEIBULL)))
                .singleElement()
                .satisfies(each -> assertThat(each.reason()).contains("-1.1395"));
    }

    @Test
    void anIntermittentRiverIsTestedOnItsFlowingYearsAndSaysSoOnce() {
        AnnualSeries series = AnnualSeries.of(Extreme.LOW_FLOW, 0, 3, 0, 1.2, 7, 0.4, 12, 5, 0, 2.2, 4.1, 9, 0.9, 6);
        CompareResult result = CompareAnalysis.of(series, FitSettings.usual(Extreme.LOW_FLOW), CompareSettings.USUAL);
        assertThat(result.allWarnings()).extracting(Warning::code).containsOnlyOnce("zero-flows");
        assertThat(fit(result, "Gamma, likelihood").standing()).isEqualTo(Standing.NOT_REJECTED);
        assertThat(result.disagreement()).endsWith("the 100-year low flow at 0.");
    }

    @Test
    void aCoarselyRoundedRecordIsToldThatItsTestIsWeak() {
        assertThat(quick(Fixtures.sample("neva-novosaratovka"), FLOODS).warnings())
                .extracting(Warning::code)
                .contains("many-ties");
        assertThat(RESULT.warnings()).extracting(Warning::code).doesNotContain("many-ties");
    }

    @Test
    void aVeryLongRecordIsFittedButNotSimulated() {
        AnnualSeries series = AnnualSeries.of(
                Extreme.LOW_FLOW, new Random(1).doubles(1001, 10, 20).toArray());
        CompareResult result = CompareAnalysis.of(series, FitSettings.usual(Extreme.LOW_FLOW), CompareSettings.USUAL);
        assertThat(result.warnings()).extracting(Warning::code).contains("too-long-to-simulate");
        assertThat(result.disagreement()).startsWith("No fit has a p-value");
    }

    @Test
    void anInterruptStopsTheSimulation() {
        CompareResult quick = quick(NOTTAWASAGA, FLOODS);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> CompareAnalysis.simulate(quick, Progress.UNHEARD))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Property(seed = "63", tries = 6)
    void aChangeOfUnitChangesNoDistanceFromTheRecord(@ForAll long seed) {
        double[] flows = new Random(seed)
                .doubles(25)
                .map(u -> 100 - 30 * Math.log(-Math.log(u)))
                .toArray();
        CompareResult small = quick(AnnualSeries.of(Extreme.FLOOD, flows), FLOODS);
        CompareResult large = quick(
                AnnualSeries.of(
                        Extreme.FLOOD,
                        Arrays.stream(flows).map(flow -> flow * 1e4).toArray()),
                FLOODS);
        for (ComparedFit each : small.fits()) {
            ComparedFit other = fit(large, each.title());
            assertThat(Math.atan(other.andersonDarling())).isCloseTo(Math.atan(each.andersonDarling()), within(1e-3));
            assertThat(other.aic()).isCloseTo(each.aic() + 50 * Math.log(1e4), within(1e-4));
        }
    }

    private static CompareResult quick(AnnualSeries series, FitSettings settings) {
        return CompareAnalysis.withoutPValues(series, settings, CompareSettings.USUAL);
    }

    private static ComparedFit fit(CompareResult result, String title) {
        return result.fits().stream()
                .filter(each -> each.title().equals(title))
                .findFirst()
                .orElseThrow();
    }
}
