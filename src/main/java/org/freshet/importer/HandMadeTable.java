package org.freshet.importer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Any table that is in no agency's format. Its layout is worked out from its headings and its cells. */
final class HandMadeTable implements Format {
    private static final int ROWS_SEARCHED = 60;
    private static final int FEW_ROWS = 5;

    @Override
    public List<Station> stations(Page page, ReadOptions options) {
        Grid grid = page.grid().delimiter().isBlank() ? SpacedGrid.of(page.grid()) : page.grid();
        HandTable table = new HandTable(grid, List.of());
        if (runsAcross(grid, table)) {
            int[] lines = IntStream.range(0, grid.rows())
                    .filter(row -> !grid.isComment(row) && isLineOfValues(grid, row))
                    .toArray();
            table = new HandTable(new TurnedGrid(grid, lines), Headings.titlesAbove(grid, lines[0]));
            table.notes.assume("The table runs across, so each of its rows counts as a column.");
        } else {
            RunTogether.refuse(page.grid(), table.body.first(), table.headings.count());
            table.warnOfRowsAbove(page.grid());
        }
        return new TableRecords(table, options).stations();
    }

    /** Whether a row holds the years, or all the values are in one row. */
    private static boolean runsAcross(Grid grid, HandTable down) {
        List<Profile> times = down.layout.times;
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
            Profile across =
                    new Profile(0, Body.isValue(grid.cell(row, 0)) ? "" : grid.cell(row, 0), values(grid, row));
            return across.isYears()
                    || across.isDates()
                    || (Years.isDense(across.filled()) && !across.role().isFlow());
        });
    }

    private static boolean isLineOfValues(Grid grid, int row) {
        List<String> cells = grid.cells(row, Body.COLUMNS_INSPECTED);
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        boolean prose = grid.delimiter().isBlank() && 2L * values(grid, row).size() < filled;
        return filled >= 3 ? !prose && !Headings.isRule(cells) : filled == 2 && row > 0 && isShortRow(grid, row);
    }

    /** A station with a single value, below others; not a line of metadata above them. */
    private static boolean isShortRow(Grid grid, int row) {
        return values(grid, row).size() == 1
                && grid.width(row) > 2
                && values(grid, row - 1).size() > 1;
    }

    /** In a table that runs across, one year and the few flows below it can look like years by chance. */
    private static boolean isRecent(List<String> years) {
        return years.get(0).matches("(1[789]|20)[0-9]{2}.*")
                && (years.size() > FEW_ROWS || Years.succession(years) > 0.5);
    }

    private static List<String> values(Grid grid, int row) {
        return grid.cells(row, Body.COLUMNS_INSPECTED).stream()
                .filter(Body::isValue)
                .toList();
    }
}
