package org.freshet.distribution;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.freshet.Fixtures;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;

/** Both tails out to 10⁻¹², against the values that tables/distributions.py takes from SciPy. */
class ScipyAgreementTest extends DistributionContract {
    private static final Map<String, Distribution> CASES = Map.ofEntries(
            entry("normal", new Normal(100, 30)),
            entry("gumbel", Gev.gumbel(100, 30)),
            entry("gev-heavy", new Gev(100, 30, -0.3)),
            entry("gev-bounded", new Gev(100, 30, 0.2)),
            entry("gev-nearly-gumbel", new Gev(100, 30, 1e-9)),
            entry("gumbel-mirrored", new Mirrored(Gev.gumbel(100, 30))),
            entry("logistic", new GeneralisedLogistic(100, 30, 0)),
            entry("glo-heavy", new GeneralisedLogistic(100, 30, -0.25)),
            entry("glo-bounded", new GeneralisedLogistic(100, 30, 0.25)),
            entry("lognormal3", new GeneralisedNormal(100, 30, -0.5)),
            entry("lognormal", new Antilog(new Normal(2, 0.3))),
            entry("weibull", new Weibull(20, 80, 2.5)),
            entry("weibull-steep", new Weibull(0, 80, 0.7)),
            entry("gamma", new Gamma(4, 25)),
            entry("gamma-small-shape", new Gamma(0.05, 25)),
            entry("pearson-positive", new PearsonIII(100, 30, 1)),
            entry("pearson-negative", new PearsonIII(100, 30, -1)),
            entry("pearson-slight", new PearsonIII(100, 30, 0.02)));

    @Override
    List<Distribution> distributions() {
        return List.copyOf(CASES.values());
    }

    @Test
    void quantilesAndDensitiesAgree() {
        List<Fixtures.Row> rows = Fixtures.table("distributions");
        assertThat(rows).hasSize(10 * CASES.size());
        for (Fixtures.Row row : rows) {
            Distribution distribution = CASES.get(row.text("case"));
            double probability = row.number("probability");
            double value = row.number("value");
            assertThat(
                            row.text("tail").equals("lower")
                                    ? distribution.quantile(probability)
                                    : distribution.upperQuantile(probability))
                    .as("%s", row)
                    .isCloseTo(value, withinPercentage(1e-7));
            assertThat(distribution.logDensity(value)).as("%s", row).isCloseTo(row.number("log_density"), within(1e-7));
        }
    }

    @Test
    void parametersOutOfRangeAreRefused() {
        assertThatThrownBy(() -> new Gev(0, Double.NaN, 0)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> new Weibull(0, 1, 0)).hasMessageContaining("shape");
        assertThatThrownBy(() -> new ZeroInflated(1, Normal.STANDARD)).isInstanceOf(Refusal.class);
    }
}
