package org.freshet.importer.agency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.CandidateColumn.Standing;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.SourcePage;
import org.freshet.series.Unit;

/** A station file of the Global Runoff Data Centre. */
public final class Grdc implements RecordFormat {
    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        HeadingRow header = page.header("yyyy-mm-dd", "hh:mm").orElse(null);
        if (header == null) {
            return List.of();
        }
        List<String> comments = page.comments(header.row());
        String id = field(comments, "GRDC-No.:");
        String river = field(comments, "River:");
        String place = field(comments, "Station:");
        String name = river.isEmpty() || place.isEmpty() ? river + place : river + " at " + place;
        String unit = HeadingUnit.stated(field(comments, "Unit of measure:"));
        int[] rows = header.rowsWithDigits(header.index("yyyy-mm-dd"), header.index("value", "original"));
        List<CandidateColumn> columns = new ArrayList<>();
        for (String heading : List.of("Value", "Original", "Calculated")) {
            int column = header.index(ColumnRole.plain(heading));
            if (column >= 0) {
                // Older files have both of the last two columns, of which one may be wholly missing.
                boolean filled = Arrays.stream(rows)
                        .mapToObj(row -> header.cell(row, column))
                        .anyMatch(cell -> !NumberCell.isMissing(cell) && !cell.startsWith("-999"));
                columns.add(new CandidateColumn(
                        heading,
                        column + 1,
                        filled || heading.equals("Value") ? Standing.LIKELY : Standing.UNLIKELY,
                        () -> {
                            RecordColumns days = RecordColumns.dated(
                                    "grdc", header.column(rows, "yyyy-mm-dd"), Column.of(header.grid(), rows, column));
                            days.name = SourceStation.title(id, name);
                            days.unit = unit.isEmpty() ? Unit.CUBIC_METRES.id() : unit;
                            return days;
                        }));
            }
        }
        return columns.isEmpty() ? List.of() : List.of(new SourceStation(id, name, () -> columns));
    }

    private static String field(List<String> comments, String key) {
        return comments.stream()
                .filter(comment -> comment.startsWith(key))
                .map(comment -> comment.substring(key.length()).strip())
                .findFirst()
                .orElse("");
    }
}
