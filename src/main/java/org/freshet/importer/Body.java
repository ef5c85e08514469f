package org.freshet.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.series.SeriesWarnings;

/** Finds where a hand-made table's values start, and which rows below that hold them. */
final class Body {
    /** Layout is judged by this many columns; any further ones are taken to be more stations. */
    static final int COLUMNS_INSPECTED = 200;

    private static final int MOST_METADATA = 60;
    private static final Pattern SUMMARY = Pattern.compile("(?:annual |grand |long-term |sample )?"
            + "(?:mean|average|avg|median|totals?|sum|max|min|maxim[auo]m?|minim[auo]m?|highest|lowest|std|stdev"
            + "|st\\.? ?dev|s\\.?d|standard|variance|skew|skewness|cv|cs|count|n|number|range|kurtosis|coef\\w*"
            + "|moyenne|mediane?a?|somme|ecart|media|promedio|suma|soma|desv\\w*|mittel\\w*|summe|anzahl"
            + "|standardabweichung|[mh]hq|[mn]nq|annual|q[0-9]+|[0-9]{1,3}-ye?a?r)(?![a-z0-9]).*");
    private static final Pattern SPOILT_NUMBER = Pattern.compile("(?i)(?:(?:approx|about|circa|ca|c|est)\\.? ?)?"
            + "[^\\p{L}\\s]{0,2}[a-z]?[0-9][^\\p{L}]*(?:\\p{L}{1,2}[^\\p{L}]*)?|#[A-Z/0]+[!?]|#+|-?inf(inity)?");

    private final Grid grid;
    /** The leftmost column that is full of values. */
    private final int anchor;

    private final int first;

    Body(Grid grid) {
        this.grid = grid;
        int[] counts = new int[COLUMNS_INSPECTED];
        for (int row : Grid.sample(0, grid.rows())) {
            List<String> cells = grid.isComment(row) ? List.of() : grid.cells(row, COLUMNS_INSPECTED);
            for (int column = 0; column < cells.size(); column++) {
                counts[column] += isValue(cells.get(column)) ? 1 : 0;
            }
        }
        int most = Arrays.stream(counts).max().orElse(0);
        anchor = IntStream.range(0, counts.length)
                .filter(column -> counts[column] >= 0.6 * most)
                .findFirst()
                .orElse(0);
        first = most == 0 ? grid.rows() : withSpoiltRows(pastMetadata(nextValue(0)));
    }

    static boolean isValue(String cell) {
        return Delimiters.digits(cell) > 0 && (NumberCell.isNumber(cell) || TimeCell.parse(cell) != null);
    }

    /** Whether a cell labels a statistic, such as Mean or Total. */
    static boolean isSummary(String cell) {
        return !cell.isEmpty()
                && Delimiters.digits(cell) < cell.length()
                && SUMMARY.matcher(Role.plain(cell)).matches();
    }

    /** Whether a cell is a number with a slip in it, such as 12O0, and so neither a heading nor a note. */
    static boolean isSpoilt(String cell) {
        return cell.length() < 30
                && !cell.equals("#")
                && !cell.matches("[A-Za-z][0-9]{1,3}|[0-9]+[Qq][0-9]+|[0-9]{4} ?[-–] ?[0-9]{4}")
                && !Headings.isUnit(cell)
                && SPOILT_NUMBER.matcher(cell).matches();
    }

    /** A row's place and how it starts, for a message. */
    static String quoted(Grid grid, int row) {
        String words = grid.sentence(row);
        return grid.place(row, 0) + " ('" + (words.length() > 30 ? words.substring(0, 30) + "…" : words) + "')";
    }

    /** The first row of values; past the end if there is none. */
    int first() {
        return first;
    }

    /** Rows that show what the columns hold. */
    int[] sample() {
        return Arrays.stream(Grid.sample(first, grid.rows()))
                .filter(row -> !grid.isComment(row))
                .filter(row -> isValue(grid.cell(row, anchor))
                        || (grid.cell(row, anchor).isEmpty() && isBare(row)))
                .toArray();
    }

    /** The rows to read, when these columns hold the years or dates. What is passed over goes in the notes. */
    int[] rows(List<Profile> times, List<Profile> columns, Notes notes) {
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
        while (row < grid.rows() && (grid.isComment(row) || !isValue(grid.cell(row, anchor)))) {
            row++;
        }
        return row;
    }

