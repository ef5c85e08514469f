package org.freshet.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.graphical.PlottingPosition;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

class DeviationTest {
    @Test
    void interpolatesTheFiveRiversAsListed() {
        List<Fixtures.Row> rows = Fixtures.table("two-population");
        assertThat(rows).hasSize(30);
        for (Fixtures.Row row : rows) {
            double[] sorted = Fixtures.sample(row.text("record")).values();
            for (PlottingPosition positions : Deviation.POSITIONS) {
                double observed = Deviation.observed(sorted, Extreme.FLOOD, positions, row.number("return_period"));
                String column = "observed_" + positions.id();
                if (row.text(column).isEmpty()) {
                    assertThat(observed).as(row.toString()).isNaN();
                } else {
                    assertThat(observed).as(row.toString()).isCloseTo(row.number(column), within(0.0501));
                }
            }
        }
    }

    @Test
    void aPeriodAtTheVeryEndOfTheRecordCounts() {
        double[] fifty = IntStream.rangeClosed(1, 50).asDoubleStream().toArray();
        assertThat(Deviation.observed(fifty, Extreme.FLOOD, PlottingPosition.HAZEN, 100))
                .isEqualTo(50);
        assertThat(Deviation.observed(fifty, Extreme.LOW_FLOW, PlottingPosition.HAZEN, 100))
                .isEqualTo(1);
    }

    @Test
    void aCurveTenPercentAboveItsRecordDeviatesByTen() {
        Fit fit = Fits.fit(
                Method.of(Family.GUMBEL),
                Extreme.FLOOD,
                Fixtures.sample("fraser-hope").values());
        double[] record = IntStream.rangeClosed(1, 99)
                .mapToDouble(rank -> fit.flow(rank / 100.0) / 1.1)
                .toArray();
        Deviation weibull = Deviation.of(fit, record).get(2);
        assertThat(weibull.positions()).isEqualTo(PlottingPosition.WEIBULL);
        assertThat(weibull.meanAbsolute()).isCloseTo(10, within(1e-9));
        assertThat(weibull.meanQuadratic()).isCloseTo(100, within(1e-9));
    }

    @Test
    void observedZerosAreSkipped() {
        double[] lows = {0, 0, 0, 4, 5, 7, 8, 11, 15};
        Fit fit = Fits.fit(Method.of(Family.LOGNORMAL), Extreme.LOW_FLOW, lows);
        assertThat(Deviation.of(fit, lows).get(2).meanAbsolute())
                .isCloseTo(100 * Math.abs(fit.flow(0.5) - 5) / 5, within(1e-9));
    }
}
