package org.freshet.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

class PoolingRefusalsTest {
    private static final List<Gauge> SAMPLE = Regions.sample();
    private static final RegionSettings USUAL = RegionSettings.USUAL;

    @Test
    void tooFewStations() {
        refused(List.of(), USUAL, "at least 2 stations");
        refused(SAMPLE.subList(0, 1), USUAL, "this one has 1");
        refused(SAMPLE.subList(0, 2), USUAL.with(d -> d.excluded = List.of("Alder")), "1 that is not left out");
    }

    @Test
    void aStationGivenTwiceEvenUnderAnotherNameAndUnit() {
        refused(plus(SAMPLE.get(2)), USUAL, "Station Cedar is given twice");
        refused(
                plus(Gauge.of("Copy", SAMPLE.get(2).series().convertedTo("cfs"))),
                USUAL,
                "Cedar and Copy have the same");
    }

    @Test
    void lowFlows() {
        List<Gauge> mixed = Regions.changed(SAMPLE, "Alder", s -> s.withExtreme(Extreme.LOW_FLOW));
        refused(mixed, USUAL, "Leave out the low flows of station Alder");
        refused(
                Regions.changed(SAMPLE, "Elm", s -> s.withQuantity("Annual minimum flow")),
                USUAL,
                "low flows of station Elm");
        refused(
                Regions.changed(mixed.subList(0, 2), "Birch", s -> s.withExtreme(Extreme.LOW_FLOW)),
                USUAL,
                "only floods");
    }

    @Test
    void unitsThatCannotBeConverted() {
        refused(
                Regions.changed(SAMPLE, "Elm", s -> s.withUnit("mm")),
                USUAL,
                "Elm is in mm and station Alder is in m³/s");
        refused(Regions.changed(SAMPLE, "Elm", s -> s.withUnit("")), USUAL, "Elm has no unit");
    }

    @Test
    void aRecordThatCannotBePooledIsNamedAndCanBeLeftOut() {
        refused(
                plus(Regions.backFrom(2020, "X", 3, 5, 4, 8)),
                USUAL,
                "Station X cannot be pooled as it is. A fit needs");
        refused(plus(Regions.backFrom(2020, "X", 3, 3, 3, 3, 3)), USUAL, "constant");
        refused(plus(Regions.backFrom(2020, "X", 3, 5, -999, 4, 8)), USUAL, "X has a negative flood");
        List<Observation> twice = IntStream.range(0, 6)
                .mapToObj(i -> Observation.of(2000 + i % 5, 10 + i))
                .toList();
        List<Gauge> repeated = Regions.changed(SAMPLE, "Elm", s -> s.withObservations(twice));
        refused(repeated, USUAL, "Elm has more than one flood for 2000");
        assertThat(Pooling.of(repeated, USUAL.with(d -> d.excluded = List.of("Elm")))
                        .stations())
                .hasSize(11);
    }

    @Test
    void recordsThatNoGrowthCurveDescribes() {
        List<Gauge> dry = plus(Regions.backFrom(2020, "X", 0, 0, 0, 4, 8));
        refused(dry, USUAL.with(d -> d.index = IndexFlood.MEDIAN), "median flood of station X is zero");
        refused(
                List.of(Regions.backFrom(2020, "X", 1, 2, 1, 2, 900), Regions.backFrom(2020, "Y", 3, 2, 1, 2, 700)),
                USUAL,
                "L-skewness");
    }

    @Test
    void aSiteOrAnExclusionThatIsNotThere() {
        refused(SAMPLE, USUAL.with(d -> d.site = new Site.Gauged("Oak")), "no station Oak");
        refused(SAMPLE, USUAL.with(d -> d.excluded = List.of("Oak")), "no station Oak to leave out");
        RegionSettings elm = USUAL.with(d -> d.site = new Site.Gauged("Elm"));
        refused(SAMPLE, elm.with(d -> d.excluded = List.of("Elm")), "Elm is the site, but is left out");
    }

    @Test
    void theNearestWithoutCoordinates() {
        RegionSettings five = USUAL.with(d -> d.nearest = 5);
        refused(SAMPLE, five, "Choose a station as the site");
        refused(
                plus(Regions.backFrom(2020, "X", 3, 5, 7, 4, 8)),
                five.with(d -> d.site = new Site.Gauged("Elm")),
                "coordinates of station X");
    }

    @Test
    void settingsOutOfRange() {
        List<Consumer<RegionSettings.Draft>> slips = List.of(
                d -> d.nearest = 1,
                d -> d.returnPeriods = List.of(),
                d -> d.returnPeriods = List.of(1.0),
                d -> d.confidence = 90,
                d -> d.confidence = 0.9999,
                d -> d.correlation = Double.NaN,
                d -> d.testRegions = 499,
                d -> d.bandRegions = 20_001,
                d -> d.site = new Site.Ungauged(0, null, null),
                d -> d.site = new Site.Ungauged(100, 20.0, null),
                d -> d.site = new Site.Ungauged(100, null, new Coordinates(-122, 45)));
        assertThat(slips)
                .allSatisfy(slip -> assertThatThrownBy(() -> USUAL.with(slip)).isInstanceOf(Refusal.class));
        assertThatThrownBy(() -> new Gauge("X", SAMPLE.get(0).series(), -999.0, null))
                .isInstanceOf(Refusal.class);
    }

    private static List<Gauge> plus(Gauge gauge) {
        return Stream.concat(SAMPLE.stream(), Stream.of(gauge)).toList();
    }

    private static void refused(List<Gauge> gauges, RegionSettings settings, String words) {
        assertThatThrownBy(() -> Pooling.of(gauges, settings))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("--");
    }
}
