package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freshet.Fixtures;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Warning;
import org.freshet.mixed.TwoPopulationSearch;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

class TwoPopulationCurveTest {
    @Test
    void givesTheRedRiverItsComponentsItsRivalAndItsSensitivity() {
        Curve curve = curve("red-emerson", new BoundChoice.Fixed(3100), BandKind.CALIBRATED);
        assertThat(curve.fit().parameters()).containsOnlyKeys("bound", "shape1", "scale1", "shape2", "scale2", "psi");
        assertThat(curve.companions()).hasSize(3);
        assertThat(curve.remarks().get(0)).startsWith("The 100-year flood is 2,860 m³/s; one GEV gives");
        assertThat(curve.remarks().get(1)).contains("1.16 to 3 times the largest flood", "from 2,860 to 3,6");
        assertThat(curve.band().method()).isEqualTo("bootstrap");
        for (double probability : new double[] {0.99, 0.5, 0.1, 0.01, 1e-4}) {
            Band.Limits limits = curve.band().limits(probability);
            assertThat(curve.fit().flow(probability)).isBetween(limits.lower(), limits.upper());
            assertThat(limits.upper()).isLessThanOrEqualTo(3100);
        }
    }

    @Test
    void warnsProminentlyThatHarricanaOvershoots() {
        Curve curve = curve("harricana-amos", BoundChoice.USUAL, BandKind.NONE);
        assertThat(curve.band()).isNull();
        assertThat(curve.fit().flow(0.01)).isCloseTo(611, within(1.0));
        assertThat(curve.fit().warnings())
                .anyMatch(each -> each.code().equals("two-population-unsupported") && each.prominent())
                .anyMatch(each -> each.code().equals("two-population-sparse"));
    }

    @Test
    void supportsAssiniboineAndNotKymijoki() {
        assertThat(curve("assiniboine-brandon", new BoundChoice.Fixed(670), BandKind.NONE)
                        .fit()
                        .warnings())
                .isEmpty();
        assertThat(curve("kymijoki-pernoo", new BoundChoice.Fixed(700), BandKind.NONE)
                        .fit()
                        .warnings())
                .extracting(Warning::code)
                .contains("two-population-unsupported");
    }

    @Test
    void explainsACollapse() {
        Curve curve = curve("kymijoki-pernoo", new BoundChoice.Fixed(2000), BandKind.NONE);
        assertThat(curve.fit().warnings()).extracting(Warning::code).contains("two-population-collapsed");
        assertThat(curve.fit().parameters().get("shape2")).isNaN();
        assertThat(curve.companions()).hasSize(1);
    }

    @Test
    void refusesFewerDifferentFloodsThanParameters() {
        AnnualSeries coarse = AnnualSeries.of(Extreme.FLOOD, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4);
        assertThatThrownBy(() -> TwoPopulationCurve.FITTER.curve(coarse, FitSettings.usual(Extreme.FLOOD)))
                .hasMessageContaining("five parameters");
    }

    @Test
    void movesTheRedRiversFloodWithTheBound() {
        double[] floods = Fixtures.sample("red-emerson").values();
        List<MixedBounds.Trial> trials = MixedBounds.of(
                        floods, TwoPopulationSearch.fit(floods, 2.5 * 2670), List.of(100.0))
                .trials();
        assertThat(trials).extracting(MixedBounds.Trial::multiple).containsExactly(1.2, 1.5, 2.0, 2.5, 3.0);
        assertThat(trials.get(3).inUse()).isTrue();
        assertThat(trials.get(0).floods().get(0)).isCloseTo(2900, within(10.0));
        assertThat(trials.get(4).floods().get(0)).isCloseTo(3640, within(10.0));
    }

    private static Curve curve(String sample, BoundChoice bound, BandKind band) {
        return TwoPopulationCurve.FITTER.curve(
                Fixtures.sample(sample), FitSettings.usual(Extreme.FLOOD).with(draft -> {
                    draft.method =
                            new Method(Family.TWO_POPULATION, Estimator.LEAST_SQUARES, SkewChoice.STATION, bound);
                    draft.band = band;
                }));
    }
}
