package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up tables that have lost a line break. */
class RunTogetherTest {
    @ParameterizedTest
    @CsvSource({
        "Year|Flow, Y|Q",
        "Flow|Year, Q|Y",
        "# made up, Y|Q",
        "Date|Flow, Y-03-14|Q",
        "Year|Flow|Stage, Y|Q|2.5",
        "Year|Flow|Notes, Y|Q|ice jam",
        "Station|Year|Flow, Mill|Y|Q",
        "ID|PARAM|Year|MM--DD|MAX|SYM, 00XX001|1|Y|05--14|Q|B",
        "agency_cd|site_no|peak_dt|peak_va|peak_cd, USGS|00000001|Y-03-14|Q|5"
    })
    void noRowIsLostInSilence(String top, String row) {
        int[] flows = {908, 555, 731, 1470, 1330, 595, 3100, 672};
        List<String> lines = new ArrayList<>(List.of(top));
        IntStream.range(0, flows.length)
                .forEach(i -> lines.add(row.replace("Y", "" + (1995 + i)).replace("Q", "" + flows[i])));
        for (String delimiter : List.of(",", ";", "\t", " ")) {
            AnnualSeries whole = Reads.read(String.join("\n", lines).replace("|", delimiter));
            for (String joint : List.of("", " ", "|")) {
                for (int at = 1; at < lines.size(); at++) {
                    String text = String.join("\n", lines.subList(0, at))
                            + joint
                            + String.join("\n", lines.subList(at, lines.size()));
                    assertThat(isRightOrLoud(text.replace("|", delimiter), whole))
                            .as(text.replace("|", delimiter))
                            .isTrue();
                }
            }
        }
    }

    private static boolean isRightOrLoud(String text, AnnualSeries whole) {
        try {
            AnnualSeries series = Reads.read(text);
            return Reads.shown(series).equals(Reads.shown(whole))
                    || !Reads.codes(whole).containsAll(Reads.codes(series));
        } catch (Refusal refusal) {
            return true;
        }
    }

    @Test
    void theLineIsNamed() {
        assertThatThrownBy(() -> Reads.read("Year;Flow\n1995;908\n1996;5551997;731\n1998;1470\n"))
                .hasMessageStartingWith("Line 3 looks like two lines run together");
        assertThatThrownBy(() -> Reads.read("Year,Flow\n1995,908\n1996,1997,NA\n1998,1470\n"))
                .hasMessageStartingWith("Line 3 looks like two lines run together");
        assertThatThrownBy(() -> Reads.read("300000001       19610309    278\n"
                        + "300000001       19620309    300300000001       19630309    410\n"))
                .hasMessageStartingWith("Line 2 looks like two lines run together");
    }

    @Test
    void aRowWithANoteOrADateOfItsOwnIsOneRow() {
        for (String extra : List.of("\trevised\t2004", "\t1996-03-10", "\t\tMean\t731")) {
            assertThat(Reads.shown(
                            Reads.read("Year\tFlow\n1995\t908\n1996\t555" + extra + "\n1997\t731\n1998\t1470\n")))
                    .isEqualTo("1995=908 1996=555 1997=731 1998=1470");
        }
    }
}
