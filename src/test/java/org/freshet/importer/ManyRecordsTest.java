package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.importer.Reads.shown;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;

class ManyRecordsTest {
    private static List<String> each(String text, boolean allColumns, ReadOptions options) {
        return RecordReader.each(Source.text("network", text), options, allColumns).stream()
                .map(entry -> {
                    try {
                        return entry.name() + ": " + shown(entry.read());
                    } catch (Refusal refusal) {
                        return entry.name() + ": " + refusal.getMessage().split("\\. ", -1)[0];
                    }
                })
                .toList();
    }

    @Test
    void oneBadStationIsItsOwnRefusal() {
        String text = "station,year,flow\nA,1995,9\nB,1995,8\nC,1995,7\nA,1996,5\nB,1996,x\nC,1997,3";
        assertThat(each(text, false, ReadOptions.USUAL.with(draft -> draft.exclude = List.of(1996))))
                .containsExactly("A: 1995=9", "B: Line 6: 'x' is not a number", "C: 1995=7 1997=3");
    }

    @Test
    void everyColumnOfValuesIsARecord() {
        String text = "Year,Upper,Middle,Spoilt,Empty\n1995,9,8,1O0,\n1996,5,,y,\n1997,4,6,z,";
        assertThat(each(text, true, ReadOptions.USUAL))
                .containsExactly(
                        "Upper: 1995=9 1996=5 1997=4",
                        "Middle: 1995=8 1997=6",
                        "Spoilt: Line 2: '1O0' is not a number",
                        "Empty: No flows were found: every value is empty or marked as missing.");
        assertThat(each("Year,Flow\n1995,9", true, ReadOptions.USUAL)).containsExactly(": 1995=9");
    }

    @Test
    void wideTablesAreReadToTheirLastColumn() {
        int stations = 700;
        String down = IntStream.rangeClosed(1989, 1995)
                .mapToObj(year -> IntStream.range(0, stations)
                        .mapToObj(s -> year == 1989 ? "S" + s : s + "." + year)
                        .collect(Collectors.joining(",", (year == 1989 ? "year" : year) + ",", "\n")))
                .collect(Collectors.joining());
        String across = "station,1990,1991,1992\n"
                + IntStream.range(0, stations)
                        .mapToObj(s -> "S" + s + "," + s + ".5,7," + s)
                        .collect(Collectors.joining("\n"));
        assertThat(each(down, true, ReadOptions.USUAL))
                .hasSize(stations)
                .last()
                .asString()
                .startsWith("S699: 1990=699.199 1991=699.1991");
        assertThat(each(across, true, ReadOptions.USUAL))
                .hasSize(stations)
                .last()
                .isEqualTo("S699: 1990=699.5 1991=7 1992=699");
    }

    @Test
    void limitsAreRefusedInWords() {
        assertThat(Reads.read("5\n7\n".repeat(50_000)).values()).hasSize(100_000);
        assertThatThrownBy(() -> Reads.read("5\n7\n".repeat(50_000) + "6")).hasMessageContaining("limit of 100,000");
        assertThatThrownBy(() -> Reads.read("5\n".repeat(5_100_000))).hasMessageContaining("limit of 5 million");
    }
}
