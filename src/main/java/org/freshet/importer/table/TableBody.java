package org.freshet.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.RunTogether;
import org.freshet.series.SeriesWarnings;

/** Finds where a hand-made table's values start, and which rows below that hold them. */
final class TableBody {

    private static final int MOST_METADATA = 60;

    private final CellGrid grid;
    /** The leftmost column that is full of values. */
    private final int anchor;

    private final int first;

    TableBody(CellGrid grid) {
        this.grid = grid;
        int[] counts = new int[Cells.INSPECTED];
        for (int row : CellGrid.sample(0, grid.rows())) {
            List<String> cells = grid.isComment(row) ? List.of() : grid.cells(row, Cells.INSPECTED);
            for (int column = 0; column < cells.size(); column++) {
                counts[column] += Cells.isValue(cells.get(column)) ? 1 : 0;
            }
        }
        int most = Arrays.stream(counts).max().orElse(0);
        anchor = IntStream.range(0, counts.length)
                .filter(column -> counts[column] >= 0.6 * most)
                .findFirst()
                .orElse(0);
        first = most == 0 ? grid.rows() : withSpoiltRows(pastMetadata(nextValue(0)));
    }

    /** A row's place and how it starts, for a message. */
    static String quoted(CellGrid grid, int row) {
        String words = grid.sentence(row);
        return grid.place(row, 0) + " ('" + (words.length() > 30 ? words.substring(0, 30) + "…" : words) + "')";
    }

    /** The first row of values; past the end if there is none. */
    int first() {
        return first;
    }

    /** Rows that show what the columns hold. */
    int[] sample() {
        return Arrays.stream(CellGrid.sample(first, grid.rows()))
                .filter(row -> !grid.isComment(row))
                .filter(row -> Cells.isValue(grid.cell(row, anchor))
                        || (grid.cell(row, anchor).isEmpty() && isBare(row)))
                .toArray();
    }

    /** The rows to read, when these columns hold the years or dates. What is passed over goes in the notes. */
    int[] rows(List<ColumnSample> times, List<ColumnSample> columns, ReadingNotes notes) {
        IntPredicate holdsData = times.isEmpty() ? row -> isListed(row, columns) : row -> isTimed(row, times);
        int last = grid.rows() - 1;
        while (last > first && (grid.isComment(last) || !holdsData.test(last) || isStray(last))) {
            last--;
        }
        while (last + 1 < grid.rows() && continuesTable(last + 1, times)) {
            last++;
        }
        IntStream.Builder rows = IntStream.builder();
        Passed passed = new Passed();
        for (int row = first; row < grid.rows(); row++) {
            boolean inside = row <= last && !grid.isComment(row);
            if (inside && (holdsData.test(row) || isFaulty(row, times, columns))) {
                rows.add(row);
            } else {
                passed.add(row, row <= last);
            }
        }
        passed.report(notes);
        return rows.build().toArray();
    }

    private int nextValue(int from) {
        int row = from;
        while (row < grid.rows() && (grid.isComment(row) || !Cells.isValue(grid.cell(row, anchor)))) {
            row++;
        }
        return row;
    }

    /** Lines such as "Area, 450" or a lone date may stand above the headings. */
    private int pastMetadata(int start) {
        int found = start;
        for (int row = start; row < Math.min(grid.rows(), start + MOST_METADATA); row++) {
            List<String> cells = grid.filled(row);
            if (cells.isEmpty() || grid.isComment(row)) {
                continue;
            }
            if (cells.size() > 1
                    && Cells.isValue(cells.get(0))
                    && cells.stream().skip(1).anyMatch(Cells::isValue)) {
                break;
            }
            boolean headings = isHeadings(cells) && !Cells.isValue(grid.cell(row, anchor));
            int next = headings ? nextValue(row) : grid.rows();
            boolean repeats = start > 0 && grid.filled(start - 1).equals(cells);
            if (next < grid.rows()
                    && !repeats
                    && (cells.size() > 1 || row - start <= 2)
                    && 2 * (grid.rows() - next) > row - start) {
                found = next;
                break;
            }
        }
        return found;
    }

    private static boolean isHeadings(List<String> cells) {
        return cells.stream().noneMatch(Cells::isValue)
                && !Cells.isSummary(cells.get(0))
                && cells.stream().limit(8).map(ColumnRole::of).anyMatch(role -> role.isTime() || role.isFlow());
    }

    /** A slip in the first rows must not turn them into headings. */
    private int withSpoiltRows(int start) {
        int row = start;
        while (row > 0 && row < grid.rows() && !grid.isComment(row - 1) && isSpoiltRow(row - 1)) {
            row--;
        }
        return row;
    }

