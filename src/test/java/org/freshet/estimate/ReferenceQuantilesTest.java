package org.freshet.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.freshet.Fixtures;
import org.freshet.message.Named;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

/** Quantiles from R's lmom 3.2 and evd 2.3. */
class ReferenceQuantilesTest {
    @Test
    void everyQuantileAgreesWithinFiveInTenThousand() {
        List<Fixtures.Row> rows = Fixtures.table("estimators");
        assertThat(rows).hasSize(456);
        for (Fixtures.Row row : rows) {
            Method method = Method.of(
                    Named.byId(Family.values(), row.text("distribution")),
                    Named.byId(Estimator.values(), row.text("estimator")));
            Fit fit = Fits.fit(
                    method, Extreme.FLOOD, Fixtures.sample(row.text("record")).values());
            assertThat(fit.flow(1 - row.number("non_exceedance")))
                    .as("%s", row)
                    .isCloseTo(row.number("value"), withinPercentage(0.05));
        }
    }
}
