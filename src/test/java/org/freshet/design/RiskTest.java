package org.freshet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;

class RiskTest {
    @Test
    void matchesTheTableOfDesignReturnPeriods() {
        assertThat(Fixtures.table("risk"))
                .hasSize(15)
                .allSatisfy(row -> assertThat(Risk.returnPeriod(row.number("risk_percent") / 100, row.number("life")))
                        .isCloseTo(row.number("exact"), withinPercentage(1e-6)));
    }

    @Test
    void countsEventsAsCoinTossesAreCounted() {
        assertThat(Risk.within(2, 3)).isCloseTo(7 / 8.0, Offset.offset(1e-15));
        assertThat(Risk.exactly(2, 2, 3)).isCloseTo(3 / 8.0, Offset.offset(1e-15));
        assertThat(Risk.exactly(4, 2, 3)).isZero();
    }

    @Test
    void keepsItsDigitsForVeryRareEvents() {
        assertThat(Risk.within(1e15, 50)).isCloseTo(5e-14, withinPercentage(1e-9));
    }

    @Property(seed = "5", tries = 200)
    void anyTwoGiveTheThird(
            @ForAll @DoubleRange(min = 10, max = 1e6) double period, @ForAll @IntRange(min = 1, max = 100) int years) {
        double risk = Risk.within(period, years);
        assertThat(Risk.returnPeriod(risk, years)).isCloseTo(period, withinPercentage(1e-7));
        assertThat(Risk.years(period, risk)).isCloseTo(years, withinPercentage(1e-7));
        assertThat(Risk.exactly(0, period, years)).isCloseTo(1 - risk, Offset.offset(1e-12));
    }
}
