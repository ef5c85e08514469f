package org.freshet.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.estimate.Family;
import org.freshet.message.Progress;
import org.freshet.series.AnnualSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShufflingTest {
    private static final TrendSettings LOGNORMAL = TrendSettings.USUAL.with(draft -> draft.family = Family.LOGNORMAL);

    @Test
    void findsTheNilesFall() {
        ChangeVerdict verdict = test(Fixtures.sample("nile-aswan"), TrendSettings.USUAL);
        assertThat(verdict.significant()).isTrue();
        assertThat(verdict.sentence()).contains("more than chance", "of 999 shuffles");
    }

    /** Least squares gains most where the sum of log flow times time is largest, so all 720 orders can be counted. */
    @Test
    void matchesTheCountOfEveryOrderOfSixBlocks() {
        AnnualSeries series = ChangingRivers.draw(
                ChangingRivers.model(Family.LOGNORMAL, ChangingRivers.FIRST_YEAR, 0.03, 0), year -> year, 30, 0, 4);
        double[] logs = Arrays.stream(series.values()).map(Math::log).toArray();
        double real = strength(logs, new int[] {0, 1, 2, 3, 4, 5});
        double exact = IntStream.range(0, 46_656)
                .mapToObj(code -> IntStream.iterate(code, rest -> rest / 6)
                        .limit(6)
                        .map(rest -> rest % 6)
                        .toArray())
                .filter(order -> Arrays.stream(order).distinct().count() == 6)
                .mapToInt(order -> strength(logs, order) >= real ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(test(series, LOGNORMAL).pValue())
                .isCloseTo(exact, within(0.001 + 3 * Math.sqrt(exact * (1 - exact) / 999)));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 30})
    void aPlainStepIsFoundEvenInAShortRecord(int years) {
        int first = ChangingRivers.FIRST_YEAR + years / 2;
        AnnualSeries series = ChangingRivers.draw(
                ChangingRivers.model(Family.LOGNORMAL, 0, 6, 0), year -> year >= first ? 1 : 0, years, 0, 1);
        ChangeVerdict verdict = test(series, LOGNORMAL.with(draft -> draft.covariate = new Covariate.Step(first)));
        assertThat(verdict.significant()).isTrue();
        assertThat(verdict.blockYears()).isEqualTo(years == 20 ? 3 : 5);
    }

    @Test
    void aStepThatTheRecordChoseCountsForLessThanOneKnownBefore() {
        AnnualSeries series = ChangingRivers.steady(Family.LOGNORMAL, 80, 0, 1);
        TrendSettings shift = LOGNORMAL.with(draft -> draft.covariate = new Covariate.Shift());
        Covariate found = TrendAnalysis.of(series, shift).covariate();
        ChangeVerdict searched = test(series, shift);
        assertThat(searched.pValue())
                .isGreaterThan(2
                        * test(series, shift.with(draft -> draft.covariate = found))
                                .pValue());
        assertThat(searched.sentence()).contains("could be chance");
    }

    private static double strength(double[] logs, int[] order) {
        return Math.abs(IntStream.range(0, 30)
                .mapToDouble(i -> (i - 14.5) * logs[5 * order[i / 5] + i % 5])
                .sum());
    }

    private static ChangeVerdict test(AnnualSeries series, TrendSettings settings) {
        return TrendAnalysis.test(TrendAnalysis.of(series, settings), Progress.UNHEARD);
    }
}
