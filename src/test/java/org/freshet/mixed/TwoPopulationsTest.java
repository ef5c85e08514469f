package org.freshet.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.freshet.Fixtures;
import org.freshet.distribution.Population;
import org.freshet.distribution.TwoPopulations;
import org.freshet.estimate.Band;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;

class TwoPopulationsTest {
    @Test
    void matchesTheFivePublishedRivers() {
        for (Fixtures.Row row : Fixtures.table("two-population")) {
            TwoPopulations fitted =
                    TwoPopulationSearch.fit(Fixtures.sample(row.text("record")).values(), row.number("bound"));
            double flood = fitted.upperQuantile(1 / row.number("return_period"));
            assertThat(flood).as("%s", row).isCloseTo(row.number("printed"), withinPercentage(1.5));
            assertThat(flood).as("%s", row).isCloseTo(row.number("exact"), withinPercentage(0.05));
            assertThat(fitted.psi()).as("%s", row).isLessThanOrEqualTo(1.001 * row.number("psi"));
        }
    }

    @Test
    void measuresPsiAsPublished() {
        assertThat(TwoPopulationSearch.fit(Fixtures.sample("red-emerson").values(), 3100)
                        .psi())
                .isCloseTo(0.004333, within(5e-7));
    }

    @Test
    void recoversTheCurveThatTheFloodsLieOn() {
        TwoPopulations truth =
                new TwoPopulations(List.of(new Population(1000, 1.5, 2500), new Population(1000, 12, 800)), 0);
        TwoPopulations fitted = TwoPopulationSearch.fit(onTheCurve(truth), 1000);
        for (int i = 0; i < 2; i++) {
            Population expected = truth.populations().get(i);
            assertThat(fitted.populations().get(i).shape()).isCloseTo(expected.shape(), withinPercentage(0.01));
            assertThat(fitted.populations().get(i).scale()).isCloseTo(expected.scale(), withinPercentage(0.01));
        }
    }

    @Test
    void collapsesWhenTheFloodsLieOnOneCurve() {
        TwoPopulations truth = new TwoPopulations(List.of(new Population(1000, 4, 600)), 0);
        TwoPopulations fitted = TwoPopulationSearch.fit(onTheCurve(truth), 1000);
        assertThat(fitted.collapsed()).isTrue();
        assertThat(fitted.populations().get(0).shape()).isCloseTo(4, withinPercentage(0.01));
    }

    @Test
    void multipliesItsDistributions() {
        TwoPopulations both = new TwoPopulations(List.of(new Population(10, 1, 20), new Population(10, 2, 4)), 0);
        assertThat(both.cdf(8)).isCloseTo(Math.exp(-0.1) * Math.exp(-0.25), within(1e-15));
        assertThat(Math.exp(both.logDensity(8))).isCloseTo(Math.exp(-0.35) * (0.05 + 0.25), within(1e-15));
        assertThat(both.quantile(Math.exp(-0.35))).isCloseTo(8, within(1e-12));
        assertThat(both.upperQuantile(0)).isEqualTo(10);
        assertThat(both.quantile(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(both.survival(11)).isZero();
    }

    @Property(seed = "4", tries = 60)
    void aChangeOfUnitChangesNothingElse(@ForAll long seed, @ForAll @DoubleRange(min = -5, max = 5) double power) {
        double[] floods = Floods.mixture(40, seed);
        double bound = WorkingBound.of(floods);
        double factor = Math.pow(10, power);
        TwoPopulations fitted = TwoPopulationSearch.fit(floods, bound);
        TwoPopulations converted = TwoPopulationSearch.fit(Floods.times(floods, factor), bound * factor);
        assertThat(converted.upperQuantile(0.01) / factor)
                .isCloseTo(fitted.upperQuantile(0.01), withinPercentage(0.01));
        assertThat(fitted.survival(fitted.upperQuantile(0.1))).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void refusesABoundThatAFloodHasReachedOrThatIsOutOfReach() {
        double[] red = Fixtures.sample("red-emerson").values();
        for (double bound : new double[] {2670, 2000, Double.NaN}) {
            assertThatThrownBy(() -> TwoPopulationSearch.fit(red, bound))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("above the largest flood, 2,670");
        }
        for (double bound : new double[] {1e5, 1e9, 1e15, 1e300}) {
            assertThatThrownBy(() -> TwoPopulationSearch.fit(red, bound))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("too far above");
        }
    }

    @Test
    void holdsTheWorkingBoundBetweenItsLimits() {
        assertThat(WorkingBound.of(Fixtures.sample("red-emerson").values())).isEqualTo(2.5 * 2670);
        assertThat(WorkingBound.of(Floods.gev(50, -1.5, 1)) / WorkingBound.largest(Floods.gev(50, -1.5, 1)))
                .isCloseTo(1.05, within(1e-12));
        // From evd's fgev.
        assertThat(WorkingBound.of(Fixtures.sample("neva-novosaratovka").values()))
                .isCloseTo(5333.7, withinPercentage(0.1));
    }

    @Test
    void countsTheResamplesThatFailAndWidensTheBandForThem() {
        TwoPopulations fitted =
                TwoPopulationSearch.fit(Fixtures.sample("red-emerson").values(), 3100);
        Band whole = new BootstrapBand(fitted, 58, floods -> 3100, 0.9, 1);
        int[] calls = {0};
        Band patchy = new BootstrapBand(fitted, 58, floods -> calls[0]++ % 40 == 0 ? 0 : 3100, 0.9, 1);
        assertThat(whole.warnings()).isEmpty();
        assertThat(patchy.warnings().get(0).message()).startsWith("10 of the band's 400 resamples");
        assertThat(patchy.limits(0.1).upper()).isGreaterThan(whole.limits(0.1).upper());
        assertThat(patchy.limits(0.1).lower()).isLessThan(whole.limits(0.1).lower());
    }

    /** Floods at the expected −ln F of each rank, which leave no residual. */
    private static double[] onTheCurve(TwoPopulations truth) {
        double[] floods = new double[60];
        double load = 0;
        for (int rank = floods.length; rank >= 1; rank--) {
            load += 1.0 / rank;
            floods[rank - 1] = truth.quantile(Math.exp(-load));
        }
        return floods;
    }
}
