package org.freshet.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.freshet.distribution.Kappa;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KappaFitTest {
    /** The L-moments are integrals of scipy.stats.kappa4's quantiles. Zero shapes make the formulas 0/0. */
    @ParameterizedTest
    @CsvSource({
        "-0.2, -0.5, 0.245538462, 0.209353846, 0.8492728, 0.2583161",
        "0.1, 0.4, 0.187407152, 0.124086104, 0.6856185, 0.4637841",
        "0.6, 1.8, 0.254551216, 0.049918038, -0.2659858, 1.5790641",
        "0, 0, 0.169925001, 0.150374993, 0.7918135, 0.3606738",
        "0.25, 0, 0.018967985, 0.109642150, 0.8377430, 0.4333901",
        "-0.5, 0.7, 0.579943097, 0.418239884, 0.6608894, 0.1820307",
        "1.5, 0.2, -0.401886760, 0.177416358, 0.9790255, 0.6708639"
    })
    void findsTheKappaThatHasTheRatios(
            double k, double h, double skew, double kurtosis, double location, double scale) {
        Kappa kappa = KappaFit.of(new LMomentRatios(0.25, skew, kurtosis)).orElseThrow();
        assertThat(new double[] {kappa.location(), kappa.scale(), kappa.shape(), kappa.secondShape()})
                .containsExactly(new double[] {location, scale, k, h}, within(1e-4));
    }

    @Test
    void thereIsOneAnywhereBetweenTheParetoAndTheLogistic() {
        for (int tenths = -3; tenths <= 16; tenths++) {
            double skew = tenths / 20.0;
            double pareto = skew * (1 + 5 * skew) / (5 + skew);
            double logistic = (1 + 5 * skew * skew) / 6;
            for (double share : new double[] {0, 0.2, 0.4, 0.6, 0.8, 0.99}) {
                LMomentRatios ratios = new LMomentRatios(0.25, skew, pareto + share * (logistic - pareto));
                assertThat(KappaFit.of(ratios)).as("%s", ratios).isPresent();
            }
        }
    }

    @Test
    void thereIsNoneAboveTheLogisticOrBelowAllDistributions() {
        assertThat(KappaFit.of(new LMomentRatios(0.25, 0.2, 0.201))).isEmpty();
        assertThat(KappaFit.of(new LMomentRatios(0.25, 0.2, -0.21))).isEmpty();
    }
}
