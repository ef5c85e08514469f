package org.freshet.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1000.4|0.35|1000.452|1,000.45|1,000.45",
                "1000.4|0.35|1001.4|1,001.40|1,001.40",
                "20000|8000|39272.4|39,272|39,300",
                "3500|40|3612.4|3,612|3,612",
                "100|30|174.14|174.1|174",
                "5|5|0.023344|0.02334|0.0233",
                "0.2|0.15|-0.11034|-0.1103|-0.11",
                "5|0|5|5|5"
            })
    void digitsFollowTheSpread(double mean, double spread, double value, String full, String brief) {
        Digits digits = Digits.of(new double[] {mean - spread, mean + spread});
        assertThat(digits.text(value)).isEqualTo(full);
        assertThat(digits.briefly().text(value)).isEqualTo(brief);
    }

    @Test
    void valuesATenthOfTheSpreadApartNeverReadAlike() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double spread = Math.pow(10, random.nextDouble(-3, 5));
            double mean = spread * Math.pow(10, random.nextDouble(0, 6));
            Digits digits =
                    Digits.of(new double[] {mean - spread, mean + spread}).briefly();
            assertThat(digits.text(mean)).isNotEqualTo(digits.text(mean + 0.101 * spread));
        }
    }
}
