package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.importer.Reads.codes;
import static org.freshet.importer.Reads.days;
import static org.freshet.importer.Reads.input;
import static org.freshet.importer.Reads.read;
import static org.freshet.importer.Reads.shown;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.importer.text.Decoding;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.QuantityKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which real files of these formats differ from the examples. */
class MoreAgenciesTest {
    private static final String PEAKS =
            "id,monitoring_location_id,parameter_code,unit_of_measure,value,time,water_year,qualifier\n"
                    + "a,USGS-1,00060,ft^3/s,300,1992-11-20,1993,\"['ESTIMATED', 'REGULATED']\"\n"
                    + "b,USGS-1,00065,ft,7.5,1992-11-20,1993,['NOTMAXGH']\n"
                    + "c,USGS-1,00065,ft,8.25,1993-02-01,1993,['GHNOTASSCPKQ']\n"
                    + "d,USGS-1,00060,ft^3/s,900,1901-01-01,1901,\"['MONTHUNKNOWN', 'HISTORIC']\"\n"
                    + "e,USGS-1,00065,ft,14,1901-01-01,1901,\n"
                    + "f,USGS-1,00060,ft^3/s,50,1991-03-10,1991,['LESSTHAN']\n"
                    + "g,USGS-1,00060,ft^3/s,5000,1992-03-10,1992,['DAMFAILURE']\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "usgs-waterdata-peaks.csv",
                "ana-hidroweb.csv",
                "ehyd.csv",
                "hydroportail.csv",
                "nrfa-pot.pt",
                "zrxp-stage.zrx",
                "flike.fld",
                "nve-vardat.txt",
                "ranked-two-blocks.txt",
                "historic-column.csv"
            })
    void savedAgainItIsTheSameSeries(String file) throws IOException {
        byte[] bytes = Files.readAllBytes(Fixtures.resource("inputs/field/" + file));
        String text = new String(bytes, Decoding.isUtf8(bytes) ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1)
                .replace("\r", "");
        AnnualSeries original = input("field/" + file);
        String separator = text.contains(";")
                ? ";"
                : file.endsWith(".csv") || file.endsWith(".pt") ? "," : "(?m)(?<=[0-9]) +(?=[-0-9])";
        List<String> texts = List.of(
                text,
                text.replaceAll(separator, "\t"),
                text.replaceAll(separator, ";"),
                text.replaceAll(separator, "|"));
        List<String> encodings = List.of("UTF-8", "UTF-16", "windows-1252", "UTF-16LE");
        List<String> ends = List.of("\r\n", "\n", "\r");
        for (int i = 0; i < 12; i++) {
            byte[] saved = texts.get(i % 4).replace("\n", ends.get(i / 4)).getBytes(encodings.get((i + i / 4) % 4));
            AnnualSeries again = RecordReader.read(Source.of(file, saved), ReadOptions.USUAL);
            assertThat(again.observations()).as("variant %d", i).isEqualTo(original.observations());
            assertThat(again.unit()).isEqualTo(original.unit());
            assertThat(again.provenance().format())
                    .isEqualTo(original.provenance().format());
        }
    }

    @Test
    void waterDataPeaksTakeTheirWordsAsCodes() {
        AnnualSeries flows = read(PEAKS);
        assertThat(shown(flows)).isEqualTo("1991=50 1993=300");
        assertThat(flows.observations().get(0))
                .returns(true, Observation::historic)
                .returns(null, Observation::date);
        assertThat(flows.systematic().get(0).interval()).isEqualTo(FlowRange.below(50));
        assertThat(codes(flows)).containsExactly("less-than", "regulated");
        assertThat(codes(read(PEAKS.replace("ESTIMATED", "NOVEL")))).contains("unknown-code");
    }

    @Test
    void waterDataStagesAreHistoricIfTheirFlowsAre() {
        AnnualSeries stages = read(PEAKS, draft -> draft.quantity = QuantityKind.LEVEL);
        assertThat(shown(stages)).isEqualTo("1993=8.25");
        assertThat(stages.axisLabel()).isEqualTo("Annual peak stage (ft)");
    }

    @Test
    void dailyWaterDataWithAWaterYearAreStillDaily() {
        String text = "monitoring_location_id,time,value,water_year\n"
                + days(
                        2000,
                        2001,
                        day -> "USGS-1," + day + ",5," + day.plusMonths(3).getYear());
        assertThat(read(text).provenance().format()).isEqualTo("usgs-water-data");
    }

    @Test
    void hidrowebPrefersACheckedMonthAndSumsRain() {
        String headings = IntStream.rangeClosed(1, 31)
                .mapToObj(day -> String.format(Locale.ROOT, "Chuva%02d", day))
                .collect(Collectors.joining(";"));
        StringBuilder text = new StringBuilder("EstacaoCodigo;NivelConsistencia;Data;Maxima;" + headings + "\n");
        for (int month = 12; month >= 1; month--) {
            text.append("7;1;01/" + month + "/2001;80;"
                    + (month == 3 ? "80;" : "1,5;").repeat(Month.of(month).minLength()) + "\n");
        }
        text.append("7;2;01/3/2001;2,5;" + "2,5;".repeat(31));
        AnnualSeries rain = read(text.toString(), draft -> draft.days = 2);
        assertThat(shown(rain)).isEqualTo("2001=5");
        assertThat(rain.axisLabel()).isEqualTo("Annual maximum 2-day depth (mm)");
        assertThat(codes(rain)).contains("higher-peaks");
    }

    @Test
    void ehydMayBeDividedBySpaces() {
        AnnualSeries stages = read("Messstelle:   Dorf\nHZB-Nummer:   2\nPegelnullpunkt:\n gültig seit:   Höhe:\n"
                + "  01.01.1970   402,15\n  15.03.1999   401,15\n"
                + "Exportzeitreihe:   (1,Wasserstand,I,Mit,T,1)\nEinheit:   [cm]\nWerte:\n"
                + days(
                        2001,
                        2001,
                        day -> day.getDayOfMonth() + "." + day.getMonthValue() + ".2001 00:00:00     "
                                + day.getDayOfYear())
                + "01.01.2002 00:00:00     Lücke");
        assertThat(shown(stages)).isEqualTo("2001=365");
        assertThat(stages).returns(QuantityKind.LEVEL, AnnualSeries::kind).returns("cm", AnnualSeries::unit);
        assertThat(codes(stages)).contains("datum-changed");
    }

    @Test
    void hydroportailMillimetresAreStages() {
        AnnualSeries stages = read("\"Date (TU)\",\"Valeur (en mm)\",\"Statut\"\n"
                + days(2001, 2001, day -> day + "T01:00:00.000Z,100,16\n" + day + "T09:00:00.000Z,300,16"));
        assertThat(shown(stages)).isEqualTo("2001=200");
    }

    @Test
    void zrxpKeepsItsSeriesApart() {
        String text = block("1", "Q", "m³/s", "5") + block("1", "W", "cm", "80") + block("2", "Q", "m³/s", "7");
        assertThat(shown(read(text, draft -> draft.station = "2"))).isEqualTo("2001=7");
        assertThat(read(text, draft -> {
                    draft.station = "1";
                    draft.column = "W";
                }))
                .returns("2001=80", Reads::shown)
                .returns(QuantityKind.LEVEL, AnnualSeries::kind);
        assertThat(read(block("1", "Q", "m³/s", "555") + "20020101000000 5").gaps())
                .extracting(Gap::year)
                .contains(2001);
    }

    @Test
    void thresholdPeaksNameTheMildTheBrokenAndTheRejected() {
        AnnualSeries series = read("""
                [POT Details]
                Record Period,01 Oct 1990,30 Sep 1993
                Threshold,20
                [End]
                [POT Rejected]
                01 Oct 1990,31 Dec 1990
                [End]
                [POT Values]
                15 Nov 1990,99,1.4
                14 Jan 1991,26,0.8
                26 Jan 1993,51,1.7
                [End]
                """);
        assertThat(shown(series)).isEqualTo("1990=26 1992=51");
        assertThat(series.systematic().get(0).flags()).containsExactly("92 days missing");
        assertThat(series.gaps()).containsExactly(new Gap(1991, "no peak over the threshold"));
        assertThat(codes(series)).contains("gap-in-season", "mild-years-missing");
    }

    @Test
    void oldGrdcPassesOverAnEmptyColumn() {
        String text = "# GRDC-No.: 1\nYYYY-MM-DD;hh:mm; Original; Calculated; Flag\n"
                + days(2001, 2001, day -> day + ";--:--; -999.000; " + day.getMonthValue() + ".500; 1");
        assertThat(shown(read(text))).isEqualTo("2001=12.5");
    }

    @Test
    void anAustralianExtremeFromTheModelIsNamed() {
        String text = "Date,Flow (ML),Bureau QCode\n"
                + days(2001, 2001, day -> day + (day.getDayOfYear() == 99 ? ",70,G" : ",5,A"));
        assertThat(codes(read(text))).contains("gap-filled");
        assertThat(codes(read(text, draft -> draft.extreme = Extreme.LOW_FLOW))).doesNotContain("gap-filled");
    }

    @Test
    void canadianLevelsAreReadWhenAskedFor() {
        String text = " ID,PARAM,Date,Value,SYM\n"
                + days(2001, 2001, day -> "08A,1," + day + ",50,\n08A,2," + day + ",-0.25,");
        AnnualSeries levels = read(text, draft -> draft.quantity = QuantityKind.LEVEL);
        assertThat(shown(levels)).isEqualTo("2001=-0.25");
        assertThat(levels.axisLabel()).isEqualTo("Annual maximum daily mean level (m)");
    }

    private static String block(String station, String parameter, String unit, String value) {
        return "#ZRXPVERSION3014|*|SANR" + station + "|*|\n#CNAME" + parameter + "|*|CUNIT" + unit
                + "|*|RINVAL555|*|\n#LAYOUT(timestamp,value)|*|\n"
                + days(2001, 2001, day -> day.toString().replace("-", "") + "000000 " + value);
    }
}
