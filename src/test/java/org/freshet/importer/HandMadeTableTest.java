package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.importer.Reads.codes;
import static org.freshet.importer.Reads.read;
import static org.freshet.importer.Reads.shown;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the layouts below, ¶ ends a line and → is a tab. */
class HandMadeTableTest {
    private static String text(String layout) {
        return layout.replace('¶', '\n').replace('→', '\t');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1995,908¶1996,555¶1997,1470¶1998,731",
                "1995 908¶1996 555¶1997 1470¶1998 731",
                "1995: 908¶1996: 555¶1997: 1470¶1998: 731",
                "1995,908,¶1996,555,¶1997,1470,¶1998,731,",
                "1995,908, E¶1996,555, E¶1997,1470, B¶1998,731, E",
                "Mill Creek, 1900-2020¶¶,1995,908,¶,1996,555,¶,1997,1470,¶,1998,731,",
                "1995 908¶1996→555¶  1997   1470 ¶1998 731",
                "1995, 908¶1996, 555¶1997, 1,470¶1998, 731",
                "1995;908¶1996;555¶1997;1.470¶1998;731",
                "1995;908,0¶1996;555,0¶1997;1'470,0¶1998;731,0",
                "1995   908¶1996   555¶1997   1 470¶1998   731",
                "908,1995¶555,1996¶1470,1997¶731,1998",
                "\"Year\",\"Flow\"¶\"1995\",\"908\"¶\"1996\",\"555\"¶\"1997\",\"1,470\"¶\"1998\",\"731\"",
                "Year,\"Peak¶flow\"¶1995,908¶1996,555¶1997,1470¶1998,731",
                "```¶| Year | Flow |¶|---|---:|¶| 1995 | 908 |¶| 1996 | 555 |¶| 1997 | 1470 |¶| 1998 | 731 |¶```",
                "sep=;¶Jahr;Abfluss¶1995;9,08E+02¶1996;5,55E+02¶1997;1,47E+03¶1998;7,31E+02¶;¶;",
                "Station,12345¶Area,450¶Exported,2024-01-01¶¶Year,Flow¶1995,908¶1996,555¶1997,1470¶1998,731",
                "Station,12345¶Area,450¶Flow,Year¶908,1995¶555,1996¶1470,1997¶731,1998",
                "1995-1998¶Year,Flow¶1995,908¶1996,555¶¶1997,1470¶1998,731¶Total,3664¶¶2024-05-01¶1 Estimated",
                "2024-01-01¶¶Year,Flow¶1995.0,908.0¶1996.0,555.0¶1997.0,1470.0¶1998.0,731.0",
                "Year→Flow¶1,995→908¶1,996→555¶1,997→1,470¶1,998→731",
                "Year,Flow¶95,908¶96,555¶97,1470¶98,731",
                "WY1995,908¶WY1996,555¶WY 1997,1470¶WY1998,731",
                "1994/1995→908¶1995/1996→555¶1996/1997→1470¶1997/1998→731",
                "94/95,908¶95/96,555¶96/97,1470¶97/98,731",
                "14/03/1995,908¶02/04/1996,555¶03/03/1997,1470¶30/12/1998,731",
                "3/14/95,908¶4/2/96,555¶3/3/97,1470¶12/30/98,731",
                "19950314,908¶19960402,555¶19970303,1470¶19981230,731",
                "14 Mar 1995 908¶2 Apr 1996 555¶3 Mar 1997 1470¶30 Dec 1998 731",
                "\"Mar 14, 1995\",908¶2-Apr-96,555¶3 de marzo de 1997,1470¶30 décembre 1998,731",
                "Date,Q¶34772,908¶35157,555¶35492,1470¶36159,731",
                "Year,Month,Day,Peak¶1995,3,14,908¶1996,4,2,555¶1997,3,3,1470¶1998,12,30,731",
                "Water year,Date,Peak¶1995,1994-11-14,908¶1996,1996-04-02,555¶1997,1997-03-03,1470¶1998,1997-12-30,731",
                "Year,Flow,Rank,P,T¶1995,908,2,0.4,2.5¶1996,555,4,0.8,1.25¶1997,1470,1,0.2,5¶1998,731,3,0.6,1.67",
                "Year,Mill Creek,m,T¶1995,908,2,2.5¶1996,555,4,1.25¶1997,1470,1,5¶1998,731,3,1.67",
                "1,1995,908¶2,1996,555¶3,1997,1470¶4,1998,731",
                ",year,q¶0,1995,908¶1,1996,555¶2,1997,1470¶3,1998,731",
                "#,Year,Flow¶1,1995,908¶2,1996,555¶3,1997,1470¶4,1998,731",
                "# year stage flow¶1995 3.1 908¶1996 2.5 555¶1997 4.4 1470¶1998 2.9 731",
                "Water year Gage height (ft) Peak flow (cfs)¶1995 3.1 908¶1996 2.5 555¶1997 4.4 1470¶1998 2.9 731",
                "Año;Nivel (m);Caudal máximo¶1995;3,1;908¶1996;2,5;555¶1997;4,4;1.470¶1998;2,9;731¶Media;3,2;916",
                "Ano;Cota;Vazão¶1995;3,1;908¶1996;2,5;555¶1997;4,4;1470¶1998;2,9;731",
                "→→→¶→Year→→Flow¶→1995→→908¶→1996→→555¶→1997→→1470¶→1998→→731¶→Mean 1995-1998→→916",
                "Station,Year,Flow¶0123,1995,908¶0123,1996,555¶0123,1997,1470¶0123,1998,731",
                "Year,Flow,Note¶1995,908¶1996,555,\"gauge moved, 12 May\"¶1997,1470¶1998,731,",
                "Year,Flow¶1995,908¶1996,555¶Year,Flow¶1997,1470¶1998,731",
                "1995 908 1997 1470¶1996 555 1998 731",
                "Year,Flow,,Year,Flow¶1995,908,,1998,731¶1996,555,,Mean,916¶1997,1470,,,",
                "Title¶¶Year,1995,1996,1997,1998¶Stage,3.1,2.5,4.4,2.9¶Flow,908,555,1470,731",
                "1995 1996 1997 1998¶908 555 1470 731",
                "Year  Stage  Flow¶1995    3.1   908¶1996          555¶1997    4.4  1470¶1998    2.9   731",
                "Year  Flow  Stage¶1994          3.0¶1995   908    3.1¶1996   555    2.5¶1997  1470    4.4¶1998   731",
                "year,flow¶1995,908 cfs¶1996,555cfs¶1997,１４７０¶1998,731 (e)",
            })
    void readsYearsAndFlows(String layout) {
        assertThat(shown(read(text(layout)))).isEqualTo("1995=908 1996=555 1997=1470 1998=731");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            908¶555¶1470                                  | 908 555 1470
            Peak flow, cfs¶7,170¶980¶5,130                | 7170 980 5130
            7,170¶980¶5,130¶12,400¶1,250,000              | 7170 980 5130 12400 1250000
            1 470¶908¶2 330                               | 1470 908 2330
            Débit¶908,5¶555,25¶1470,5                     | 908.5 555.25 1470.5
            1947,5¶1965,2¶2001,1¶2361,4                   | 1947.5 1965.2 2001.1 2361.4
            7,170, 980, 5,130                             | 7170 980 5130
            7,170 980 5,130                               | 7170 980 5130
            908,555,731,704                               | 908 555 731 704
            908;555,5;731                                 | 908 555.5 731
            1947 2061 1965 2001                           | 1947 2061 1965 2001
            Flows→908→555→731                             | 908 555 731
            1947¶2061¶1965¶2001                           | 1947 2061 1965 2001
            908 555 731 704¶595 672 1090 1330¶1370 1410   | 908 555 731 704 595 672 1090 1330 1370 1410
            Rank,Flow,T¶1,1470,4¶2,908,2¶3,555,1.33¶Mean,977.7, | 1470 908 555
            1,908¶2,555¶3,731¶4,704                       | 908 555 731 704
            Q¶NA¶908¶-999¶555¶731¶Source: survey of 1999  | 908 555 731
            1990,1995¶1991,2010¶1992,1987¶1993,1996       | 1990=1995 1991=2010 1992=1987 1993=1996
            1950,908¶1962,555¶1977,731                    | 1950=908 1962=555 1977=731
            year,flow¶1,908¶2,555¶3,731                   | 1=908 2=555 3=731
            year,flow¶1998,908¶1997,555¶1996,0            | 1998=908 1997=555 1996=0
            year,flow¶1995,5.450¶1996,3.920               | 1995=5.45 1996=3.92
            year,flow¶1995,908                            | 1995=908
            2000-01,908¶2001-02,555¶2002-03,731           | 2001=908 2002=555 2003=731
            Year,Rainfall (mm)¶1995,908¶1996,555          | 1995=908 1996=555
            """)
    void readsOtherShapes(String layout, String expected) {
        assertThat(shown(read(text(layout)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,flow¶1995,908¶1996,12O0¶1997,731                 | Line 3: '12O0' is not a number
            year,flow¶1995,120O¶1996,555¶1997,731                 | Line 2: '120O'
            year,flow¶1995,908¶1996,555¶1997,#DIV/0!              | Line 4: '#DIV/0!'
            year,flow¶1995,inf¶1996,555¶1997,731                  | Line 2: 'inf'
            year,flow¶1995,1e999¶1996,555¶1997,731                | Line 2: '1e999'
            year,flow¶1995,12k¶1996,555¶1997,731                  | Line 2: '12k'
            12O0¶908¶555                                          | Line 1: '12O0'
            flow¶908¶555¶12O0                                     | Line 4: '12O0'
            flow¶approx 12¶908¶555                                | Line 2: 'approx 12'
            flow¶#DIV/0!¶908¶555                                  | Line 2: '#DIV/0!'
            flow¶908¶lots¶555                                     | Line 3: 'lots'
            908 12O0 555 731                                      | Line 1, cell 2: '12O0'
            year,flow¶19O5,908¶1996,555¶1997,731                  | Line 2: '19O5' is not a year
            19O5,908¶1996,555¶1997,731                            | Line 1: '19O5' is not a year
            year,flow¶1995,908¶1996,555¶1997,7¶l998,731           | Line 5: 'l998' is not a year
            year,flow¶1995,908¶19966,555¶1997,7¶1998,731          | Line 3: '19966' is not a year
            year,flow¶1995 908¶1996,555¶1997,731¶1998,704         | Line 2: '1995 908' is not a year
            1995 908 1996 555 1997 1470 1998 731                  | count up like years
            Year,Upper,Lower (cfs)¶1995,908,1200¶1996,555,760     | Upper, Lower (cfs). Choose
            year,flow¶,908¶1996,555¶1997,731                      | Line 2: an empty cell is not a year
            year,flow¶1995,908¶1996,1,470¶1997,731                | Line 3 has more cells
            year,flow¶1995,908,5¶1996,555,5¶1997,731,5            | Line 2 has more cells
            1995 908¶1996 1 470¶1997 731                          | Line 2 has more cells
            year flow stage¶1995 908 3.1¶1996 2.5¶1997 731 2.9    | Line 3 has fewer values
            1995;908,5¶1996;555.5¶1997;731,5                      | '555.5' is not a number with a decimal comma
            1995,908 cfs¶1996,55 m3/s                             | Line 2: '55 m3/s' is in another unit
            Year,"Peak¶flow"¶1995,908¶1996,x                      | Line 4: 'x'
            14/03/1995,9¶03/24/1996,5¶25/03/1997,7                | Line 2: '03/24/1996'
            1995-02-30,9¶1996-03-01,5¶1997-03-01,7                | Line 1: '1995-02-30'
            1990¶1991¶1992¶1993¶1994¶1995                         | count up like years
            year,flow¶1995,9¶1996,5¶Lower¶year,flow¶1995,3¶1996,4 | same years starts at line 6
            year,flow                                             | No flows were found
            year,flow¶1995,¶1996,NA                               | No flows were found
            year,stage,flow¶1995,3.1,¶1996,2.5,                   | No flows were found
            <html><table>                                         | a web page
            7,170¶5,130¶8,130                                     | decimal
            Jahr;Q¶1995;7.171¶1996;5.132                          | decimal
            1995→7.170¶1996→5.130                                 | decimal
            01/06/1995,908¶02/11/1996,555                         | day or the month first
            Year,Upper,Lower¶1995,908,1200¶1996,555,760           | Upper, Lower. Choose one
            Year,1001,1002¶1995,908,1200¶1996,555,760             | 1001, 1002. Choose one
            Year,Max,Min¶1995,908,12¶1996,555,7                   | Max, Min. Choose one
            Year,Flow,Year,Flow¶1995,9,1995,8¶1996,5,1996,7       | Flow (column 2), Flow (column 4)
            →Upper→→Lower¶Year→Flow→Stage→Flow¶1995→9→1.2→8¶1996→5→1.1→7 | Upper Flow, Lower Flow
            Station,1995,1996,1997¶Upper,9,5,7¶Lower,8,7,9        | Upper, Lower. Choose one
            site,year,flow¶A,1995,9¶A,1996,5¶B,1995,8¶B,1996,7    | A, B. Choose one
            Mill,1995,9¶Mill,1996,5¶Ford,1995,8¶Ford,1996,7       | Mill, Ford. Choose one
            """)
    void refusesWhatItCannotBeSureOf(String layout, String message) {
        assertThatThrownBy(() -> read(text(layout))).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1995,908¶1996,-5¶1997,731                                  | negative-flow        | -5 in 1996
            1995,908¶1996,555¶1996,731¶1997,704                        | repeated-year        | 1996
            1995,908¶1996,55550¶1997,731¶1998,704¶1999,1470¶2000,595   | suspect-value        | 55,550 in 1996
            1995,908¶1996,NA¶1997,NA¶1998,731¶1999,NA                  | years-left-out       | 1996–1997, 1999 (
            1995,908¶1996,Ice¶1997,731                                 | years-left-out       | marked 'Ice'
            year,minimum flow¶1995,9¶1996,5                            | looks-like-low-flows | choose low flows
            Annual low flows¶year,flow¶1995,9¶1996,5                   | looks-like-low-flows | Annual low flows
            1995,908¶1996,<5¶1997,731                                  | inexact-flow         | limit
            1995,908¶1996,555¶,1463                                    | rows-not-read        | line 3
            1995,908¶#1996,555¶1997,731                                | rows-not-read        | line 2
            7.171¶5.132¶8.130                                          | decimal-mark         | decimal comma
            1¶5¶3¶9¶2¶8¶4¶4¶7¶43                                       | total-row            | left out
            1¶5¶3¶9¶2¶8¶4¶4¶18¶6                                       | total-row            | the mean
            """)
    void warnsAndNamesTheValue(String layout, String code, String words) {
        assertThat(SeriesWarnings.of(read(text(layout))))
                .anySatisfy(warning -> assertThat(warning.code() + " " + warning.message())
                        .startsWith(code)
                        .contains(words));
    }

    @Test
    void anOrdinaryYearAmongDryOnesIsNotSuspect() {
        assertThat(codes(read("0.002 0 0.001 0.2 0 0.003 0 0.5 0.3 0.9 0.4"))).isEmpty();
    }

    @Test
    void eachChoiceOfAnAmbiguitySettlesIt() {
        Source source = Source.text("pasted", text("Year→Upper→Lower¶1995→7,170→1,200¶1996→5,130→1,760"));
        Ambiguity columns = ambiguity(source, ReadOptions.USUAL);
        assertThat(columns.firstLines()).first().isEqualTo("Year\tUpper\tLower");
        assertThat(columns.choices().get(1).preview()).containsExactly("1,200", "1,760");

        Ambiguity marks = ambiguity(source, columns.choices().get(1).options());
        assertThat(marks.choices().stream().map(choice -> shown(RecordReader.read(source, choice.options()))))
                .containsExactly("1995=1200 1996=1760", "1995=1.2 1996=1.76");
    }

    @Test
    void anyColumnCanBeChosenByNameOrNumber() {
        String table = text("Year,Stage (m),Discharge (cumec)¶1995,3.81,908¶1996,3.13,555");
        assertThat(shown(read(table, draft -> draft.column = "stage"))).isEqualTo("1995=3.81 1996=3.13");
        assertThat(read(table, draft -> draft.column = "2").axisLabel()).isEqualTo("Stage (m)");
        assertThat(read(table).axisLabel()).isEqualTo("Discharge (m³/s)");
        assertThatThrownBy(() -> read(table, draft -> draft.column = "Depth"))
                .hasMessage("There is no column 'Depth'. Choose from Year, Stage (m), Discharge (cumec).");
    }

    @Test
    void titleUnitFlagsCausesAndDatesComeAlong() {
        AnnualSeries paste = Reads.input("spreadsheet-paste.txt");
        assertThat(paste.name()).isEqualTo("Mill Creek at Example");
        assertThat(paste.unit()).isEqualTo("cfs");
        assertThat(paste.observations().get(0).date()).isEqualTo("1995-04-01");
        assertThat(paste.provenance().assumptions()).anyMatch(note -> note.contains("line 20 ('Mean"));
        assertThat(codes(paste)).isEmpty();
        assertThat(Reads.input("flags.csv").observations().stream().flatMap(each -> each.flags().stream()))
                .containsExactly("E", "B", "*");

        Observation first = read(text("Year,Date,Flow,Code,Cause¶1995,14 May,908,E,rain¶1996,2 Apr,555,,snow"))
                .observations()
                .get(0);
        assertThat(first)
                .isEqualTo(Observation.of(1995, 908)
                        .withDate(LocalDate.of(1995, 5, 14))
                        .withFlags(List.of("E"))
                        .withLabel("rain"));
    }

    @Test
    void lenientReadingKeepsBadRowsAsTyped() {
        Reading reading = RecordReader.readLeniently(
                Source.text("pasted", text("1995→908¶1996→12O0¶19x7→731¶1998→704¶1999→595")), ReadOptions.USUAL);
        assertThat(shown(reading.series())).isEqualTo("1995=908 1998=704 1999=595");
        assertThat(reading.unread().stream().map(row -> row.position() + " " + row.year() + " " + row.flow()))
                .containsExactly("1 1996 12O0", "2 19x7 731");
    }

    @Test
    void peaksWithDatesFollowTheYearStart() {
        String peaks = text("1995-03-01,9¶1995-11-20,5¶1997-02-01,7");
        assertThat(codes(read(peaks))).contains("repeated-year");
        assertThat(shown(read(peaks, draft -> draft.yearStart = MonthDay.of(10, 1))))
                .isEqualTo("1995=9 1996=5 1997=7");
    }

    @Test
    void unitsAreNamedAndConverted() {
        String table = text("year,flow (cfs)¶1995,1000¶1996,500");
        assertThat(read(table, draft -> draft.toUnit = "m3/s").values()[0]).isCloseTo(28.316846592, within(1e-9));
        assertThat(codes(read(table, draft -> draft.unit = "l/s"))).containsExactly("unit-renamed");
        assertThat(read(text("year,flow (1000 cfs)¶1995,1¶1996,5")).unit()).isEqualTo("1000 cfs");
        assertThatThrownBy(() -> read("9\n5", draft -> draft.toUnit = "cfs")).hasMessageContaining("Name it first");
    }

    private static Ambiguity ambiguity(Source source, ReadOptions options) {
        return org.junit.jupiter.api.Assertions.assertThrows(Ambiguity.class, () -> RecordReader.read(source, options));
    }
}
