package org.freshet.drought;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndependentYearsTest {
    @ParameterizedTest
    @CsvSource({"25, 4.0364", "50, 5.0068", "100, 5.9918", "200, 6.9842", "500, 8.3016"})
    void givesTheExactMeanLongestRun(int years, double mean) {
        assertThat(IndependentYears.longest(0.5, years).mean()).isCloseTo(mean, within(5e-5));
    }

    @Test
    void agreesWithCountingEverySequence() {
        int years = 12;
        double q = 0.3;
        double[] atLeast = new double[years + 2];
        for (int dry = 0; dry < 1 << years; dry++) {
            double chance = Math.pow(q, Integer.bitCount(dry)) * Math.pow(1 - q, years - Integer.bitCount(dry));
            int length = 0;
            for (int runs = dry; runs != 0; runs &= runs << 1) {
                atLeast[++length] += chance;
            }
        }
        for (int length = 1; length <= years + 1; length++) {
            assertThat(IndependentYears.longest(q, years).exceedance(length)).isCloseTo(atLeast[length], within(1e-12));
        }
    }

    @Test
    void waitsLongerForARecurrenceThanForARepresentativeRecord() {
        // The mean is 5.9918 at 100 years and rises by 1/(100·ln 2) a year; six dry years follow a wet one once in 2⁷.
        Waiting waiting = IndependentYears.waiting(0.5, 6);
        assertThat(waiting.representativeYears()).isCloseTo(100.57, within(0.02));
        assertThat(waiting.recurrenceYears()).isEqualTo(128);
        assertThat(IndependentYears.waiting(0.5, 30).representativeYears()).isInfinite();
    }

    @ParameterizedTest
    @CsvSource({"0.001, 1", "0.05, 1", "0.1, 2", "0.3, 1", "0.95, 1", "0.95, 60"})
    void theRepresentativeRecordHasThatMean(double q, int length) {
        double years = IndependentYears.waiting(q, length).representativeYears();
        assertThat((double) length)
                .isBetween(
                        IndependentYears.longest(q, (int) years).mean(),
                        IndependentYears.longest(q, (int) years + 1).mean());
    }
}
