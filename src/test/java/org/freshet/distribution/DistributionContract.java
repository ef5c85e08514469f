package org.freshet.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** What holds of every distribution. A subclass gives one, and inherits all of these. */
abstract class DistributionContract {
    private static final double[] TAILS = {1e-9, 1e-6, 1e-3, 0.02, 0.3, 0.5};

    abstract List<Distribution> distributions();

    @Test
    void eachTailInvertsItsOwnQuantile() {
        for (Distribution each : distributions()) {
            for (double tail : TAILS) {
                assertBrackets(each, each::cdf, each.quantile(tail), tail);
                assertBrackets(each, each::survival, each.upperQuantile(tail), tail);
            }
        }
    }

    /** Beside a bound the last digit of a flow moves the probability, so the flow may be off by that much. */
    private static void assertBrackets(Distribution each, DoubleUnaryOperator chance, double flow, double tail) {
        double nudge = 1e-13 * (Math.abs(flow) + Math.abs(each.quantile(0.5)));
        double one = chance.applyAsDouble(flow - nudge);
        double other = chance.applyAsDouble(flow + nudge);
        assertThat(tail).as("%s", each).isBetween(Math.min(one, other) * (1 - 1e-8), Math.max(one, other) * (1 + 1e-8));
    }

    @Test
    void theTwoTailsAgree() {
        for (Distribution each : distributions()) {
            for (double p = 0.05; p < 1; p += 0.1) {
                double flow = each.quantile(p);
                assertThat(each.upperQuantile(1 - p))
                        .as("%s", each)
                        .isCloseTo(flow, within(1e-9 * (1 + Math.abs(flow))));
                assertThat(each.cdf(flow) + each.survival(flow)).isCloseTo(1, within(1e-12));
            }
        }
    }

    @Test
    void quantilesRiseFromBoundToBound() {
        for (Distribution each : distributions()) {
            double[] flows = DoubleStream.of(0, 1e-300, 1e-30, 1e-5, 0.2, 0.5, 0.9, 1 - 1e-12, 1)
                    .map(each::quantile)
                    .toArray();
            assertThat(flows).as("%s", each).doesNotContain(Double.NaN).isSorted();
            assertThat(each.upperQuantile(1e-300)).as("%s", each).isBetween(flows[7], flows[8]);
            assertThat(each.upperQuantile(0)).isEqualTo(flows[8]);
            assertThat(each.upperQuantile(1)).isEqualTo(flows[0]);
        }
    }

    @Test
    void nothingLiesBeyondTheBounds() {
        for (Distribution each : distributions()) {
            double below = Math.max(-1e300, each.quantile(0) - 1);
            double above = Math.min(1e300, each.quantile(1) + 1);
            assertThat(each.cdf(below)).as("%s", each).isZero();
            assertThat(each.survival(below)).as("%s", each).isOne();
            assertThat(each.cdf(above)).as("%s", each).isOne();
            assertThat(each.survival(above)).as("%s", each).isZero();
            for (double beyond : new double[] {each.quantile(0) - 1, each.quantile(1) + 1}) {
                if (Double.isFinite(beyond)) {
                    assertThat(each.logDensity(beyond)).as("%s", each).isLessThan(-700);
                }
            }
        }
    }

    @Test
    void theDensityIsTheSlopeOfTheDistributionFunction() {
        for (Distribution each : distributions()) {
            for (double p : new double[] {0.3, 0.5, 0.7}) {
                double slope = 2e-5 / (each.quantile(p + 1e-5) - each.quantile(p - 1e-5));
                assertThat(each.logDensity(each.quantile(p))).as("%s", each).isCloseTo(Math.log(slope), within(1e-5));
            }
        }
    }
}
