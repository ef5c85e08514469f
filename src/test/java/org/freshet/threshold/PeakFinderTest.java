package org.freshet.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;

class PeakFinderTest {
    private static final double GAP = Double.NaN;

    @Test
    void aRunEndsOnlyAfterMoreThanTheSeparation() {
        assertThat(days(Independence.RUNS, 3, 8, 0, 0, 9, 0, 0, 0, 7)).containsExactly(3, 7);
    }

    @Test
    void aReadingAtTheThresholdIsNoExceedanceAndTheEarlierOfEqualPeaksWins() {
        assertThat(days(Independence.RUNS, 2, 5, 0, 0, 0, 9, 6, 9)).containsExactly(4);
        assertThat(days(Independence.WRC, 3, 0, 9, 6, 9, 0)).containsExactly(1);
    }

    @Test
    void aGapCountsTowardsTheSeparation() {
        assertThat(days(Independence.RUNS, 2, 8, GAP, GAP, 9, GAP, 7)).containsExactly(0, 3);
        assertThat(days(Independence.WRC, 2, 9, 8, GAP, GAP, 8, 9)).containsExactly(0, 5);
    }

    @Test
    void theWaterResourcesCouncilNeedsATroughBelowThreeQuartersOfTheSmallerPeak() {
        assertThat(days(Independence.WRC, 2, 40, 15, 20)).containsExactly(0);
        assertThat(days(Independence.WRC, 2, 40, 14.9, 20)).containsExactly(0, 2);
        assertThat(days(Independence.WRC, 2.1, 40, 1, 20)).containsExactly(0);
    }

    @Test
    void theHandbookNeedsATroughBelowTwoThirdsOfTheEarlierPeak() {
        assertThat(days(Independence.FEH, 2, 30, 19, 21)).containsExactly(0, 2);
        assertThat(days(Independence.FEH, 2, 21, 19, 30)).containsExactly(2);
        assertThat(days(Independence.FEH, 2, 12.3, 8.2, 9)).containsExactly(0);
    }

    @Test
    void aFlatTopIsDatedByItsStartAndAShelfIsNoCrest() {
        assertThat(days(Independence.FEH, 1, 0, 7, 7, 9, 9, 9, 0)).containsExactly(3);
    }

    @Test
    void aListIsTakenAsItIsOrThinnedLargestFirst() {
        GaugedFlows list = MadeUpPeaks.listed(150, 160, 170, 120, 110);
        assertThat(PeakFinder.of(list, ThresholdSettings.USUAL).above(100)).containsExactly(0, 1, 2, 3, 4);
        assertThat(finder(list, Independence.RUNS, 200).above(100)).containsExactly(0, 2, 4);
    }

    @Test
    void theSeparationsOfTheTroughRulesComeFromTheCatchment() {
        assertThat(Independence.separationForArea(794)).isCloseTo(11.677, within(0.001));
        assertThat(Independence.separationForTimeToRise(48)).isEqualTo(6);
        assertThatThrownBy(() -> Independence.separationForArea(0)).isInstanceOf(Refusal.class);
        ThresholdSettings wrc = ThresholdSettings.USUAL.with(draft -> draft.rule = Independence.WRC);
        assertThatThrownBy(() -> PeakFinder.of(MadeUpPeaks.daily(1, 2), wrc)).hasMessageContaining("square miles");
    }

    /** The definition itself: come down through the distinct readings, counting afresh at each. */
    @Property(seed = "1")
    void theThresholdForACountIsTheFirstBelowWhichThereAreMore(@ForAll long seed, @ForAll Independence rule) {
        Random random = new Random(seed);
        double[] flows = random.ints(150, -3, 30)
                .mapToDouble(flow -> flow < 0 ? GAP : flow)
                .toArray();
        PeakFinder finder = finder(MadeUpPeaks.daily(flows), rule, 1 + random.nextInt(4));
        for (int floods = 0; floods < 50; floods++) {
            int level = 29;
            while (level >= 0 && finder.above(level - 0.5).length <= floods) {
                level--;
            }
            assertThat(Double.valueOf(finder.thresholdFor(floods))).isEqualTo(Double.valueOf(level < 0 ? GAP : level));
            assertThat(floods <= finder.mostFloods()).isEqualTo(level >= 0);
        }
    }

    private static int[] days(Independence rule, double separation, double... flows) {
        GaugedFlows record = MadeUpPeaks.daily(flows);
        return Arrays.stream(finder(record, rule, separation).above(5))
                .map(i -> record.get(i).date().getDayOfMonth() - 1)
                .toArray();
    }

    private static PeakFinder finder(GaugedFlows record, Independence rule, double separation) {
        return PeakFinder.of(record, ThresholdSettings.USUAL.with(draft -> {
            draft.rule = rule;
            draft.separation = separation;
        }));
    }
}
