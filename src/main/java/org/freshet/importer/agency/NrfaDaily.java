package org.freshet.importer.agency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.SourcePage;
import org.freshet.series.Unit;

/** The UK National River Flow Archive's daily CSV: rows of metadata, then date, flow and flag with no headings. */
public final class NrfaDaily implements RecordFormat {
    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        CellGrid grid = page.grid();
        HeadingRow station = page.header("station", "id").orElse(null);
        if (station == null
                || station.index("id") != 1
                || page.header("datatype").or(() -> page.header("database")).isEmpty()) {
            return List.of();
        }
        Map<String, String> metadata = new HashMap<>();
        int row = 0;
        for (; row < grid.rows() && (row <= station.row() || Cells.digits(grid.cell(row, 0)) == 0); row++) {
            List<String> cells = grid.cells(row, 6);
            if (cells.size() > 2) {
                String value = String.join(", ", cells.subList(2, cells.size())).replaceFirst("[, ]+$", "");
                metadata.put(ColumnRole.plain(cells.get(0) + " " + cells.get(1)), value);
            }
        }
        int[] rows = page.headerAt(row - 1).rowsWithDigits(0, 1);
        String id = metadata.getOrDefault("station id", "");
        String name = metadata.getOrDefault("station name", "");
        return List.of(SourceStation.of(id, name, "flow", () -> {
            RecordColumns days = RecordColumns.dated("nrfa-daily", Column.of(grid, rows, 0), Column.of(grid, rows, 1));
            days.flags = Column.of(grid, rows, 2);
            days.name = SourceStation.title(id, name);
            days.unit = Unit.standard(metadata.getOrDefault("datatype units", Unit.CUBIC_METRES.id()));
            return days;
        }));
    }
}
