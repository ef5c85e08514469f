package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.importer.Reads.codes;
import static org.freshet.importer.Reads.days;
import static org.freshet.importer.Reads.input;
import static org.freshet.importer.Reads.read;
import static org.freshet.importer.Reads.shown;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.Fixtures;
import org.freshet.message.Remedy;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.LeftOut;
import org.freshet.series.QuantityKind;
import org.freshet.series.SeriesWarnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatEntersAFitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            historic       | TRUE       | FALSE
            Historic flood | 1          | 0
            is_historical  | x          | ''
            systematic     | no         | yes
            type           | Historical | Systematic
            source         | H          | S
            notes          | historic   | ''
            """)
    void aColumnMarksHistoricFloods(String heading, String yes, String no) {
        AnnualSeries series = read("year,peak," + heading + "\n1894,900," + yes + "\n1991,30," + no + "\n1992,20," + no
                + "\n1993,45," + no);
        assertThat(shown(series)).isEqualTo("1991=30 1992=20 1993=45");
        assertThat(series.observations().get(0).historic()).isTrue();
        assertThat(series.systematic()).allMatch(each -> each.label().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow      | 5 -1 7       | 5 7
            flow      | 5 -9.9 -777  | 5
            flow      | 5 -1 -3      | 5 -1 -3
            flow      | -3 -8888 5   | -3 5
            stage (m) | 5 -1 -9      | 5 -1 -9
            stage (m) | -2 -777 5    | -2 5
            level (cm)| -650 -777 5  | -650 -777 5
            """)
    void aNegativeCodeIsMissingUnlessItCouldBeMeasured(String heading, String written, String kept) {
        assertThat(shown(read(heading + "\n" + written.replace(' ', '\n')))).isEqualTo(kept);
    }

    @Test
    void statedCodesMayBeWordsOrNumbers() {
        AnnualSeries series =
                read("year;flow\n1990;5,5\n1991;x\n1992;0,0\n1993;7", draft -> draft.missing = List.of("X", "0"));
        assertThat(shown(series)).isEqualTo("1990=5.5 1993=7");
        assertThat(series.provenance().assumptions()).contains("Taken as missing: 0, X.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lake level (m)       | LEVEL | m
            stage_ft             | LEVEL | ft
            Wasserstand [mm]     | LEVEL | mm
            Peak (m AHD)         | LEVEL | m AHD
            precip_mm            | DEPTH | mm
            Rainfall (inches)    | DEPTH | inches
            Hauteur de pluie (mm)| DEPTH | mm
            runoff (mm)          | DEPTH | mm
            rain (mm/h)          | OTHER | mm/h
            snow depth (cm)      | OTHER | cm
            Temperature (°C)     | OTHER | °C
            Discharge (mm/d)     | FLOW  | mm/d
            Rain floods (m3/s)   | FLOW  | m3/s
            Wind River           | FLOW  | ''
            """)
    void theHeadingSaysWhatIsMeasured(String heading, QuantityKind kind, String unit) {
        assertThat(read("year," + heading + "\n1990,5\n1991,7"))
                .returns(kind, AnnualSeries::kind)
                .returns(unit, AnnualSeries::unit);
    }

    @Test
    void aQuantityPicksItsColumnAndMayBeNegative() {
        AnnualSeries stages = read(
                "year,flow (m3/s),stage (m)\n1990,50,-0.5\n1991,70,0.25", draft -> draft.quantity = QuantityKind.LEVEL);
        assertThat(shown(stages)).isEqualTo("1990=-0.5 1991=0.25");
        assertThat(codes(stages)).isEmpty();
    }

    @Test
    void aStationsNumberIsNeverTheValue() {
        for (String heading : List.of("Bureau station number", "Key")) {
            AnnualSeries rain = read(heading + ",date,Rainfall (millimetres)\n"
                    + days(2001, 2001, day -> "66062," + day + "," + day.getMonthValue()));
            assertThat(rain).returns("2001=12", Reads::shown).returns("mm", AnnualSeries::unit);
        }
    }

    @Test
    void aDayThatALoggerMostlyMissedIsFlagged() {
        String text = days(
                2001,
                2001,
                day -> day.getDayOfYear() == 99
                        ? day + " 00:00,50"
                        : Stream.of(0, 6, 12, 18)
                                .map(hour -> day.atTime(hour, 0) + ",5")
                                .collect(Collectors.joining("\n")));
        assertThat(read(text).observations().get(0).flags()).containsExactly("partial day");
    }

    @Test
    void hourlyRainIsAddedUp() {
        String text = "date,hour,rain (mm)\n"
                + days(2001, 2001, day -> day + ",6,1\n" + day + ",18," + (day.getDayOfYear() == 99 ? 30 : 0));
        AnnualSeries rain = RecordReader.readAsRecommended(Source.text("", text), ReadOptions.USUAL)
                .series();
        assertThat(shown(rain)).isEqualTo("2001=31");
        assertThat(codes(rain)).isEmpty();
        assertThatThrownBy(() -> rain.withKind(QuantityKind.FLOW)).hasMessageContaining("summed already");
    }

    @Test
    void theRecommendedStartYieldsToWhatIsStated() {
        assertThat(recommended("sub-daily-peaks.csv", draft -> {}).values()).contains(300);
        assertThat(recommended("sub-daily-peaks.csv", draft -> draft.peaks = false)
                        .values())
                .doesNotContain(300);
        assertThat(recommended("sub-daily-peaks.csv", draft -> draft.extreme = Extreme.LOW_FLOW)
                        .quantity())
                .contains("daily mean");
        assertThat(recommended("gauge-lost-after-flood.csv", draft -> {}).values())
                .contains(610);
        assertThat(recommended("gauge-lost-after-flood.csv", draft -> draft.maxMissing = 0)
                        .values())
                .doesNotContain(610);
        assertThat(recommended("gauge-lost-after-flood.csv", draft -> draft.exclude = List.of(2006))
                        .values())
                .doesNotContain(610);
    }

    @Test
    void theDroppedFloodAndTheSeasonAreNamedWithTheirRemedies() {
        Warning dropped = warning(input("field/gauge-lost-after-flood.csv"), "severe-year-left-out");
        assertThat(dropped.prominent()).isTrue();
        assertThat(dropped.message()).contains("610 m³/s in 2006", "recover 1 year.");
        assertThat(dropped.remedies()).extracting(Remedy::value).containsExactly("auto");
        AnnualSeries lenient = recommended("gap-over-flood-season.csv", draft -> draft.maxMissing = 30);
        assertThat(warning(lenient, "gap-in-season").message()).contains("19 m³/s in 2006");
        assertThat(SeriesWarnings.whyFewYears(input("field/seasonal-gauge.csv"))
                        .orElseThrow()
                        .remedies())
                .extracting(Remedy::value)
                .containsExactly("03-01:10-31");
    }

    @Test
    void weeklyReadingsLeavePartYearsOut() {
        String text = LocalDate.of(2000, 9, 4)
                .datesUntil(LocalDate.of(2003, 1, 1), Period.ofWeeks(1))
                .map(day -> day + "," + day.getMonthValue())
                .collect(Collectors.joining("\n"));
        AnnualSeries series = read(text, draft -> draft.extreme = Extreme.LOW_FLOW);
        assertThat(shown(series)).isEqualTo("2001=1 2002=1");
        assertThat(LeftOut.of(series)).contains(new LeftOut(2000, 9, "8 of 12 months missing"));
    }

    @Test
    void moreOfARecordOrSeveralStationsAreNeverPassedInSilence() {
        assertThat(codes(read(
                        "year,A,year,B\n1990,5,1993,8\n1991,6,1994,9\n1992,7,1995,4", draft -> draft.column = "A")))
                .contains("columns-not-read");
        assertThat(codes(read(
                        "year,A,year,B\n1990,5,1990,8\n1991,6,1991,9\n1992,7,1992,4", draft -> draft.column = "A")))
                .isEmpty();
        assertThat(warning(read("1990,5\n1991,6\n1992,7\n1990,50\n1991,60\n1992,70"), "repeated-year")
                        .prominent())
                .isTrue();
        assertThat(codes(read(days(2001, 2001, day -> day + " 06:00,1\n" + day + " 18:00,2")
                        .repeat(2))))
                .contains("repeated-time");
    }

    @Property(tries = 30, seed = "12")
    void aRankedTableInBlocksIsOneRecord(@ForAll long seed) {
        Random random = new Random(seed);
        int blocks = 2 + random.nextInt(3);
        int rows = 6 + random.nextInt(8);
        List<Integer> years = new ArrayList<>(
                IntStream.range(1950, 1950 + blocks * rows).boxed().toList());
        Collections.shuffle(years, random);
        String text = IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, blocks)
                        .map(block -> block * rows + row)
                        .mapToObj(rank -> (rank + 1) + " " + years.get(rank) + " " + (900 - 7 * rank))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        assertThat(shown(read(text)))
                .isEqualTo(IntStream.range(0, years.size())
                        .mapToObj(rank -> years.get(rank) + "=" + (900 - 7 * rank))
                        .collect(Collectors.joining(" ")));
    }

    @Property(tries = 10, seed = "12")
    void peaksAreTheExtremeReadingsInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int[] flows = random.ints(365 * 4, 0, 100_000).toArray();
        List<String> lines = new ArrayList<>(IntStream.range(0, flows.length)
                .mapToObj(i -> LocalDate.of(2001, 1, 1).atStartOfDay().plusHours(6L * i) + "," + flows[i])
                .toList());
        Collections.shuffle(lines, random);
        AnnualSeries floods = read(String.join("\n", lines), draft -> draft.peaks = true);
        assertThat(floods.values()).containsExactly(IntStream.of(flows).max().orElseThrow());
        ReadOptions lowest = ReadOptions.USUAL.with(draft -> {
            draft.extreme = Extreme.LOW_FLOW;
            draft.peaks = true;
        });
        assertThat(lowest.applyTo(floods).values())
                .containsExactly(IntStream.of(flows).min().orElseThrow());
    }

    private static AnnualSeries recommended(String file, Consumer<ReadOptions.Draft> options) {
        return RecordReader.readAsRecommended(
                        Source.of(Fixtures.resource("inputs/field/" + file)), ReadOptions.USUAL.with(options))
                .series();
    }

    private static Warning warning(AnnualSeries series, String code) {
        return SeriesWarnings.of(series).stream()
                .filter(each -> each.code().equals(code))
                .findFirst()
                .orElseThrow();
    }
}
