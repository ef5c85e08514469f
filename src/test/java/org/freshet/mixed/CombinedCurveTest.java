package org.freshet.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.junit.jupiter.api.Test;

class CombinedCurveTest {
    @Test
    void twoEqualGumbelsMakeOneThatIsShiftedByScaleTimesLnTwo() {
        Cause cause = new Cause(new TabulatedCurve(new Gev(100, 20, 0)::upperQuantile), List.of());
        Distribution both = new CombinedCurve(List.of(cause, cause));
        Distribution exact = new Gev(100 + 20 * Math.log(2), 20, 0);
        for (double chance : new double[] {0.99, 0.5, 0.01, 1e-9}) {
            double flood = exact.upperQuantile(chance);
            assertThat(both.upperQuantile(chance)).isCloseTo(flood, within(1e-6));
            assertThat(both.survival(flood) / chance).isCloseTo(1, within(1e-6));
            assertThat(both.cdf(flood)).isCloseTo(1 - chance, within(1e-9));
            assertThat(both.logDensity(flood)).isCloseTo(exact.logDensity(flood), within(1e-6));
        }
        assertThat(both.quantile(1)).isInfinite();
    }

    @Test
    void aTableFollowsAHeavyTailBothWays() {
        Distribution exact = new Gev(100, 30, -0.4);
        Distribution table = new TabulatedCurve(exact::upperQuantile);
        for (double chance : new double[] {0.9, 0.1, 0.002, 1e-6}) {
            assertThat(table.upperQuantile(chance) / exact.upperQuantile(chance))
                    .isCloseTo(1, within(1e-5));
            assertThat(table.survival(exact.upperQuantile(chance)) / chance).isCloseTo(1, within(1e-4));
        }
    }
}
