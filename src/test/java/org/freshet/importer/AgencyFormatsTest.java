package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.importer.Reads.codes;
import static org.freshet.importer.Reads.days;
import static org.freshet.importer.Reads.input;
import static org.freshet.importer.Reads.read;
import static org.freshet.importer.Reads.shown;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.freshet.Fixtures;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgencyFormatsTest {
    private static final String PEAKS = """
            #  USGS 00000001 MILL CREEK NEAR EXAMPLE, XX
            agency_cd\tsite_no\tpeak_dt\tpeak_tm\tpeak_va\tpeak_cd\tgage_ht
            5s\t15s\t10d\t6s\t8s\t33s\t8s
            USGS\t00000001\t1890-00-00\t\t9000\t7,Bm\t
            USGS\t00000001\t1950-11-00\t\t500\tBd\t
            USGS\t00000001\t1952-09-30\t\t20\t4\t
            USGS\t00000001\t1952-10-01\t\t800\t6,8\t
            USGS\t00000001\t1954-03-01\t\t7000\t3\t
            USGS\t00000001\t1955-03-01\t\t\t\t4.2
            USGS\t00000001\t1956-03-01\t\t600\tO\t
            USGS\t00000001\t1957-03-01\t\t700\tC\t
            """;

    private static double flow(LocalDate day) {
        return day.getDayOfYear() == 100 ? day.getYear() - 1099.5 : 4.5;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bom-hrs.csv             | bom-hrs    | Example Creek at Mill (000001) | ML/day
            grdc_Q_Day.Cmd.txt      | grdc       | EXAMPLE at MÜHLBACH (0000001)  | m3/s
            nrfa-gdf.csv            | nrfa-daily | Example at Mill (99001)        | m3/s
            nrfa.am                 | nrfa-am    | NRFA station 99001             | m3/s
            wsc-daily.csv           | wsc-daily  | 00XX001                        | m3/s
            wsc-annual-extremes.csv | wsc-annual | 00XX001                        | m3/s
            french.csv              | table      | french                         | m3/s
            """)
    void nameAndUnitComeAlong(String file, String format, String name, String unit) {
        AnnualSeries series = input(file);
        assertThat(List.of(series.provenance().format(), series.name(), series.unit()))
                .containsExactly(format, name, unit);
    }

    @Test
    void usgsCodesDecideWhatAFitUses() {
        AnnualSeries series = read(PEAKS);
        List<Observation> peaks = series.observations();

        assertThat(series.name()).isEqualTo("MILL CREEK NEAR EXAMPLE, XX (00000001)");
        assertThat(shown(series)).isEqualTo("1951=500 1952=20 1953=800 1957=700");
        assertThat(peaks.get(0))
                .isEqualTo(
                        Observation.of(1890, 9000).withFlags(List.of("7", "Bm")).withHistoric(true));
        assertThat(peaks.get(2).interval()).isEqualTo(FlowRange.below(20));
        assertThat(peaks.get(3).interval()).isEqualTo(FlowRange.above(800));
        assertThat(peaks.get(4).exclusion()).contains("dam failure");
        assertThat(series.gaps()).extracting(Gap::year).containsExactly(1955);
        assertThat(codes(series)).contains("less-than", "greater-than", "regulated", "urbanised");
        assertThat(read(PEAKS.replace('\t', ';')).observations()).isEqualTo(peaks);
    }

    @Test
    void watstoreCodesTouchTheFlowAndStationsShareAFile() {
        String cards = """
                N00000001       Upper Creek
                300000001       19611009    2786               3.18
                300000001       1963        4.502Bm
                N00000002       Lower Creek
                300000002       19620401  125007
                300000002       19630401   1250
                """;
        assertThatThrownBy(() -> read(cards)).hasMessageContaining("00000001 Upper Creek, 00000002 Lower Creek");
        AnnualSeries upper = read(cards.replace("    4.502Bm", "   4.502Bm"), draft -> draft.station = "upper");
        assertThat(shown(upper)).isEqualTo("1962=278 1963=4.5");
        assertThat(upper.observations().get(1).flags()).containsExactly("2", "Bm");
        assertThat(shown(read(cards, draft -> draft.station = "2"))).isEqualTo("1963=1250");
    }

    @Test
    void usgsDailyTakesEachStationsMeanFlowAndItsYearStart() {
        String file = "agency_cd\tsite_no\tdatetime\t1_00010_00003\t2_00060_00001\t3_00060_00003\t3_00060_00003_cd\n"
                + "5s\t15s\t20d\t14n\t14n\t14n\t10s\n"
                + days(2003, 2004, day -> "USGS\t00000001\t" + day + "\t12\t9999\t" + flow(day) + "\tA:e")
                + "#\nagency_cd\tsite_no\tdatetime\t4_00060_00003\t4_00060_00003_cd\n5s\t15s\t20d\t14n\t10s\n"
                + days(2003, 2004, day -> "USGS\t00000002\t" + day + "\t" + 2 * flow(day) + "\tA");
        AnnualSeries first = read(file, draft -> draft.station = "00000001");
        assertThat(shown(first)).isEqualTo("2004=904.5");
        assertThat(first.observations().get(0).flags()).containsExactly("e");
        assertThat(shown(read(file, draft -> draft.station = "00000002"))).isEqualTo("2004=1809");

        AnnualSeries lows = first.withExtreme(Extreme.LOW_FLOW);
        assertThat(lows.daily().rule().yearStart()).isEqualTo(MonthDay.of(4, 1));
        assertThat(lows.annualMeans().daily().rule().yearStart()).isEqualTo(MonthDay.of(10, 1));
        AnnualSeries fromJuly = ReadOptions.USUAL
                .with(draft -> draft.yearStart = MonthDay.of(7, 1))
                .applyTo(first);
        assertThat(fromJuly.withExtreme(Extreme.LOW_FLOW).daily().rule().yearStart())
                .isEqualTo(MonthDay.of(7, 1));
    }

    @Test
    void waterDataKeepsOnlyMeanFlows() {
        String row = "-86.8,USGS-00000001,%s,%s,%s,%s,ft^3/s,\"['ESTIMATED']\"";
        List<String> lines = new ArrayList<>(days(
                        2003,
                        2004,
                        day -> String.join(
                                "\n",
                                row.formatted("00060", "00003", day, flow(day)),
                                row.formatted("00060", "00001", day, 5000),
                                row.formatted("00065", "00003", day, 7000)))
                .lines()
                .toList());
        Collections.shuffle(lines, new Random(1));
        AnnualSeries series = read("x,monitoring_location_id,parameter_code,statistic_id,time,value,unit_of_measure,"
                + "qualifier\n" + String.join("\n", lines));
        assertThat(shown(series)).isEqualTo("2004=904.5");
        assertThat(series.unit()).isEqualTo("cfs");
        assertThat(series.observations().get(0).flags()).containsExactly("ESTIMATED");
    }

    @Test
    void theCanadianDailyLayoutsAgree() {
        StringBuilder byMonths = new StringBuilder(" ID,PARAM,TYPE,YEAR,DD");
        Arrays.stream(Month.values())
                .forEach(month -> byMonths.append("," + month.name().substring(0, 3) + ",SYM"));
        for (int day = 1; day <= 31; day++) {
            byMonths.append("\n00XX001,1,1,2004," + day);
            for (Month month : Month.values()) {
                byMonths.append(day <= month.length(true) ? "," + flow(LocalDate.of(2004, month, day)) + ",B" : ",,");
            }
        }
        List<String> files = List.of(
                byMonths.toString(),
                " ID,PARAM,YEAR,DD,Value,SYM\n"
                        + days(2004, 2004, day -> "00XX001,1,2004," + day.getDayOfYear() + "," + flow(day) + ",B"),
                " ID,Date,Parameter/Paramètre,Value/Valeur,Symbol/Symbole\n"
                        + days(
                                2004,
                                2004,
                                day -> "00XX001," + day + ",discharge/débit," + flow(day) + ",B\n00XX001," + day
                                        + ",water level/niveau,999,"));
        for (String file : files) {
            assertThat(read(file).observations())
                    .containsExactly(Observation.of(2004, 904.5)
                            .withDate(LocalDate.of(2004, 4, 9))
                            .withFlags(List.of("B")));
        }
    }

    @Test
    void canadianInstantaneousPeaksAreNotDailyMeans() {
        AnnualSeries series = read("""
                 ID,PARAM,Year,TIMEZONE,HH:MM,MM--DD,MAX,SYM,HH:MM,MM--DD,MIN,SYM
                00XX001,1,1995,EST,14:30,05--14,908.5,E,,,,
                00XX001,1,1996,EST,02:00,04--02,555.5,,,,,
                """);
        assertThat(shown(series)).isEqualTo("1995=908.5 1996=555.5");
        assertThat(series.observations().get(0).date()).isEqualTo("1995-05-14");
        assertThat(codes(series)).isEmpty();
        assertThat(codes(input("wsc-annual-extremes.csv"))).containsExactly("daily-not-peak");
    }

    @Test
    void theBritishWaterYearStartsAtNine() {
        AnnualSeries series =
                read("[AM Values]\n1999-10-01 08:45:00Z, 5.100, 1.2\n1999-10-01 09:00:00Z, 7.200, 1.2\n[END]");
        assertThat(shown(series)).isEqualTo("1998=5.1 1999=7.2");
        assertThat(input("nrfa.am").observations().stream().filter(peak -> peak.exclusion() != null))
                .extracting(Observation::year)
                .containsExactly(1993, 1994);
    }

    @Test
    void anIntervalTableLosesNothing() {
        String table = """
                year,low,high,threshold_low,threshold_high,gauged
                1900,0,500,500,inf,no
                1901,600,1350,500,inf,no
                1902,0,500,500,inf,no
                1903,0,inf,inf,inf,no
                1904,0,300,300,inf,no
                1905,80,80,0,inf,no
                1906,120,120,0,inf,yes
                1907,0,20,20,inf,yes
                1908,400,inf,20,400,yes
                """;
        AnnualSeries series = read(table);
        assertThat(series.periods())
                .containsExactly(new PerceptionPeriod(1900, 1902, 500), new PerceptionPeriod(1904, 1904, 300));
        assertThat(series.gaps()).containsExactly(new Gap(1903, "no information"));
        assertThat(series.observations())
                .containsExactly(
                        Observation.of(1901, 900)
                                .withInterval(new FlowRange(600, 1350))
                                .withHistoric(true),
                        Observation.of(1905, 80)
                                .withPerception(FlowRange.above(0))
                                .withHistoric(true),
                        Observation.of(1906, 120),
                        Observation.of(1907, 20)
                                .withInterval(FlowRange.below(20))
                                .withPerception(FlowRange.above(20)),
                        Observation.of(1908, 400)
                                .withInterval(FlowRange.above(400))
                                .withPerception(new FlowRange(20, 400)));
        assertThatThrownBy(() -> read(table.replace("600,1350", "1350,600")))
                .hasMessageStartingWith("Line 3, year 1901: the flow interval is upside down");
    }

    @Test
    void realUsgsFilesBringTheirNamesAndCodes() {
        AnnualSeries patuxent =
                RecordReader.read(Source.of(Fixtures.shared("inputs/usgs/patuxent-peaks.txt")), ReadOptions.USUAL);
        assertThat(patuxent.name()).isEqualTo("PATUXENT RIVER NEAR BOWIE, MD (01594440)");
        assertThat(codes(patuxent)).contains("greater-than", "regulated").doesNotContain("repeated-year");
    }
}
