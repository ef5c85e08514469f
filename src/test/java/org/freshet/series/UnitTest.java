package org.freshet.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "Débit de pointe (m³/s), m3/s",
        "Q [m^3/s], m3/s",
        "flow_cumecs, m3/s",
        "Discharge (m3 s-1), m3/s",
        "peak_cfs, cfs",
        "ft^3/s, cfs",
        "cubic feet per second, cfs",
        "Q (L/s), l/s",
        "Flow (ML/d), ML/day",
        "Flow (1000 cfs),",
        "Flow (10^3 m3/s),",
        "Flow (kcfs),",
        "Yield (l/s/km2),",
        "cfs or m3/s,"
    })
    void findsTheUnitOfAHeading(String heading, String unit) {
        assertThat(Unit.mentionedIn(heading).map(Unit::id).orElse(null)).isEqualTo(unit);
    }

    @Test
    void convertsEveryFlowOfARecord() {
        Observation flood = Observation.of(1900, 172.8).withInterval(new FlowRange(86.4, 345.6));
        AnnualSeries converted = AnnualSeries.of(Extreme.FLOOD, List.of(flood))
                .withUnit("ML/day")
                .withPeriods(List.of(new PerceptionPeriod(1850, 1910, 43.2)))
                .convertedTo("L/s");

        assertThat(converted.unit()).isEqualTo("l/s");
        assertThat(converted.values()[0]).isCloseTo(2000, within(1e-9));
        assertThat(converted.observations().get(0).interval().high()).isCloseTo(4000, within(1e-9));
        assertThat(converted.periods().get(0).threshold()).isCloseTo(500, within(1e-9));
        assertThat(Unit.CUBIC_FEET.factorTo(Unit.CUBIC_METRES)).isCloseTo(Math.pow(0.3048, 3), within(1e-15));
    }

    @Test
    void isWrittenForPeople() {
        assertThat(Unit.amount("850", "m3/s")).isEqualTo("850 m³/s");
        assertThat(Unit.amount("850", "10^8 m3")).isEqualTo("850 × 10⁸ m³");
        assertThat(Unit.amount("850", "")).isEqualTo("850");
    }
}
