package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.Fixtures;
import org.freshet.drought.Drought;
import org.freshet.drought.Measure;
import org.freshet.drought.RunModel;
import org.freshet.drought.Waiting;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunAnalysisTest {
    private static final RunSettings USUAL = RunSettings.USUAL;
    private static final AnnualSeries NILE = Fixtures.sample("nile-aswan");

    /** R gives acf(Nile) 0.4984 at lag one; the threshold and runs are from SciPy's pearson3 and NumPy. */
    @Test
    void findsTheDroughtsOfTheNile() {
        RunRecord nile = RunAnalysis.droughts(NILE, USUAL);
        assertThat(nile.rho()).isCloseTo(0.4984, within(5e-5));
        assertThat(nile.threshold()).isCloseTo(910.133, within(1e-3));
        assertThat(nile.worst(Measure.LENGTH).orElseThrow().span()).isEqualTo("1918–1928");
        assertThat(nile.worstSize(Measure.DEFICIT)).isCloseTo(6.9284, within(1e-4));
        assertThat(nile.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("trend-or-shift");
            assertThat(warning.message()).contains("1898");
        });
    }

    @Test
    void setsTheThresholdByPearsonIii() {
        assertThat(RunModel.ofShare(0.5, 0, 0.5).threshold()).isCloseTo(-0.0830, within(5e-5));
        assertThat(RunModel.ofThreshold(0.0830, 0, -0.5).q()).isCloseTo(0.5, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assiniboine-brandon",
                "fraser-hope",
                "harricana-amos",
                "kymijoki-pernoo",
                "neva-novosaratovka",
                "niger-dire",
                "red-emerson"
            })
    void refusesASortedSample(String name) {
        assertThatThrownBy(() -> RunAnalysis.droughts(Fixtures.sample(name), USUAL))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("sorted");
    }

    @Test
    void takesAListWithNoYearsAsConsecutive() {
        RunRecord listed = RunAnalysis.droughts(AnnualSeries.of(Extreme.FLOOD, NILE.values()), USUAL);
        assertThat(listed.worstSize(Measure.DEFICIT))
                .isEqualTo(RunAnalysis.droughts(NILE, USUAL).worstSize(Measure.DEFICIT));
        assertThat(listed.warnings()).extracting(Warning::code).contains("order-assumed");
    }

    @Test
    void aGapEndsARunAndTheEndsOfTheRecordDoNotDiscardOne() {
        RunRecord record =
                RunAnalysis.droughts(years(1, 4, 2, 3, 3, 9, 4, 5, 5, 2, 7, 1, 8, 8, 9, 4), USUAL.withThreshold(5.0));
        assertThat(record.droughts()).extracting(Drought::span).containsExactly("1–2", "5", "7", "9");
        assertThat(record.droughts().get(0).deficit() * record.sd()).isCloseTo(3, within(1e-12));
        assertThat(record.warnings()).extracting(Warning::code).contains("gap-in-years");
    }

    @Test
    void anExcludedValueOfAListEndsARunToo() {
        AnnualSeries list = AnnualSeries.of(Extreme.FLOOD, 9, 1, 2, 1, 8, 7, 3, 9);
        List<Observation> values = new ArrayList<>(list.observations());
        values.set(2, values.get(2).withExclusion(Observation.EXCLUDED_BY_USER));
        assertThat(RunAnalysis.droughts(list.withObservations(values), USUAL.withThreshold(5.0))
                        .droughts())
                .extracting(Drought::span)
                .containsExactly("2", "4", "7");
    }

    @Test
    void refusesRecordsThatCannotShowRuns() {
        assertThatThrownBy(() -> RunAnalysis.droughts(years(1, 4, 2, 7, 2, 3, 3, 9, 4, 1), USUAL))
                .hasMessageContaining("year 2 has more than one");
        assertThatThrownBy(() -> RunAnalysis.droughts(years(1, 4, 3, 7, 5, 3, 7, 9, 9, 1), USUAL))
                .hasMessageContaining("directly follows");
        assertThatThrownBy(() -> RunAnalysis.droughts(years(1, 4, 2, 7), USUAL)).hasMessageContaining("at least 5");
        assertThatThrownBy(() -> RunAnalysis.droughts(AnnualSeries.of(Extreme.FLOOD, 2, 2, 2, 2, 2), USUAL))
                .hasMessageContaining("Every value is 2");
    }

    @Test
    void answersOrExplainsAtExtremeThresholds() {
        RunResult none = nileBelow(450);
        assertThat(none.length().observed()).isZero();
        assertThat(none.length().estimate().exceedance()).isEqualTo(1);
        assertThat(none.deficit().estimate().waiting()).isEqualTo(Waiting.NONE);
        assertThat(none.warnings()).extracting(Warning::code).contains("no-drought");
        assertThat(nileBelow(1400).warnings()).extracting(Warning::code).contains("endless-drought");
        assertThatThrownBy(() -> nileBelow(100)).hasMessageContaining("no droughts");
        assertThatThrownBy(() -> nileBelow(5000)).hasMessageContaining("endless drought");
    }

    @Test
    void isExactWithNoRecordWhenYearsAreIndependent() {
        RunResult result = RunAnalysis.of(new RunScenario(100, 6, null), USUAL.withSamples(1000), 1, Progress.UNHEARD);
        assertThat(result.length().distribution().mean()).isCloseTo(5.9918, within(5e-5));
        assertThat(result.length().estimate().waiting().recurrenceYears()).isEqualTo(128);
        assertThat(result.deficit().estimate().exceedance()).isNaN();
    }

    @Test
    void persistenceMakesTheSameDroughtLessRare() {
        RunRarity rarity = RunAnalysis.of(
                        new RunScenario(100, 9, null), USUAL.withRho(0.3).withSamples(8000), 1, Progress.UNHEARD)
                .length();
        // Near enough ρ ± 1.645·√((1 − ρ²)/n), with the bias (1 + 4ρ)/n added above.
        assertThat(rarity.atLowerRho().rho()).isCloseTo(0.143, within(0.005));
        assertThat(rarity.atUpperRho().rho()).isCloseTo(0.479, within(0.01));
        assertThat(rarity.estimate().exceedance())
                .isStrictlyBetween(
                        rarity.atLowerRho().exceedance(), rarity.atUpperRho().exceedance());
    }

    @Test
    void warnsWhereTheModelNoLongerHoldsItsShareOfDryYears() {
        assertThat(RunAnalysis.of(
                                new RunScenario(50, null, null),
                                USUAL.withQ(0.1).withRho(0.8).withSkew(3.0).withSamples(500),
                                1,
                                Progress.UNHEARD)
                        .warnings())
                .extracting(Warning::code)
                .contains("dry-share-differs");
    }

    @Property(seed = "3", tries = 20)
    void neitherTheUnitNorTheOrderOfTheRowsMatters(@ForAll long seed) {
        Random random = new Random(seed);
        double factor = Math.pow(10, random.nextDouble(-6, 6));
        List<Observation> rows = new ArrayList<>();
        NILE.observations().forEach(each -> rows.add(Observation.of(each.year(), each.value() * factor)));
        Collections.shuffle(rows, random);
        RunSettings settings = USUAL.withQ(random.nextDouble(0.1, 0.9));
        RunRecord plain = RunAnalysis.droughts(NILE, settings);
        RunRecord changed = RunAnalysis.droughts(NILE.withObservations(rows), settings);
        assertThat(changed.rho()).isCloseTo(plain.rho(), within(1e-12));
        assertThat(changed.worstSize(Measure.DEFICIT)).isCloseTo(plain.worstSize(Measure.DEFICIT), within(1e-9));
        assertThat(changed.droughts().stream().map(Drought::span))
                .containsExactlyElementsOf(
                        plain.droughts().stream().map(Drought::span).toList());
    }

    private static RunResult nileBelow(double threshold) {
        return RunAnalysis.of(
                RunAnalysis.droughts(NILE, USUAL.withThreshold(threshold).withSkew(0.0)), 500, 1, Progress.UNHEARD);
    }

    /** A record from year, value, year, value, … */
    private static AnnualSeries years(int... pairs) {
        return AnnualSeries.of(
                Extreme.FLOOD,
                IntStream.range(0, pairs.length / 2)
                        .mapToObj(i -> Observation.of(pairs[2 * i], pairs[2 * i + 1]))
                        .toList());
    }
}
