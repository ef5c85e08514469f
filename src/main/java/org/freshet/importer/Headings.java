package org.freshet.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.series.Unit;

/** What is written above a hand-made table: its columns' headings and units, and its titles. */
final class Headings {
    private static final Pattern UNIT_LIKE =
            Pattern.compile("(?i)[(\\[].*[)\\]]|m|cm|mm|ft|feet|in|-+|%|yrs|years|yyyy|units?:?|text|date"
                    + "|[a-z]{0,2}m[3³]|km[2²]|°[cf]");
    private static final Pattern BRACKETED = Pattern.compile("\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*$");
    private static final Pattern NAMED = Pattern.compile("(?i)(?:station(?: name)?|site(?: name)?|river|gau?ge|name"
            + "|estaci[oó]n|esta[cç][aã]o|pegel|rivi[eè]re) ?[:,=] *(.+)");
    private static final int MOST_TITLES = 200;
    private static final int ROWS_COMPARED = 30;

    private final Grid grid;
    private final List<String> titles = new ArrayList<>();
    private final String[] headings;
    private int row = -1;
    private int shifted;

    /** Reads upwards from the first row of values, which has this many columns, starting with {@code leftmost}. */
    Headings(Grid grid, int first, int width, int leftmost, int filled) {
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
        headings = new String[Math.max(width, row < 0 ? 0 : grid.width(row))];
        Arrays.setAll(headings, column -> row < 0 ? "" : grid.cell(row, column).replaceFirst("^[#%] *(?=.)", ""));
        int top = row < 0 ? start : row;
        if (row > 0 && addGroups(row - 1)) {
            top--;
        }
        for (int column = 0; units >= 0 && column < headings.length; column++) {
            String unit = grid.cell(units, column);
            if (!unit.matches("(?i)-*|units?:?|text|date|yyyy")) {
                headings[column] =
                        (headings[column] + (unit.matches("[(\\[].*") ? " " + unit : " (" + unit + ")")).strip();
            }
        }
        if (row >= 0) {
            align(first);
        }
        titles.addAll(titlesAbove(grid, top));
    }

    static List<String> titlesAbove(Grid grid, int top) {
        return IntStream.range(0, Math.min(top, MOST_TITLES))
                .mapToObj(grid::sentence)
                .filter(title -> title.chars().anyMatch(Character::isLetterOrDigit) && !title.matches("```.*|sep=.?"))
                .toList();
    }

    static boolean isUnit(String cell) {
        return UNIT_LIKE.matcher(cell).matches() || Unit.recognise(cell).isPresent();
    }

