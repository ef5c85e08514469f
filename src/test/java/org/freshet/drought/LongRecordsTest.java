package org.freshet.drought;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.freshet.Fixtures;
import org.freshet.message.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongRecordsTest {
    @ParameterizedTest
    @CsvSource({"0.5, 3", "0.5, 7", "0.5, 13", "0.2, 4", "0.9, 20"})
    void agreesWithTheExactAnswerForIndependentYears(double q, int length) {
        Waiting exact = IndependentYears.waiting(q, length);
        Waiting simulated =
                simulate(RunModel.ofShare(q, 0, 0), length, Double.NaN, 100_000).waiting(Measure.LENGTH);
        assertThat(simulated.representativeYears()).isCloseTo(exact.representativeYears(), withinPercentage(3));
        assertThat(simulated.recurrenceYears()).isCloseTo(exact.recurrenceYears(), withinPercentage(3));
    }

    @Test
    void theMeanWorstDeficitOfACenturyRecursLessOftenThanOnceACentury() {
        Fixtures.Row row = Fixtures.table("runs").stream()
                .filter(each -> each.number("n") == 100 && each.number("q") == 0.5)
                .filter(each -> each.number("rho") == 0.3 && each.number("skew") == 0)
                .findFirst()
                .orElseThrow();
        LongRecords records =
                simulate(RunModel.ofShare(0.5, 0.3, 0), row.number("length_mean"), row.number("deficit_mean"), 100_000);
        assertThat(records.waiting(Measure.LENGTH).representativeYears()).isCloseTo(100, withinPercentage(2));
        assertThat(records.waiting(Measure.DEFICIT).representativeYears()).isCloseTo(100, withinPercentage(2));
        assertThat(records.waiting(Measure.DEFICIT).recurrenceYears()).isCloseTo(183, withinPercentage(3));
    }

    @Test
    void growsAsTheExactDistributionDoes() {
        List<GrowthPoint> growth = simulate(RunModel.ofShare(0.5, 0, 0), Double.NaN, Double.NaN, 50_000)
                .growth(Measure.LENGTH);
        assertThat(growth.get(growth.size() - 1).years()).isGreaterThan(10_000);
        assertThat(growth)
                .allSatisfy(point -> assertThat(point.mean())
                        .isCloseTo(IndependentYears.longest(0.5, point.years()).mean(), withinPercentage(2)));
        assertThat(growth.get(7).median())
                .isEqualTo(IndependentYears.longest(0.5, 128).median());
    }

    @Test
    void saysWhenTheWaitIsBeyondTheHorizon() {
        assertThat(simulate(RunModel.ofShare(0.5, 0, 0), 40, 50, 1000).waiting(Measure.DEFICIT))
                .isEqualTo(new Waiting(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    @Test
    void givesTheSameOnOneThreadAndOnMany() {
        RunModel model = RunModel.ofShare(0.5, -0.2, -0.5);
        LongRecords one = LongRecords.simulate(model, 8, 7, new Effort(8000, 7, 1), Progress.UNHEARD);
        LongRecords many = LongRecords.simulate(model, 8, 7, new Effort(8000, 7, 5), Progress.UNHEARD);
        for (Measure measure : Measure.values()) {
            assertThat(many.waiting(measure)).isEqualTo(one.waiting(measure));
            assertThat(many.growth(measure)).isEqualTo(one.growth(measure));
        }
    }

    private static LongRecords simulate(RunModel model, double length, double deficit, int samples) {
        return LongRecords.simulate(model, length, deficit, Effort.of(samples, 1), Progress.UNHEARD);
    }
}
