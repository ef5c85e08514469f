package org.freshet.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.RunTogether;
import org.freshet.importer.text.YearPatterns;
import org.freshet.series.Unit;

/** What is written above a hand-made table: its columns' headings and units, and its titles. */
public final class TableHeadings {
    private static final Pattern NAMED = Pattern.compile("(?i)(?:station(?: name)?|site(?: name)?|river|gau?ge|name"
            + "|estaci[oó]n|esta[cç][aã]o|pegel|rivi[eè]re) ?[:,=] *(.+)");
    private static final int MOST_TITLES = 200;
    private static final int ROWS_COMPARED = 30;

    private final CellGrid grid;
    final List<String> titles = new ArrayList<>();
    final String[] names;
    /** The row of the headings; -1 if there are none. */
    int row = -1;
    /** How many columns to the right the headings were moved, to bring that of the years over them. */
    int shifted;

    /** Reads upwards from the first row of values, which has this many columns, starting with {@code leftmost}. */
    TableHeadings(CellGrid grid, int first, int width, int leftmost, int filled) {
        this.grid = grid;
        int start = first;
        while (start > 0 && grid.isComment(start - 1) && RunTogether.hides(grid, start - 1, first)) {
            start--;
        }
        int above = above(start);
        int units = -1;
        if (above >= 0 && isUnitRow(above) && isHeadings(above(above), leftmost, filled)) {
            units = above;
            above = above(above);
        }
        if (isHeadings(above, leftmost, filled)) {
            row = above;
        }
        names = new String[Math.max(width, row < 0 ? 0 : grid.width(row))];
        Arrays.setAll(names, column -> row < 0 ? "" : grid.cell(row, column).replaceFirst("^[#%] *(?=.)", ""));
        int top = row < 0 ? start : row;
        if (row > 0 && addGroups(row - 1)) {
            top--;
        }
        for (int column = 0; units >= 0 && column < names.length; column++) {
            String unit = grid.cell(units, column);
            if (!unit.matches("(?i)-*|units?:?|text|date|yyyy")) {
                names[column] = (names[column] + (unit.matches("[(\\[].*") ? " " + unit : " (" + unit + ")")).strip();
            }
        }
        if (row >= 0) {
            align(first);
        }
        titles.addAll(titlesAbove(grid, top));
    }

    static List<String> titlesAbove(CellGrid grid, int top) {
        return IntStream.range(0, Math.min(top, MOST_TITLES))
                .mapToObj(grid::sentence)
                .filter(title -> title.chars().anyMatch(Character::isLetterOrDigit) && !title.matches("```.*|sep=.?"))
                .toList();
    }

    /** The record's name among these titles: a line such as "Station: Mill Creek", or else the first. */
    static String name(List<String> titles) {
        return titles.stream()
                .map(NAMED::matcher)
                .filter(Matcher::matches)
                .map(named -> named.group(1))
                .findFirst()
                .orElse(
                        titles.isEmpty()
                                        || Cells.isUnit(titles.get(0))
                                        || titles.get(0).matches("[0-9 ]*#+")
                                ? ""
                                : titles.get(0));
    }

    /** How many columns have a heading. */
    int count() {
        return (int) Arrays.stream(names).filter(each -> !each.isEmpty()).count();
    }

    private int above(int from) {
        int at = from - 1;
        while (at >= 0 && from - at < MOST_TITLES && Cells.isRule(grid.cells(at, Cells.INSPECTED))) {
            at--;
        }
        return at;
    }

    private boolean isUnitRow(int at) {
        List<String> cells = grid.filled(at);
        return cells.stream().allMatch(Cells::isUnit)
                || (cells.stream()
                                .anyMatch(cell -> Unit.recognise(cell.replaceAll("[()\\[\\]]", ""))
                                        .isPresent())
                        && cells.stream().noneMatch(cell -> ColumnRole.of(cell).isTime() && !Cells.isUnit(cell)));
    }

