package org.freshet.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.freshet.Fixtures;
import org.freshet.ReferenceRows;
import org.freshet.estimate.Band;
import org.freshet.estimate.Family;
import org.freshet.message.Named;
import org.freshet.message.Progress;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three USGS records, against evd, ismev, nlme and SciPy. */
class TrendReferenceTest {
    private static final DesignLife LIFE = new DesignLife(2025, 2074);

    @Test
    void matchesEveryFit() {
        assertThat(ReferenceRows.shared("trend-fits")).hasSize(52).allSatisfy(row -> {
            TrendResult result = TrendAnalysis.of(series(row.text("record")), settings(row));
            boolean steady = row.text("change").equals("none");
            TrendFit fit = steady ? result.stationary() : result.fit();
            double at = steady ? 0 : row.number("at_covariate");
            assertThat(fit.logLikelihood()).isCloseTo(row.number("log_likelihood"), within(0.001));
            assertThat(fit.aic()).isCloseTo(row.number("aic"), within(0.002));
            assertClose(fit.model().locationAt(at), row, "location");
            assertClose(fit.model().scaleAt(at), row, "scale");
            assertClose(fit.model().locationSlope(), row, "location_slope");
            assertClose(fit.model().logScaleSlope(), row, "log_scale_slope");
            for (TrendResult.StatedFlood flood : result.quantiles()) {
                assertClose(steady ? flood.stationary() : flood.flow(), row, "flood_" + (int) flood.returnPeriod());
            }
            result.designLife()
                    .ifPresent(life ->
                            assertClose(steady ? life.stationary() : life.level(), row, "level_2025_2074_risk_10pct"));
            if (!steady) {
                assertThat(result.deviance()).isCloseTo(row.number("deviance"), within(0.002));
                assertThat(result.pChiSquare()).isCloseTo(row.number("p_chi_square"), withinPercentage(0.1));
            }
            if (!steady && result.designLife().isPresent()) {
                assertClose(result.quantiles().get(1).risk(), row, "risk_of_flood_100");
                assertClose(result.quantiles().get(1).waitingYears(), row, "waiting_years");
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"aberjona-winchester", "congaree-columbia"})
    void matchesTheResiduals(String name) {
        List<AdjustedFlood> floods =
                TrendAnalysis.of(series(name), TrendSettings.USUAL).floods();
        List<Fixtures.Row> rows = ReferenceRows.shared("trend-residuals").stream()
                .filter(row -> row.text("record").equals(name))
                .toList();
        assertThat(floods).zipSatisfy(rows, (flood, row) -> {
            assertThat(flood.year()).isEqualTo((int) row.number("year"));
            assertThat(flood.residual())
                    .isCloseTo(
                            row.number("gumbel_variate (GEV; location linear in year; evd 2.3-6.1 fit)"), within(1e-4));
        });
    }

    @Test
    void matchesTheWorkedBand() {
        TrendResult result = TrendAnalysis.of(series("aberjona-winchester"), TrendSettings.USUAL);
        Band.Limits limits = TrendAnalysis.band(result, Progress.UNHEARD).limits(0.01);
        assertThat(limits.lower()).isCloseTo(1540, withinPercentage(7));
        assertThat(limits.upper()).isCloseTo(4090, withinPercentage(7));
    }

    private static void assertClose(double value, Fixtures.Row row, String column) {
        assertThat(value).as(column).isCloseTo(row.number(column), withinPercentage(0.01));
    }

    private static TrendSettings settings(Fixtures.Row row) {
        String covariate = row.text("covariate");
        return TrendSettings.USUAL.with(draft -> {
            draft.family = Named.byId(Family.values(), row.text("distribution"));
            draft.returnPeriods = List.of(2.0, 100.0);
            draft.life = LIFE;
            if (!row.text("change").equals("none")) {
                draft.change = Named.byId(TrendChange.values(), row.text("change"));
            }
            if (covariate.startsWith("step-")) {
                draft.covariate = new Covariate.Step(Integer.parseInt(covariate.substring(5)));
            } else if (covariate.equals("annual mean")) {
                draft.covariate = new Covariate.Measured(
                        covariate,
                        ReferenceRows.shared(row.text("record")).stream()
                                .map(year -> new Covariate.Value((int) year.number("year"), year.number(covariate)))
                                .toList());
                draft.at = 1000.0;
                draft.life = null;
            }
        });
    }

    private static AnnualSeries series(String name) {
        return AnnualSeries.of(
                Extreme.FLOOD,
                ReferenceRows.shared(name).stream()
                        .map(row -> Observation.of((int) row.number("year"), row.number("peak (cfs)")))
                        .toList());
    }
}
