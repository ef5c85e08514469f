package org.freshet.importer.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.RowSelection;
import org.freshet.importer.text.RunTogether;
import org.freshet.importer.text.SourcePage;
import org.freshet.importer.text.TurnedGrid;
import org.freshet.importer.text.YearPatterns;

/** Any table that is in no agency's format. Its layout is worked out from its headings and its cells. */
public final class HandMadeFormat {
    private static final int ROWS_SEARCHED = 60;
    private static final int FEW_ROWS = 5;

    private HandMadeFormat() {}

    public static List<SourceStation> stations(SourcePage page, ReadOptions options) {
        RowSelection marked = options.rows() == null ? null : page.marked();
        CellGrid grid = marked == null ? page.columns() : marked;
        HandMadeTable table = new HandMadeTable(grid, List.of(), options);
        if (runsAcross(grid, table)) {
            int[] lines = IntStream.range(0, grid.rows())
                    .filter(row -> !grid.isComment(row) && isLineOfValues(grid, row))
                    .toArray();
            table = new HandMadeTable(new TurnedGrid(grid, lines), TableHeadings.titlesAbove(grid, lines[0]), options);
            table.notes.assume("The table runs across, so each of its rows counts as a column.");
        } else if (marked == null) {
            RunTogether.refuse(page.grid(), table.body.first(), table.headings.count());
            table.warnOfRowsAbove(page.grid());
        }
        if (marked != null) {
            marked.explain(table.notes);
        }
        return new TableRecords(table, options).stations();
    }

    /** Whether a row holds the years, or all the values are in one row. */
    private static boolean runsAcross(CellGrid grid, HandMadeTable down) {
        List<ColumnSample> times = down.layout.times;
        boolean datedDown = !times.isEmpty()
                && times.get(0).filled().size() > 1
                && (times.get(0).isYears()
                        || times.get(0).isDates()
                        || isRecent(times.get(0).filled()));
        if (datedDown) {
            return false;
        }
        int[] lines = IntStream.range(0, Math.min(grid.rows(), ROWS_SEARCHED))
                .filter(row -> !grid.isComment(row) && values(grid, row).size() >= 3)
                .toArray();
        if (lines.length == 1 && down.sampled == 1) {
            return times.isEmpty() || !(times.get(0).isYears() || times.get(0).isDates());
        }
        return Arrays.stream(lines).anyMatch(row -> {
            ColumnSample across =
                    new ColumnSample(0, Cells.isValue(grid.cell(row, 0)) ? "" : grid.cell(row, 0), values(grid, row));
            return across.isYears()
                    || across.isDates()
                    || (YearPatterns.isDense(across.filled()) && !across.role().isFlow());
        });
    }

    private static boolean isLineOfValues(CellGrid grid, int row) {
        List<String> cells = grid.cells(row, Cells.INSPECTED);
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        boolean prose = grid.delimiter().isBlank() && 2L * values(grid, row).size() < filled;
        return filled >= 3 ? !prose && !Cells.isRule(cells) : filled == 2 && row > 0 && isShortRow(grid, row);
    }

    /** A station with a single value, below others; not a line of metadata above them. */
    private static boolean isShortRow(CellGrid grid, int row) {
        return values(grid, row).size() == 1
                && grid.width(row) > 2
                && values(grid, row - 1).size() > 1;
    }

    /** In a table that runs across, one year and the few flows below it can look like years by chance. */
    private static boolean isRecent(List<String> years) {
        return years.get(0).matches("(1[789]|20)[0-9]{2}.*")
                && (years.size() > FEW_ROWS || YearPatterns.succession(years) > 0.5);
    }

    private static List<String> values(CellGrid grid, int row) {
        return grid.cells(row, Cells.INSPECTED).stream().filter(Cells::isValue).toList();
    }
}
