package org.freshet.importer.agency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;
import org.freshet.series.SeriesWarnings;

/**
 * A FLIKE project: a title, the quantity and its unit, a count, that many rows of flow, flag and year, and settings.
 */
public final class Flike implements RecordFormat {
    private static final int HEADER_LINES = 12;

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        int top = page.find(line -> line.matches("\\W*flike\\W+data\\W+file.*"));
        return top < 0 ? List.of() : List.of(SourceStation.of("", "", "flow", () -> peaks(page.grid(), top)));
    }

    private static RecordColumns peaks(CellGrid grid, int top) {
        int[] lines = IntStream.range(top, grid.rows())
                .filter(row -> !grid.filled(row).isEmpty())
                .toArray();
        // The title and the subtitle may be blank, so the count is found by what follows it.
        int at = IntStream.range(3, Math.min(lines.length - 1, HEADER_LINES))
                .filter(i -> grid.sentence(lines[i]).matches("[0-9]{1,6}")
                        && grid.sentence(lines[i - 1]).matches("[0-9]+")
                        && grid.filled(lines[i + 1]).size() > 1)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "This FLIKE file has no count of gauged flows on its eighth line.", SourcePage.MARK));
        int count = Integer.parseInt(grid.sentence(lines[at]));
        int[] rows = Arrays.stream(lines).skip(at + 1L).limit(count).toArray();
        if (count == 0 || rows.length < count) {
            throw new Refusal(
                    ReadingNotes.capitalised(grid.place(lines[at], 0)) + " counts " + count + " flows, and "
                            + rows.length + " follow.",
                    SourcePage.MARK);
        }
        Column years = Column.of(grid, rows, 2);
        boolean dated = IntStream.range(0, count).anyMatch(i -> !years.text(i).matches("0?"));
        RecordColumns peaks = new RecordColumns("flike", dated ? years : null, Column.of(grid, rows, 0));
        int width = grid.filled(rows[0]).size();
        peaks.rowFaults = i -> grid.filled(rows[i]).size() == width
                ? ""
                : "is not a flow, a flag and a year. Correct it, or the count above.";
        peaks.flags = Column.of(grid, rows, 1).map(flag -> flag.equals("0") ? "" : flag);
        peaks.name =
                Cells.isValue(grid.cell(lines[1], 0)) && grid.filled(lines[1]).size() > 5
                        ? ""
                        : grid.sentence(lines[1]);
        peaks.unit = HeadingUnit.stated(grid.sentence(lines[at - 2]));
        peaks.quantity = grid.sentence(lines[at - 3]);
        peaks.annual = true;
        peaks.hint = Hint.UNGROUPED;
        peaks.notes.warn(
                "settings-not-read",
                "Only FLIKE's gauged flows are read, and not any censored or historic floods among its settings.");
        List<String> flagged = IntStream.range(0, count)
                .filter(i -> !peaks.flags.text(i).isEmpty())
                .mapToObj(years::place)
                .toList();
        if (!flagged.isEmpty()) {
            peaks.notes.warnProminently(
                    "unknown-code",
                    "FLIKE has flagged the flows at " + SeriesWarnings.listed(flagged)
                            + ", and may have censored them. Here they are used as they stand.");
        }
        return peaks;
    }
}
