package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.freshet.Fixtures;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorsTest {
    @Test
    void givesEveryFactorOfTheTable() {
        assertThat(DesignStorm.regions()).hasSize(9);
        for (Fixtures.Row row : Fixtures.table("pmp-factors")) {
            for (String region : DesignStorm.regions()) {
                assertThat(DesignStorm.of(30, region, row.number("area_mi2"), false, row.number("hours"))
                                .depth())
                        .isCloseTo(30 * row.number(region), within(1e-12));
            }
        }
    }

    @Test
    void interpolatesInTheLogsOfAreaAndDuration() {
        // At the geometric middle of a cell of the table, the factor is the mean of its four corners.
        assertThat(DesignStorm.of(1, "va", Math.sqrt(200 * 1000), false, Math.sqrt(6 * 12))
                        .factor())
                .isCloseTo((0.76 + 0.93 + 0.56 + 0.70) / 4, within(1e-12));
    }

    @Test
    void takesSquareKilometres() {
        assertThat(DesignStorm.of(1, "Va", 2589.988110336, true, 24).factor()).isCloseTo(0.80, within(1e-9));
        assertThat(DesignStorm.of(1, "Va", 25.9, true, 24).factor()).isCloseTo(1.34, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30|Va|9|24|from 10 to 20,000 mi²",
                "30|Va|20001|24|from 10 to 20,000 mi²",
                "30|Va|NaN|24|from 10 to 20,000 mi²",
                "30|Va|200|5|from 6 to 72 hours",
                "30|Va|200|73|from 6 to 72 hours",
                "30|V|200|24|Va, Vb",
                "0|Va|200|24|index depth"
            })
    void refusesAStormOutsideTheTable(double depth, String region, double area, double hours, String words) {
        assertThatThrownBy(() -> DesignStorm.of(depth, region, area, false, hours))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    @Test
    void findsWhicheverRiskFigureIsMissing() {
        assertThat(DesignRisk.solve(100.0, 50.0, null).risk()).isCloseTo(1 - Math.pow(0.99, 50), within(1e-12));
        assertThat(DesignRisk.solve(null, 25.0, 0.25).returnPeriod()).isCloseTo(87.4024464, within(1e-6));
        assertThat(DesignRisk.solve(2.0, null, 0.875).years()).isCloseTo(3, within(1e-12));
        assertThat(DesignRisk.solve(2.0, null, 0.875).exactly(1)).isCloseTo(0.375, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1, 50,", "NaN, 50,", "100, 0,", "100,, 1", "100,, 10", ", 50, 0", "100,,", "100, 50, 0.5"})
    void refusesAnImpossibleRisk(Double returnPeriod, Double years, Double risk) {
        assertThatThrownBy(() -> DesignRisk.solve(returnPeriod, years, risk)).isInstanceOf(Refusal.class);
    }

    @Test
    void countsEventsOnlyOverWholeYears() {
        assertThatThrownBy(() -> DesignRisk.solve(100.0, 10.5, null).exactly(1)).hasMessageContaining("whole");
    }
}
