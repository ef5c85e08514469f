package org.freshet.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.LongFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BreakTestTest {
    private static final int RECORDS = 100;

    @Test
    void seldomSplitsOnePopulationEvenIfItIsRounded() {
        assertThat(verdicts(seed -> Floods.gev(30, 0, seed), Verdict.ONE_POPULATION))
                .isGreaterThanOrEqualTo(93);
        assertThat(verdicts(seed -> Floods.toTwoDigits(Floods.gev(60, -0.1, seed)), Verdict.ONE_POPULATION))
                .isGreaterThanOrEqualTo(93);
    }

    @Test
    void seldomCallsAHeavyTailABreak() {
        assertThat(verdicts(seed -> Floods.gev(30, 0.3, seed), Verdict.BREAK)).isLessThanOrEqualTo(7);
    }

    @Test
    void detectsAMixture() {
        assertThat(verdicts(seed -> Floods.mixture(60, seed), Verdict.ONE_POPULATION))
                .isLessThanOrEqualTo(10);
    }

    @Test
    void findsWhereALongMixtureBreaks() {
        double[] floods = Floods.mixture(600, 1);
        assertThat(verdict(floods)).isEqualTo(Verdict.BREAK);
        // The two Gumbel lines cross at 120, and the steeper one takes over the density a little higher.
        assertThat(new BreakTest(floods, 1).likeliestBreak()).isBetween(115.0, 170.0);
    }

    @Property(seed = "4", tries = 15)
    void aChangeOfUnitChangesNoPValue(@ForAll long seed, @ForAll @DoubleRange(min = -5, max = 5) double power) {
        double[] floods = Floods.toTwoDigits(Floods.gev(40, 0.1, seed));
        BreakTest test = new BreakTest(floods, 1);
        BreakTest converted = new BreakTest(Floods.times(floods, Math.pow(10, power)), 1);
        assertThat(converted.pSingle()).isEqualTo(test.pSingle());
        assertThat(converted.pSmooth()).isEqualTo(test.pSmooth());
    }

    @Test
    void spreadsTiesOverTheirRoundingIntervalButNotIntoAWideGap() {
        assertThat(Ties.spread(new double[] {10, 20, 20, 30, 40, 40, 500}))
                .containsExactly(10, 17.5, 22.5, 30, 37.5, 42.5, 500);
    }

    @Test
    void refusesTooFewFloodsOrTooFewDifferentOnes() {
        assertThatThrownBy(() -> new BreakTest(Floods.gev(9, 0, 1), 1)).hasMessageContaining("at least 10 floods");
        assertThatThrownBy(() -> new BreakTest(new double[] {1, 1, 1, 2, 2, 2, 2, 2, 2, 2}, 1))
                .hasMessageContaining("3 different floods");
    }

    private static long verdicts(LongFunction<double[]> record, Verdict counted) {
        return LongStream.range(0, RECORDS)
                .filter(seed -> verdict(record.apply(seed)) == counted)
                .count();
    }

    private static Verdict verdict(double[] floods) {
        BreakTest test = new BreakTest(floods, 1);
        return Verdict.of(test.pSingle(), test::pSmooth);
    }
}
