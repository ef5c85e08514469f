package org.freshet.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "13224.6|13,225",
                "174.14|174.1",
                "0.0233351|0.02334",
                "0|0",
                "-1234567.2|-1,234,567",
                "999.96|1,000",
                "100|100",
                "NaN|–",
                "3.2e15|3.200e+15"
            })
    void writesFlows(double flow, String text) {
        assertThat(Numbers.flow(flow)).isEqualTo(text);
    }

    @Test
    void neverRoundsAChanceUpToCertainty() {
        assertThat(Numbers.percent(0.99996)).isEqualTo(">99.99%");
        assertThat(Numbers.percent(0.9996)).isEqualTo("99.96%");
        assertThat(Numbers.percent(0.002)).isEqualTo("0.2%");
    }
}
