package org.freshet.importer.agency;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DelimitedGrid;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;
import org.freshet.series.QuantityKind;

/** Austria's eHYD: a header with dated rows of its own, and then the readings under "Werte:". */
public final class Ehyd implements RecordFormat {
    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        int start = page.find(line -> line.matches("\\W*werte:\\W*"));
        if (start < 0 || page.find(line -> line.matches("\\W*(hzb-nummer|messstelle|exportzeitreihe):.*")) < 0) {
            return List.of();
        }
        List<String> header = IntStream.range(0, start)
                .mapToObj(row -> page.grid().text().line(row).replace("\"", "").strip())
                .toList();
        String id = field(header, "HZB-Nummer");
        String river = field(header, "Gew.{1,2}sser");
        String name = (river.isEmpty() ? "" : river + " at ") + field(header, "Messstelle");
        return List.of(SourceStation.of(
                id, name, "Werte", () -> readings(page.grid(), start, header, SourceStation.title(id, name))));
    }

    private static RecordColumns readings(DelimitedGrid grid, int start, List<String> header, String name) {
        int[] rows = IntStream.range(start + 1, grid.rows())
                .filter(row -> !grid.isComment(row) && !(grid.cell(row, 0) + grid.cell(row, 1)).isEmpty())
                .toArray();
        if (rows.length == 0) {
            throw new Refusal("No values were found under " + grid.place(start, 0) + ".");
        }
        // Older files divide the cells with spaces, which also part the date from the hour.
        boolean parted = grid.cell(rows[0], 1).contains(":");
        Column dates = Column.of(grid, rows, 0);
        RecordColumns readings = RecordColumns.dated(
                "ehyd",
                parted ? dates.with(i -> dates.text(i) + " " + grid.cell(rows[i], 1)) : dates,
                Column.of(grid, rows, parted ? 2 : 1)
                        .map(cell -> cell.startsWith("L") && cell.endsWith("cke") ? "" : cell));
        readings.name = name;
        readings.unit = HeadingUnit.stated(field(header, "Einheit"));
        readings.kind = QuantityKind.of(
                field(header, "Exportzeitreihe") + " " + field(header, "Ursprungszeitreihe"), readings.unit);
        readings.hint = Hint.UNGROUPED;
        long datums = header.stream()
                .dropWhile(line -> !line.startsWith("Pegelnullpunkt"))
                .skip(2)
                .takeWhile(line -> NumberCell.isDigit(line, 0))
                .count();
        if (readings.kind == QuantityKind.LEVEL && datums > 1) {
            readings.notes.warn(
                    "datum-changed",
                    "The header lists " + datums
                            + " datums for the gauge. Check that the stages are measured from one zero.");
        }
        return readings;
    }

    private static String field(List<String> header, String key) {
        Pattern field = Pattern.compile(key + ":[\\s;,|]*(.*?)[\\s;,|]*");
        return header.stream()
                .map(field::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
    }
}