    /** Whether these cells only draw a line. */
    static boolean isRule(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.matches("[-=_:+ |]{3,}|"));
    }

    /** The unit that a heading gives: a known one anywhere in it, or any other in brackets at its end. */
    static String unit(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        boolean other = bracketed.find()
                && bracketed.group(1).matches("(?i)(?!.*day$)(?![0-9 –-]+$).*[0-9³²/].*|[a-z]{1,3}|.*acre.*|.*/day");
        return Unit.mentionedIn(heading)
                .map(Unit::id)
                .orElse(other ? bracketed.group(1).strip() : "");
    }

    /** A heading without its unit. */
    static String withoutUnit(String heading) {
        String words = heading.replace('_', ' ').strip();
        if (!unit(heading).isEmpty()) {
            Matcher bracketed = BRACKETED.matcher(words);
            if (bracketed.find() && !unit(bracketed.group()).isEmpty()) {
                return words.substring(0, bracketed.start());
            }
            for (int at = 0; at < words.length(); at++) {
                if ((at == 0 || words.charAt(at - 1) == ' ')
                        && Unit.recognise(words.substring(at)).isPresent()) {
                    return words.substring(0, at).replaceFirst("(,| in| en)? $", "");
                }
            }
        }
        return words;
    }

    /** The record's name among these titles: a line such as "Station: Mill Creek", or else the first. */
    static String name(List<String> titles) {
        return titles.stream()
                .map(NAMED::matcher)
                .filter(Matcher::matches)
                .map(named -> named.group(1))
                .findFirst()
                .orElse(titles.isEmpty() || isUnit(titles.get(0)) ? "" : titles.get(0));
    }

    List<String> titles() {
        return titles;
    }

    int width() {
        return headings.length;
    }

    /** How many columns to the right the headings were moved, to bring that of the years over them. */
    int shifted() {
        return shifted;
    }

    /** How many columns have a heading. */
    int count() {
        return (int) Arrays.stream(headings).filter(each -> !each.isEmpty()).count();
    }

    String of(int column) {
        return headings[column];
    }

    /** The row of the headings; -1 if there are none. */
    int row() {
        return row;
    }

    private int above(int from) {
        int at = from - 1;
        while (at >= 0 && from - at < MOST_TITLES && isRule(grid.cells(at, Body.COLUMNS_INSPECTED))) {
            at--;
        }
        return at;
    }

    private boolean isUnitRow(int at) {
        List<String> cells = filled(at);
        return cells.stream().allMatch(Headings::isUnit)
                || (cells.stream()
                                .anyMatch(cell -> Unit.recognise(cell.replaceAll("[()\\[\\]]", ""))
                                        .isPresent())
                        && cells.stream().noneMatch(cell -> Role.of(cell).isTime() && !isUnit(cell)));
    }

    /** A title stands alone at the left; headings spread over the columns. */
    private boolean isHeadings(int at, int leftmost, int columns) {
        if (at < 0 || grid.sentence(at).matches("```.*|sep=.?")) {
            return false;
        }
        List<String> cells = filled(at);
        boolean known = cells.stream()
                .limit(8)
                .map(cell -> Role.of(cell.replace("#", "")))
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
        if (grid.isComment(at) || filled(at).isEmpty()) {
            return false;
        }
        Map<String, Long> uses =
                Arrays.stream(headings).collect(Collectors.groupingBy(heading -> heading, Collectors.counting()));
        boolean spread = filled(at).size() > 1;
        boolean asFull = filled(at).size() >= filled(row).size();
        boolean tiered = spread
                && filled(at).stream().limit(8).anyMatch(cell -> Role.of(cell).isTime());
        boolean used = false;
        String group = "";
        for (int column = 0; column < headings.length; column++) {
            String own = grid.cell(at, column);
            String heading = headings[column];
            group = own.isEmpty() ? group : own;
            String prefix = "";
            if (heading.isEmpty() || isUnit(heading)) {
                prefix = spread || column > 0 ? own : "";
            } else if (tiered && column < Body.COLUMNS_INSPECTED && qualifies(heading, group)) {
                prefix = group;
            } else if (uses.getOrDefault(heading, 0L) > 1 && spread) {
                prefix = Role.of(heading).isFlow() ? group : "";
            } else if (asFull && column < Body.COLUMNS_INSPECTED && Role.of(heading) == Role.UNKNOWN) {
                prefix = Role.of(own + " " + heading) == Role.DERIVED ? own : "";
            }
            used |= !prefix.isEmpty();
            headings[column] = (prefix + " " + heading).strip();
        }
        return used;
    }

    /** Whether a heading such as Max only says which stage or flow is meant by the heading over it. */
    private static boolean qualifies(String heading, String group) {
        Role above = Role.of(group);
        return (Role.of(heading) == Role.VALUE || Role.of(heading) == Role.UNKNOWN) && above == Role.MEASURE;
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
                .filter(column -> Role.of(headings[column]).isTime())
                .toArray();
        if (times.length > 0
                && IntStream.of(times)
                        .allMatch(column ->
                                column + shift >= 0 && !holdsTimes(rows, column) && holdsTimes(rows, column + shift))) {
            String[] written = headings.clone();
            Arrays.setAll(headings, at -> at - shift >= 0 && at - shift < written.length ? written[at - shift] : "");
            shifted = shift;
        }
    }

    private boolean holdsTimes(int[] rows, int column) {
        Profile cells = new Profile(
                column,
                "",
                Arrays.stream(rows).mapToObj(at -> grid.cell(at, column)).toList());
        return cells.isDates()
                || cells.isYears()
                || (Years.isDense(cells.filled()) && Years.succession(cells.filled()) > 0.5);
    }

    private List<String> filled(int at) {
        return grid.cells(at, Body.COLUMNS_INSPECTED).stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