    /** A title stands alone at the left; headings spread over the columns. */
    private boolean isHeadings(int at, int leftmost, int columns) {
        if (at < 0 || grid.sentence(at).matches("```.*|sep=.?")) {
            return false;
        }
        List<String> cells = grid.filled(at);
        boolean known = cells.stream()
                .limit(8)
                .map(cell -> ColumnRole.of(cell.replace("#", "")))
                .anyMatch(role -> role.isTime() || role.isFlow());
        if (columns == 1) {
            boolean brief = grid.sentence(at).length() < (grid.isComment(at) ? 20 : 60);
            return !grid.cell(at, leftmost).isEmpty()
                    && (known ? brief : !grid.isComment(at) && grid.sentence(at).length() < 16);
        }
        // A title with a comma in it has cells too, but stands apart and names no column.
        boolean apart = grid.sentence(at + 1).isEmpty() && cells.size() <= 2 && !isUnitRow(at);
        if ((grid.isComment(at) && !(known && cells.size() >= columns)) || (apart && !known)) {
            return false;
        }
        return cells.size() > 1
                || (cells.size() == 1 && grid.cell(at, leftmost).isEmpty() && grid.width(at) > leftmost + 1);
    }

    /** A row above the headings may complete them, or name the station over each group of columns. */
    private boolean addGroups(int at) {
        if (grid.isComment(at) || grid.filled(at).isEmpty()) {
            return false;
        }
        Map<String, Long> uses =
                Arrays.stream(names).collect(Collectors.groupingBy(heading -> heading, Collectors.counting()));
        boolean spread = grid.filled(at).size() > 1;
        boolean asFull = grid.filled(at).size() >= grid.filled(row).size();
        boolean tiered = spread
                && grid.filled(at).stream()
                        .limit(8)
                        .anyMatch(cell -> ColumnRole.of(cell).isTime());
        boolean used = false;
        String group = "";
        for (int column = 0; column < names.length; column++) {
            String own = grid.cell(at, column);
            String heading = names[column];
            group = own.isEmpty() ? group : own;
            String prefix = "";
            if (heading.isEmpty() || Cells.isUnit(heading)) {
                prefix = spread || column > 0 ? own : "";
            } else if (tiered && column < Cells.INSPECTED && qualifies(heading, group)) {
                prefix = group;
            } else if (uses.getOrDefault(heading, 0L) > 1 && spread) {
                prefix = ColumnRole.of(heading).isFlow() ? group : "";
            } else if (asFull && column < Cells.INSPECTED && ColumnRole.of(heading) == ColumnRole.UNKNOWN) {
                prefix = ColumnRole.of(own + " " + heading) == ColumnRole.DERIVED ? own : "";
            }
            used |= !prefix.isEmpty();
            names[column] = (prefix + " " + heading).strip();
        }
        return used;
    }

    /** Whether a heading such as Max only says which stage or flow is meant by the heading over it. */
    private static boolean qualifies(String heading, String group) {
        ColumnRole above = ColumnRole.of(group);
        return (ColumnRole.of(heading) == ColumnRole.VALUE || ColumnRole.of(heading) == ColumnRole.UNKNOWN)
                && above == ColumnRole.MEASURE;
    }

    /** R writes no heading over the numbers of its rows, and a stray cell may stand before the first heading. */
    private void align(int first) {
        int shift = grid.width(first) - grid.width(row);
        if (Math.abs(shift) != 1) {
            return;
        }
        int[] rows = IntStream.range(first, Math.min(grid.rows(), first + ROWS_COMPARED))
                .filter(at -> !grid.isComment(at))
                .toArray();
        int[] times = IntStream.range(0, Math.min(grid.width(row), 8))
                .filter(column -> ColumnRole.of(names[column]).isTime())
                .toArray();
        if (times.length > 0
                && IntStream.of(times)
                        .allMatch(column ->
                                column + shift >= 0 && !holdsTimes(rows, column) && holdsTimes(rows, column + shift))) {
            String[] written = names.clone();
            Arrays.setAll(names, at -> at - shift >= 0 && at - shift < written.length ? written[at - shift] : "");
            shifted = shift;
        }
    }

    private boolean holdsTimes(int[] rows, int column) {
        ColumnSample cells = new ColumnSample(
                column,
                "",
                Arrays.stream(rows).mapToObj(at -> grid.cell(at, column)).toList());
        return cells.isDates()
                || cells.isYears()
                || (YearPatterns.isDense(cells.filled()) && YearPatterns.succession(cells.filled()) > 0.5);
    }
}