    private boolean isSpoiltRow(int row) {
        String key = grid.cell(row, anchor);
        List<String> cells = grid.filled(row);
        if (cells.stream().noneMatch(Cells::isValue)) {
            boolean missing = NumberCell.isMissing(key) && key.matches(".*\\p{L}.+");
            boolean alike = grid.filled(row + 1).size() == 1 || key.matches("[0-9]{4}[^0-9].*");
            return cells.size() == 1 && alike && (Cells.isSpoilt(key) || missing);
        }
        if (Cells.digits(key) > 0) {
            boolean annotatedYear = key.matches("(1[5-9]|20)[0-9]{2}\\W.*") && values(row) >= values(row + 1) - 1;
            return Cells.isSpoilt(key)
                    || annotatedYear
                    || (!ColumnRole.of(key).isFlow() && !ColumnRole.of(key).isTime());
        }
        // Numbers under no label are stations' numbers, unless they have headings above them.
        boolean headed = IntStream.range(Math.max(0, row - 3), row)
                .mapToObj(grid::filled)
                .anyMatch(above -> above.size() > 1 && isHeadings(above));
        boolean unlabelled = NumberCell.isMissing(key) || Cells.isSpoilt(key);
        return unlabelled
                && (headed || cells.stream().filter(Cells::isValue).anyMatch(cell -> !cell.matches("[0-9]+")));
    }

    private boolean isTimed(int row, List<ColumnSample> times) {
        for (ColumnSample time : times) {
            if (time.holdsTime(grid.cell(row, time.index()))) {
                return true;
            }
        }
        return false;
    }

    /** In a table with no years, words where the other rows have none mark a summary or a note. */
    private boolean isListed(int row, List<ColumnSample> columns) {
        boolean number = false;
        for (ColumnSample column : columns.subList(0, Math.min(columns.size(), Cells.INSPECTED))) {
            String cell = grid.cell(row, column.index());
            if (!column.isWords() && Cells.isSummary(cell) && !NumberCell.isMissing(cell)) {
                return false;
            }
            number |= column.isNumbers() && NumberCell.isNumber(cell);
        }
        return number;
    }

    /** A year or date on its own after a blank line is part of a note. */
    private boolean isStray(int row) {
        return grid.filled(row - 1).isEmpty() && grid.filled(row).size() == 1 && values(first) > 1;
    }

    private boolean continuesTable(int row, List<ColumnSample> times) {
        if (grid.isComment(row)) {
            return false;
        }
        if (times.isEmpty()) {
            List<String> cells = grid.filled(row);
            return !cells.isEmpty()
                    && cells.stream().noneMatch(cell -> Cells.isSummary(cell) && !NumberCell.isMissing(cell))
                    && cells.stream().anyMatch(cell -> Cells.isSpoilt(cell) || cell.matches("(?i)na|#?n/a|nan|-|ice"));
        }
        String time = grid.cell(row, times.get(0).index());
        boolean besideFlow = values(row) > (Cells.isValue(time) ? 1 : 0);
        return Cells.digits(time) > 0
                && !Cells.isSummary(time)
                && (besideFlow || (Cells.isSpoilt(time) && time.length() > 5));
    }

    /** A row inside the table that is not data is kept, to be refused by name, unless it is plainly something else. */
    private boolean isFaulty(int row, List<ColumnSample> times, List<ColumnSample> columns) {
        List<String> cells = grid.filled(row);
        if (cells.isEmpty() || Cells.isRule(cells)) {
            return false;
        }
        if (times.isEmpty()) {
            boolean labelled =
                    values(row) > 0 && !isListed(row, columns) && cells.stream().anyMatch(Cells::isSummary);
            return !labelled && !(first > 0 && cells.equals(grid.filled(first - 1)));
        }
        String time = grid.cell(row, times.get(0).index());
        return !Cells.isSummary(time) && !ColumnRole.of(time).isTime() && (values(row) > 0 || Cells.isSpoilt(time));
    }

    private boolean isBare(int row) {
        List<String> cells = grid.filled(row);
        return cells.stream().anyMatch(Cells::isValue) && cells.stream().noneMatch(Cells::isSummary);
    }

    private long values(int row) {
        return grid.filled(row).stream().filter(Cells::isValue).count();
    }

    /** The rows that are not read, for the notes. */
    private final class Passed {
        private static final int MOST_INSPECTED = 2000;

        private final List<String> explained = new ArrayList<>();
        private final List<String> doubtful = new ArrayList<>();

        void add(int row, boolean inside) {
            List<String> cells = explained.size() + doubtful.size() < MOST_INSPECTED ? grid.filled(row) : List.of();
            if (cells.isEmpty() || Cells.isRule(cells) || cells.get(0).startsWith("```")) {
                return;
            }
            String words = grid.sentence(row);
            boolean summary = cells.stream().anyMatch(Cells::isSummary);
            boolean couldBeData = inside ? Cells.digits(words) > 2 && !isHeadings(cells) : values(row) > 0;
            boolean inDoubt =
                    couldBeData && !summary && (inside || !grid.isComment(row) || RunTogether.hides(grid, row, first));
            (inDoubt ? doubtful : explained).add(quoted(grid, row));
        }

        void report(ReadingNotes notes) {
            if (!explained.isEmpty()) {
                notes.assume("Summaries and notes are not read: " + SeriesWarnings.listed(explained) + ".");
            }
            if (!doubtful.isEmpty()) {
                notes.warn(
                        "rows-not-read",
                        "Taken for notes and not read, though they hold numbers: " + SeriesWarnings.listed(doubtful)
                                + ". If one is a flow, write it as the other rows are.");
            }
        }
    }
}
