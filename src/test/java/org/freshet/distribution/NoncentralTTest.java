package org.freshet.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoncentralTTest {
    /** From SciPy's nct.ppf. */
    @ParameterizedTest
    @CsvSource({
        "4, 8, 0.95, 19.311017994616368",
        "30, -3, 0.05, -4.98835789526266",
        "2, 1, 0.99, 13.780530944670591",
        "999, 70, 0.05, 67.04522945042618",
        "9, 0, 0.975, 2.2621571627982044"
    })
    void agreesWithScipy(double degrees, double noncentrality, double probability, double t) {
        NoncentralT distribution = new NoncentralT(degrees, noncentrality);
        assertThat(distribution.quantile(probability)).isCloseTo(t, within(1e-7));
        assertThat(distribution.cdf(t)).isCloseTo(probability, within(1e-9));
    }
}
