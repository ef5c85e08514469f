package org.freshet.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.RealRivers;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

class FloodSeasonTest {
    /** Floods of 1, 2, 3, … in these months. */
    private static AnnualSeries rising(int... months) {
        return AnnualSeries.of(
                Extreme.FLOOD,
                IntStream.range(0, months.length)
                        .mapToObj(i -> Observation.of(1950 + i, i + 1).withDate(LocalDate.of(1950 + i, months[i], 15)))
                        .toList());
    }

    private static FloodSeason season(AnnualSeries series) {
        return FloodSeason.of(series, 1).orElseThrow();
    }

    @Test
    void aSeasonMayPassDecember() {
        FloodSeason season = season(rising(5, 6, 5, 6, 5, 6, 5, 6, 5, 6, 5, 6, 12, 1, 12, 1, 12, 1));
        assertThat(season.months()).containsExactly(Month.DECEMBER, Month.JANUARY);
        assertThat(season.floods()).isEqualTo(6);
        assertThat(season.larger()).isTrue();
        assertThat(season.different()).isTrue();
    }

    /** Two of the 70 ways to split eight floods in half part the four largest from the four smallest. */
    @Test
    void thePValueIsTheShareOfSplitsAsExtreme() {
        AnnualSeries series = rising(5, 5, 5, 5, 11, 11, 11, 11);
        double mean = IntStream.range(0, 20)
                .mapToDouble(seed -> FloodSeason.of(series, seed).orElseThrow().pValue())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo((1 + 999 * 2 / 70.0) / 1000, within(0.004));
    }

    @Test
    void equalFloodsHaveNoSeason() {
        AnnualSeries series = rising(5, 5, 5, 5, 11, 11, 11, 11);
        AnnualSeries equal = series.withObservations(series.observations().stream()
                .map(flood -> Observation.of(flood.year(), 7).withDate(flood.date()))
                .toList());
        assertThat(season(equal).pValue()).isEqualTo(1);
    }

    @Test
    void theOrderOfTheRowsDoesNotMatter() {
        AnnualSeries series = rising(5, 11, 5, 6, 5, 11, 6, 5, 11, 12, 5, 11);
        List<Observation> reversed = new ArrayList<>(series.observations());
        Collections.reverse(reversed);
        assertThat(season(series.withObservations(reversed))).isEqualTo(season(series));
    }

    @Test
    void thereIsNoTestWithoutFourFloodsInAndOutOfSomeSeason() {
        assertThat(FloodSeason.of(AnnualSeries.of(Extreme.FLOOD, 1, 2, 3, 4, 5, 6, 7, 8, 9), 1))
                .isEmpty();
        assertThat(FloodSeason.of(rising(5, 5, 5, 5, 5, 5, 5, 11, 11, 11), 1)).isEmpty();
        assertThat(FloodSeason.of(rising(5, 5, 5, 5, 11, 11, 11, 11).excluding(List.of(1950)), 1))
                .isEmpty();
    }

    @Test
    void icicleCreekFloodsHardestInNovember() {
        assertThat(season(RealRivers.northwest().get("12458000")))
                .isEqualTo(new FloodSeason(0.001, List.of(Month.NOVEMBER), 10, true));
    }

    @Test
    void itFindsMostRiversOfRainAndSnowmeltAndFewWithShuffledDates() {
        Collection<AnnualSeries> rivers = RealRivers.northwest().values();
        List<AnnualSeries> mixed =
                rivers.stream().filter(RealRivers::rainAndSnowmelt).toList();
        assertThat(mixed).hasSize(22);
        assertThat(found(mixed.stream())).isGreaterThanOrEqualTo(14);
        Random random = new Random(1);
        Stream<AnnualSeries> shuffled = rivers.stream()
                .flatMap(river -> Stream.generate(() -> RealRivers.withDatesShuffled(river, random))
                        .limit(10));
        assertThat(found(shuffled) / (10.0 * rivers.size())).isLessThanOrEqualTo(0.07);
    }

    private static long found(Stream<AnnualSeries> rivers) {
        return rivers.filter(river -> season(river).different()).count();
    }
}
