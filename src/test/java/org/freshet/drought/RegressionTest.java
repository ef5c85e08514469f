package org.freshet.drought;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionTest {
    @ParameterizedTest
    @CsvSource({"Rhine, 0.077, 0.143, 5, 4.155, 33, 35", "Mekong, 0.36, -0.179, 8, 6.653, 237, 119"})
    void givesThePublishedRecordLengths(
            String river, double rho, double skew, int length, double deficit, int byLength, int byDeficit) {
        RunModel model = RunModel.ofShare(0.5, rho, skew);
        assertThat(Regression.of(Measure.LENGTH, model, 100, length).representativeYears())
                .as(river)
                .isCloseTo(byLength, within(1.0));
        assertThat(Regression.of(Measure.DEFICIT, model, 100, deficit).representativeYears())
                .as(river)
                .isCloseTo(byDeficit, within(1.0));
    }

    @Test
    void isMarkedPastFiveHundredYears() {
        RunModel model = RunModel.ofShare(0.5, 0.36, 0);
        assertThat(Regression.of(Measure.LENGTH, model, 100, 9).outOfRange()).isFalse();
        assertThat(Regression.of(Measure.LENGTH, model, 100, 10).outOfRange()).isTrue();
    }

    @Test
    void usesThePublishedCoefficients() {
        RunModel model = RunModel.ofShare(0.3, 0.2, 0.7);
        Map<String, Double> found = new HashMap<>();
        for (Measure measure : Measure.values()) {
            Regression regression = Regression.of(measure, model, 60, 5);
            found.put(measure.id() + "_mean", regression.mean());
            found.put(measure.id() + "_cv", regression.cv());
            found.put(measure.id() + "_log_mean", regression.logMean());
            found.put(measure.id() + "_log_sd", regression.logSd());
        }
        assertThat(Fixtures.table("runs-regression"))
                .hasSize(8)
                .allSatisfy(row -> assertThat(found.get(row.text("quantity")))
                        .isCloseTo(
                                row.number("constant")
                                        + row.number("ln_q") * Math.log(0.3)
                                        + row.number("ln_n") * Math.log(60)
                                        + row.number("ln_rho") * Math.log(0.2)
                                        + row.number("ln_skew") * Math.log(0.7),
                                within(1e-12)));
    }
}