    /** Lines such as "Area, 450" or a lone date may stand above the headings. */
    private int pastMetadata(int start) {
        int found = start;
        for (int row = start; row < Math.min(grid.rows(), start + MOST_METADATA); row++) {
            List<String> cells = filled(row);
            if (cells.isEmpty() || grid.isComment(row)) {
                continue;
            }
            if (cells.size() > 1
                    && isValue(cells.get(0))
                    && cells.stream().skip(1).anyMatch(Body::isValue)) {
                break;
            }
            boolean headings = isHeadings(cells) && !isValue(grid.cell(row, anchor));
            int next = headings ? nextValue(row) : grid.rows();
            boolean repeats = start > 0 && filled(start - 1).equals(cells);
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
        return cells.stream().noneMatch(Body::isValue)
                && !isSummary(cells.get(0))
                && cells.stream().limit(8).map(Role::of).anyMatch(role -> role.isTime() || role.isFlow());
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
        List<String> cells = filled(row);
        if (cells.stream().noneMatch(Body::isValue)) {
            boolean missing = NumberCell.isMissing(key) && key.matches(".*\\p{L}.+");
            boolean alike = filled(row + 1).size() == 1 || key.matches("[0-9]{4}[^0-9].*");
            return cells.size() == 1 && alike && (isSpoilt(key) || missing);
        }
        if (Delimiters.digits(key) > 0) {
            boolean annotatedYear = key.matches("(1[5-9]|20)[0-9]{2}\\W.*") && values(row) >= values(row + 1) - 1;
            return isSpoilt(key)
                    || annotatedYear
                    || (!Role.of(key).isFlow() && !Role.of(key).isTime());
        }
        // Numbers under no label are stations' numbers, unless they have headings above them.
        boolean headed = IntStream.range(Math.max(0, row - 3), row)
                .mapToObj(this::filled)
                .anyMatch(above -> above.size() > 1 && isHeadings(above));
        boolean unlabelled = NumberCell.isMissing(key) || isSpoilt(key);
        return unlabelled && (headed || cells.stream().filter(Body::isValue).anyMatch(Body::isNoId));
    }

    private static boolean isNoId(String cell) {
        return Delimiters.digits(cell) < cell.length();
    }

    private boolean isTimed(int row, List<Profile> times) {
        for (Profile time : times) {
            if (time.holdsTime(grid.cell(row, time.index()))) {
                return true;
            }
        }
        return false;
    }

    /** In a table with no years, words where the other rows have none mark a summary or a note. */
    private boolean isListed(int row, List<Profile> columns) {
        boolean number = false;
        for (Profile column : columns.subList(0, Math.min(columns.size(), COLUMNS_INSPECTED))) {
            String cell = grid.cell(row, column.index());
            if (!column.isWords() && isSummary(cell) && !NumberCell.isMissing(cell)) {
                return false;
            }
            number |= column.isNumbers() && NumberCell.isNumber(cell);
        }
        return number;
    }

    /** A year or date on its own after a blank line is part of a note. */
    private boolean isStray(int row) {
        return filled(row - 1).isEmpty() && filled(row).size() == 1 && values(first) > 1;
    }

    private boolean continuesTable(int row, List<Profile> times) {
        if (grid.isComment(row)) {
            return false;
        }
        if (times.isEmpty()) {
            List<String> cells = filled(row);
            return !cells.isEmpty()
                    && cells.stream().noneMatch(cell -> isSummary(cell) && !NumberCell.isMissing(cell))
                    && cells.stream().anyMatch(cell -> isSpoilt(cell) || cell.matches("(?i)na|#?n/a|nan|-|ice"));
        }
        String time = grid.cell(row, times.get(0).index());
        boolean besideFlow = values(row) > (isValue(time) ? 1 : 0);
        return Delimiters.digits(time) > 0 && !isSummary(time) && (besideFlow || (isSpoilt(time) && time.length() > 5));
    }

    /** A row inside the table that is not data is kept, to be refused by name, unless it is plainly something else. */
    private boolean isFaulty(int row, List<Profile> times, List<Profile> columns) {
        List<String> cells = filled(row);
        if (cells.isEmpty() || Headings.isRule(cells)) {
            return false;
        }
        if (times.isEmpty()) {
            boolean labelled =
                    values(row) > 0 && !isListed(row, columns) && cells.stream().anyMatch(Body::isSummary);
            return !labelled && !(first > 0 && cells.equals(filled(first - 1)));
        }
        String time = grid.cell(row, times.get(0).index());
        return !isSummary(time) && !Role.of(time).isTime() && (values(row) > 0 || isSpoilt(time));
    }

    private boolean isBare(int row) {
        List<String> cells = filled(row);
        return cells.stream().anyMatch(Body::isValue) && cells.stream().noneMatch(Body::isSummary);
    }

    private long values(int row) {
        return filled(row).stream().filter(Body::isValue).count();
    }

    private List<String> filled(int row) {
        List<String> cells = new ArrayList<>(grid.cells(row, COLUMNS_INSPECTED));
        cells.removeIf(String::isEmpty);
        return cells;
    }

    /** The rows that are not read, for the notes. */
    private final class Passed {
        private static final int MOST_INSPECTED = 2000;

        private final List<String> explained = new ArrayList<>();
        private final List<String> doubtful = new ArrayList<>();

        void add(int row, boolean inside) {
            List<String> cells = explained.size() + doubtful.size() < MOST_INSPECTED ? filled(row) : List.of();
            if (cells.isEmpty() || Headings.isRule(cells) || cells.get(0).startsWith("```")) {
                return;
            }
            String words = grid.sentence(row);
            boolean summary = cells.stream().anyMatch(Body::isSummary);
            boolean couldBeData = inside ? Delimiters.digits(words) > 2 && !isHeadings(cells) : values(row) > 0;
            boolean inDoubt =
                    couldBeData && !summary && (inside || !grid.isComment(row) || RunTogether.hides(grid, row, first));
            (inDoubt ? doubtful : explained).add(quoted(grid, row));
        }

        void report(Notes notes) {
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
