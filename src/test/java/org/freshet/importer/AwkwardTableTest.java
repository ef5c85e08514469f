package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.junit.jupiter.api.Test;

/** Made-up tables that could be misread without a word. */
class AwkwardTableTest {
    @Test
    void twoDigitYearsMayPassTheTurnOfTheCentury() {
        assertThat(Reads.shown(Reads.read("Year,Flow\n98,120\n99,340\n00,95\n01,210\n")))
                .isEqualTo("1998=120 1999=340 2000=95 2001=210");
        assertThat(Reads.shown(Reads.read("Year,Flow\n1,120\n2,340\n3,95\n"))).isEqualTo("1=120 2=340 3=95");
    }

    @Test
    void twoDigitYearsAmongFullOnesAreRefused() {
        assertThatThrownBy(() -> Reads.read("Year,Flow\n97,77\n98,120\n99,340\n2000,95\n2001,210\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Line 2: '97'");
    }

    @Test
    void aTableRunsAcrossEvenIfAFlowLooksLikeAYear() {
        assertThat(Reads.shown(Reads.read("Year,1990,1991,1992,1993\nFlow,1230,980,2450,1710\n")))
                .isEqualTo("1990=1230 1991=980 1992=2450 1993=1710");
    }

    @Test
    void yearsMayHaveExponents() {
        assertThat(Reads.shown(Reads.read("1.990000e+03 1.2e+02\n1.991000e+03 3.45e+03\n1.992000e+03 9.5e+01\n")))
                .isEqualTo("1990=120 1991=3450 1992=95");
    }

    @Test
    void aDayMayBeHeadedDa() {
        String days = Reads.days(
                1990,
                1991,
                day -> day.getYear() + " " + day.getMonthValue() + " " + day.getDayOfMonth() + " "
                        + (day.getDayOfYear() + 0.5));

        assertThat(Reads.shown(Reads.read("YR MO DA Q\n" + days))).isEqualTo("1990=365.5 1991=365.5");
    }

    @Test
    void aDryCellIsMissingAndThatIsPointedOut() {
        String days = Reads.days(1990, 1991, day -> day + "," + (day.getDayOfYear() == 200 ? "Dry" : "4.5"));
        AnnualSeries daily = Reads.read("Date,Flow\n" + days, draft -> draft.maxMissing = 5);

        assertThat(Reads.codes(daily)).contains("dry-not-zero");
        assertThat(Reads.codes(Reads.read("1990,3\n1991,dry\n1992,4\n"))).contains("dry-not-zero");
        assertThat(Reads.codes(Reads.read("1990,3\n1991,ice\n1992,4\n"))).doesNotContain("dry-not-zero");
    }

    @Test
    void aRowOfNinesIsSuspectOnlyAsTheLargestValue() {
        assertThat(Reads.codes(Reads.read("1990,3100\n1991,9999\n1992,4200\n"))).contains("missing-code");
        assertThat(Reads.codes(Reads.read("1990,3100\n1991,9999\n1992,14200\n")))
                .isEmpty();
    }

    @Test
    void yearsThatCannotBeReadAreNotDroppedUnseen() {
        AnnualSeries series = Reads.read("Water Year,Peak\nOct 1989 - Sep 1990,120\nOct 1990 - Sep 1991,340\n");

        assertThat(Reads.shown(series)).isEqualTo("120 340");
        assertThat(Reads.codes(series)).containsExactly("years-not-read");
    }

    @Test
    void aFirstOrLastRowIsNotTakenForANoteUnseen() {
        assertThatThrownBy(() -> Reads.read("Year,Flow\n1936 (flood of record),5000\n1990,120\n1991,340\n"))
                .hasMessageStartingWith("Line 2: '1936 (flood of record)'");
        assertThat(Reads.codes(Reads.read("Year,Flow\n1990,120\n1991,340\n#1992,95\n")))
                .containsExactly("rows-not-read");
        AnnualSeries series = Reads.read("Year,Flow (cfs)\n#1989,77\n1990,120\n1991,340\n");
        assertThat(Reads.codes(series)).containsExactly("rows-not-read");
        assertThat(series.unit()).isEqualTo("cfs");
    }

    @Test
    void otherWaysOfSavingReadAlike() {
        for (String text : new String[] {
            "Year,Flow\u20281990,120\u20281991,340\u20281992,95",
            "Year,Flow\0131990,120\0131991,340\0131992,95",
            "\"Year,Flow\"\n\"1990,120\"\n\"1991,340\"\n\"1992,95\"\n",
            "Year,Flow;;\n1990,120;;\n1991,340;;\n1992,95;;\n",
            "year\tflow\tstage\n1\t1990\t120\t2.5\n2\t1991\t340\t3.5\n3\t1992\t95\t1.5\n",
            "Mill Creek,Year,Flow,Stage\n1990,120,2.5\n1991,340,3.5\n1992,95,1.5\n",
            "Year,Stage,Mill Creek\n,max,\n1990,2.5,120\n1991,3.5,340\n1992,1.5,95\n",
            "Flow,Year,Date\n120,1990\n340,1991\n95,1992\n"
        }) {
            assertThat(Reads.shown(Reads.read(text))).as(text).isEqualTo("1990=120 1991=340 1992=95");
        }
    }

    @Test
    void aFlowOneTabTooFarIsNotMissing() {
        assertThatThrownBy(() -> Reads.read("Year\tFlow\n1990\t120\n1991\t\t340\n1992\t95\n"))
                .hasMessageStartingWith("Line 3 has its number beside the column of flows");
    }
}
