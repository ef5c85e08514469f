package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.importer.Reads.codes;
import static org.freshet.importer.Reads.days;
import static org.freshet.importer.Reads.read;
import static org.freshet.importer.Reads.shown;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.freshet.Fixtures;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Gap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DailyTableTest {
    private static final String PEAKS = "2003=903.5 2004=904.5";

    /** Each year peaks on 14 May. */
    private static double flow(LocalDate day) {
        return day.getMonthValue() == 5 && day.getDayOfMonth() == 14
                ? day.getYear() - 1099.5
                : 40.5 + day.getDayOfMonth();
    }

    private static String table(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        return days(2003, 2004, day -> format.format(day).replace("@", "" + flow(day)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                           | yyyy-MM-dd,@
            Date,Flow                    | M/d/yyyy,@
            Datum;Abfluss                | dd.MM.yyyy;@
            Date,Flow                    | d-MMM-yy,@
            ""                           | yyyyMMdd @
            ""                           | yyyy M d @
            ""                           | d,M,yyyy,@
            ""                           | '01013500' yyyy MM dd @ 'A'
            ""                           | dd MMM yyyy @
            Year,Month,Day,Flow          | yyyy,MMMM,d,@
            Year,DOY,Flow                | yyyy,D,@
            Date,Year,Month,Flow         | yyyy-MM-dd,yyyy,M,@
            time,level (m),discharge     | yyyy-MM-dd'T09:00:00Z',1.25,@
            Date,Time,Q,Quality          | dd/MM/yyyy,09:00,@,'Good'
            site,date,value,unit         | 'Mill',yyyy-MM-dd,@,'cfs'
            date,prcp,temp,q_obs         | yyyy-MM-dd,3.5,11.5,@
            """)
    void readsDatesInEveryForm(String headings, String pattern) {
        AnnualSeries series = read(headings + "\n" + table(pattern));
        assertThat(shown(series)).isEqualTo(PEAKS);
        assertThat(series.observations().get(1).date()).isEqualTo("2004-05-14");
    }

    @Test
    void readsDaysInAnyOrder() {
        List<String> lines = new ArrayList<>(table("yyyy-MM-dd,@").lines().toList());
        Collections.shuffle(lines, new Random(1));
        assertThat(shown(read(String.join("\n", lines)))).isEqualTo(PEAKS);
    }

    @Test
    void readsASpreadsheetsDayNumbers() {
        assertThat(shown(read("Date,Flow\n" + days(2003, 2004, day -> day.toEpochDay() + 25_569 + "," + flow(day)))))
                .isEqualTo(PEAKS);
    }

    @Test
    void dayNumbersNeedNoHeadingAndSurviveInAnAgencyFile() {
        String rows = days(2003, 2004, day -> day.toEpochDay() + 25_569 + "," + flow(day));
        assertThat(shown(read(rows))).isEqualTo(PEAKS);
        assertThat(shown(read("Date,Flow (ML),Bureau QCode\n" + rows + "Total,99999")))
                .isEqualTo(PEAKS);
    }

    @Test
    void dailyFlowsWithoutDatesAreWarnedOf() {
        assertThat(codes(read(days(2003, 2004, day -> "" + day.getDayOfYear()))))
                .contains("looks-daily");
    }

    @Test
    void theAutumnOfAWaterYearLiesInTheYearBefore() {
        String rows = days(
                2003,
                2004,
                day -> day.plusMonths(3).getYear() + "," + day.getMonthValue() + "," + day.getDayOfMonth() + ","
                        + flow(day));
        assertThat(shown(read("Water year,Month,Day,Flow\n" + rows))).isEqualTo(PEAKS);
    }

    @Test
    void twoDigitYearsRunOnThroughTheCenturies() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("d/M/yy");
        AnnualSeries series = read(days(1910, 2015, day -> format.format(day) + ",1"));
        assertThat(series.observations()).hasSize(106);
        assertThat(series.observations().get(0).year()).isEqualTo(1910);
        assertThatThrownBy(() -> read(table("yy/MM/dd,@"))).hasMessageContaining("Write the years in full");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s %02d:00,%s", "%s,%02d:00,%s"})
    void averagesReadingsFinerThanADay(String line) {
        AnnualSeries series = read(days(
                2003,
                2004,
                day -> line.formatted(day, 6, flow(day) - 10) + "\n" + line.formatted(day, 18, flow(day) + 10)));
        assertThat(shown(series)).isEqualTo(PEAKS);
        assertThat(codes(series)).contains("sub-daily");
    }

    @Test
    void aDayListedTwiceMustAgreeWithItself() {
        AnnualSeries repeated = read(table("yyyy-MM-dd,@") + "2003-01-01,41.5");
        assertThat(shown(repeated)).isEqualTo(PEAKS);
        assertThat(codes(repeated)).contains("repeated-day");
        assertThatThrownBy(() -> read(table("yyyy-MM-dd,@") + "2003-01-01,99"))
                .hasMessageStartingWith("Line 732: '2003-01-01' has another value at line 1.");
    }

    @Test
    void aBadDayIsRefusedByLineAndAMissingOneCostsItsYear() {
        String table = table("yyyy-MM-dd,@");
        assertThatThrownBy(() -> read(table.replace("2003-01-03,43.5", "2003-01-03,4x.5")))
                .hasMessageStartingWith("Line 3: '4x.5'");
        String icy = table.replace("2003-01-03,43.5", "2003-01-03,Ice");
        assertThat(read(icy).gaps()).containsExactly(new Gap(2003, "1 of 365 days missing"));
        assertThat(shown(read(icy, draft -> draft.maxMissing = 1))).isEqualTo(PEAKS);
    }

    @Test
    void readsDaysDownAndMonthsAcross() {
        StringBuilder table = new StringBuilder("Year,Day,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n");
        for (int year = 2003; year <= 2004; year++) {
            for (int day = 1; day <= 31; day++) {
                table.append(year).append(',').append(day);
                for (Month month : Month.values()) {
                    boolean exists = day <= month.length(year == 2004);
                    table.append(',').append(exists ? flow(LocalDate.of(year, month, day)) : "");
                }
                table.append('\n');
            }
        }
        assertThat(shown(read(table.toString()))).isEqualTo(PEAKS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM,", "yyyy-MM-dd,", "MMM yyyy,", "MM/yyyy,", "yyyy,M,"})
    void monthlyValuesGiveAnnualOnesWithAWarning(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        String table = days(2001, 2002, day -> day.getDayOfMonth() == 14 ? format.format(day) + flow(day) : "")
                .replaceAll("\n+", "\n");
        assertThat(shown(read(table))).isEqualTo("2001=901.5 2002=902.5");
        assertThat(codes(read(table))).contains("monthly-values");
        assertThat(read(table, draft -> draft.annualMeans = true).values()[0]).isEqualTo((901.5 + 11 * 54.5) / 12);
    }

    @Test
    void twelveMonthlyColumnsAreAChoice() {
        String table = """
                Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec
                2001,4,5,6,70,8,9,3,2,3,4,5,6
                2002,4,5,6,7,80,9,3,1,3,4,5,6
                2003,4,5,6,7,8,,3,2,3,4,5,6
                """;
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(Ambiguity.class)
                .hasMessageContaining("all (taken together), Jan, Feb");
        assertThat(shown(read(table, draft -> draft.column = "all"))).isEqualTo("2001=70 2002=80");
        assertThat(shown(read(table, draft -> draft.column = "May"))).isEqualTo("2001=8 2002=80 2003=8");
    }

    @Test
    void severalPeaksAYearGiveTheLargest() {
        AnnualSeries series =
                read("2001-03-01,5\n2001-05-20,9\n2001-11-02,6\n2002-01-09,7\n2002-04-22,4\n2002-08-30,3");
        assertThat(shown(series)).isEqualTo("2001=9 2002=7");
        assertThat(codes(series)).contains("several-a-year");
    }

    @Test
    void dailyOptionsAreRefusedForAnnualValues() {
        assertThatThrownBy(() -> read("1995,9\n1996,5", draft -> draft.days = 7))
                .hasMessageContaining("A duration needs daily");
    }

    @Test
    void theSampleSaysThatItIsMadeUp() {
        AnnualSeries sample = RecordReader.read(Source.of(Fixtures.samplePath("made-up-daily")), ReadOptions.USUAL);
        assertThat(sample.name()).containsIgnoringCase("made-up");
        assertThat(sample.axisLabel()).isEqualTo("Annual maximum daily mean flow (m³/s)");
        assertThat(sample.gaps()).containsExactly(new Gap(1997, "6 of 365 days missing"));
    }
}
