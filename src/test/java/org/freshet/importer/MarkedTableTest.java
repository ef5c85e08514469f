package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.importer.Reads.codes;
import static org.freshet.importer.Reads.read;
import static org.freshet.importer.Reads.shown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

class MarkedTableTest {
    private static final String TWO_TABLES = """
            Upper gauge
            year,flow (cfs)
            1990,5
            1991,6
            1992,7

            Lower gauge
            year,flow (m3/s)
            1990,50
            1991,60
            1992,70
            """;

    @Test
    void rowsAloneChooseATableWithItsOwnHeadings() {
        assertThatThrownBy(() -> read(TWO_TABLES))
                .satisfies(refusal -> assertThat(Refusal.remedies(refusal))
                        .extracting(Remedy::setting)
                        .contains(Setting.ROWS));
        for (int first : new int[] {7, 8, 9}) {
            for (List<String> time : List.of(List.<String>of(), List.of("year"))) {
                AnnualSeries lower = read(TWO_TABLES, draft -> {
                    draft.rows = new ReadOptions.Rows(first, 11);
                    draft.timeColumns = time;
                });
                assertThat(shown(lower)).isEqualTo("1990=50 1991=60 1992=70");
                assertThat(lower).returns("m3/s", AnnualSeries::unit).returns("Lower gauge", AnnualSeries::name);
                assertThat(codes(lower)).isEmpty();
            }
        }
    }

    @Test
    void rowsCutFromATableSaySo() {
        AnnualSeries part = read(TWO_TABLES, marks(4, 5, "2", "1"));
        assertThat(shown(part)).isEqualTo("1991=6 1992=7");
        assertThat(part.unit()).isEqualTo("cfs");
        assertThat(codes(part)).containsExactly("rows-not-read");
    }

    @Test
    void theTableIsThereWhenReadingIsRefusedAndCountsLinesAsAnEditorDoes() {
        String text = "\"A note\nover two lines\",x\nyear,flow\n1990,12O0\n1991,6\n1992,7";
        assertThatThrownBy(() -> read(text)).hasMessageStartingWith("Line 4:");
        SourceTable table = RecordReader.table(Source.text("", text), ReadOptions.USUAL);
        assertThat(table).returns(6, SourceTable::rows).returns(2, SourceTable::columns);
        assertThat(List.of(table.cell(1, 2), table.cell(2, 1), table.cell(4, 2), table.cell(6, 1), table.cell(7, 1)))
                .containsExactly("x", "", "12O0", "1992", "");
        assertThat(shown(read(text, marks(5, 6, "2", "1")))).isEqualTo("1991=6 1992=7");
        assertThatThrownBy(() -> read(text, marks(4, 6, "2", "1"))).hasMessageStartingWith("Line 4:");
    }

    @Test
    void timeMayBeInPartsOrAbsent() {
        String text = Reads.days(
                2001,
                2001,
                day -> Stream.of(0, 30)
                        .map(minute -> day.getDayOfMonth() + " " + (day.getDayOfYear() + minute) + " 2001 " + minute
                                + " 9 " + day.getMonthValue())
                        .collect(Collectors.joining("\n")));
        assertThat(shown(read(text, marks(1, 730, "2", "3", "6", "1", "5", "4").andThen(draft -> draft.peaks = true))))
                .isEqualTo("2001=395");
        assertThat(shown(read(text, marks(1, 2, "2", ReadOptions.NO_TIME)))).isEqualTo("1 31");
    }

    @Test
    void aSeparatorMayBeStatedAndUnevenRowsAreNamed() {
        assertThat(shown(read(
                        "1,500\n7,250\n3,125",
                        marks(1, 3, "2", ReadOptions.NO_TIME).andThen(draft -> draft.separator = "comma"))))
                .isEqualTo("500 250 125");
        assertThat(codes(read("1990,5\n1991,1,200\n1992,7", marks(1, 3, "2", "1"))))
                .containsExactly("uneven-rows");
    }

    @Test
    void markingAnAgencysFileSaysWhatIsLost() {
        AnnualSeries series =
                read("peak_dt\tpeak_va\tpeak_cd\n1900-03-01\t900\t7\n1990-03-01\t50\t\n", marks(2, 3, "2", "1"));
        assertThat(codes(series)).contains("format-overruled");
    }

    @Property(tries = 100, seed = "12")
    void anyTableIsReadAsMarked(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t", "|", " ", "   ").get(random.nextInt(6));
        List<String> junk = List.of(
                "1875 1876 1877",
                "Sum; 12,5; 7",
                "[AM Values]",
                "1999-01-01,3,4,5,6,7,8",
                "",
                "Gauge 7, 3 km | below\tthe weir");
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Collections.shuffle(order, random);
        List<String> lines = new ArrayList<>(random.ints(random.nextInt(30), 0, junk.size())
                .mapToObj(junk::get)
                .toList());
        int first = lines.size() + 1;
        List<Observation> wanted = new ArrayList<>();
        for (int i = 0, rows = 4 + random.nextInt(20); i < rows; i++) {
            Observation peak = Observation.of(1900 + 3 * i, 1800 + random.nextInt(300))
                    .withFlags(List.of("q" + i))
                    .withLabel(i % 3 == 0 ? "rain" : "melt");
            List<Object> cells = List.of(peak.year(), (int) peak.value(), "q" + i, peak.label(), i % 2, 1950 + i);
            lines.add(order.stream().map(at -> "" + cells.get(at)).collect(Collectors.joining(separator)));
            if (i % 2 == 0) {
                wanted.add(peak);
            }
        }
        int last = lines.size();
        random.ints(random.nextInt(30), 0, junk.size()).mapToObj(junk::get).forEach(lines::add);
        IntFunction<String> column = part -> "" + (order.indexOf(part) + 1);
        ReadOptions options = ReadOptions.USUAL.with(
                marks(first, last, column.apply(1), column.apply(0)).andThen(draft -> {
                    draft.flagColumn = column.apply(2);
                    draft.labelColumn = column.apply(3);
                    draft.stationColumns = List.of(column.apply(4));
                    draft.station = "0";
                }));
        Source source = Source.text("", String.join("\n", lines));
        assertThat(RecordReader.read(source, options).observations()).isEqualTo(wanted);
        assertThat(RecordReader.table(source, options).cell(first, order.indexOf(0) + 1))
                .isEqualTo("1900");
    }

    private static Consumer<ReadOptions.Draft> marks(int first, int last, String values, String... times) {
        return draft -> {
            draft.rows = new ReadOptions.Rows(first, last);
            draft.column = values;
            draft.timeColumns = List.of(times);
        };
    }
}
