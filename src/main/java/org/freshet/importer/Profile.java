package org.freshet.importer;

import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One column of a hand-made table: its heading, and what a sample of its cells looks like. */
final class Profile {
    private final int index;
    private final String heading;
    private final Role role;
    /** One for each sampled row. */
    private final List<String> cells;
    /** Those that are not missing. */
    private final List<String> filled;

    private final int numbers;
    private final int dates;
    private final int namedYears;
    private final int summaries;
    private final boolean serialDates;
    private final boolean packedMonths;

    Profile(int index, String heading, List<String> cells) {
        this.index = index;
        this.heading = heading;
        this.role = Role.of(heading);
        this.cells = cells;
        this.filled = cells.stream().filter(cell -> !NumberCell.isMissing(cell)).toList();
        this.numbers = count(NumberCell::isNumber);
        this.summaries = count(cell -> !NumberCell.isDigit(cell, 0) && Body.isSummary(cell));
        int dated = 0;
        int named = 0;
        for (String text : filled) {
            TimeCell time = TimeCell.parse(text);
            if (time != null && (time.kind() == TimeCell.Kind.YEAR || time.spansNewYear())) {
                named++;
            } else if (time != null && time.kind() != TimeCell.Kind.NUMBER) {
                dated++;
            }
        }
        this.dates = dated;
        this.namedYears = named;
        this.serialDates = looksLikeDayNumbers();
        this.packedMonths =
                (role == Role.DATE || role == Role.MONTH) && isMost(count(cell -> cell.matches("(18|19|20)[0-9]{4}")));
    }

    int index() {
        return index;
    }

    String heading() {
        return heading;
    }

    Role role() {
        return role;
    }

    List<String> cells() {
        return cells;
    }

    List<String> filled() {
        return filled;
    }

    boolean isEmpty() {
        return filled.isEmpty();
    }

    boolean isNumbers() {
        return numbers > 0 && 2 * numbers >= filled.size();
    }

    boolean hasSpoiltNumbers() {
        return filled.stream().anyMatch(cell -> !cell.contains(":") && Body.isSpoilt(cell));
    }

    boolean isWords() {
        return !isEmpty() && !isNumbers() && !isDates() && !isYears() && 2 * filled.size() >= cells.size();
    }

    boolean isDates() {
        return (isMost(dates) && !(role.isFlow() && isNumbers())) || isSerialDates() || isPackedMonths();
    }

    /** Dates that a spreadsheet has shown as counts of days. */
    boolean isSerialDates() {
        return serialDates;
    }

    private boolean looksLikeDayNumbers() {
        boolean headed =
                (role == Role.DATE || role == Role.CLOCK || role == Role.DAY) && !heading.equalsIgnoreCase("data");
        boolean dayByDay =
                role == Role.UNKNOWN && filled.size() >= 100 && Years.succession(filled.subList(0, 100)) > 0.9;
        return (headed || dayByDay)
                && Dates.isSerial(filled.isEmpty() ? "" : filled.get(filled.size() / 2))
                && (headed || Dates.isSerial(filled.get(0)));
    }

    /** 199003. */
    boolean isPackedMonths() {
        return packedMonths;
    }

    /** Whether the heading or the spelling says that these are years. */
    boolean isYears() {
        boolean headed = role == Role.YEAR && isMost(count(cell -> TimeCell.parse(plainYear(cell)) != null));
        return !isDates() && (isMost(namedYears) || headed || (role == Role.DATE && Years.looksLikeYears(filled)));
    }

    boolean isMonths() {
        return isMost(count(cell -> Months.of(cell) > 0)) || (role == Role.MONTH && isWithin(12));
    }

    /** Whether it holds whole numbers from 1 up to this. */
    boolean isWithin(int most) {
        int within = count(cell -> {
            TimeCell time = TimeCell.parse(cell);
            return time != null && time.kind() == TimeCell.Kind.NUMBER && time.year() >= 1 && time.year() <= most;
        });
        return !isEmpty() && within >= 0.95 * filled.size();
    }

    int distinct() {
        return new HashSet<>(filled).size();
    }

    /** Whether most cells are the same as the one above. */
    boolean repeats() {
        int top = Math.min(filled.size(), 100);
        return 2
                        * IntStream.range(1, top)
                                .filter(i -> filled.get(i).equals(filled.get(i - 1)))
                                .count()
                > top;
    }

    /** Whether a cell of this column of times holds one. A footnote's number does not. */
    boolean holdsTime(String cell) {
        boolean tooShort =
                cell.length() < 3 && !filled.isEmpty() && filled.get(0).length() > 3;
        return !tooShort && (TimeCell.parse(plainYear(cell)) != null || cell.matches("[0-9]+([.,][0-9]+)?"));
    }

    /** 1995 for 1,995, as a spreadsheet may show it. */
    static String plainYear(String cell) {
        boolean grouped = cell.length() == 5 && ",. ".indexOf(cell.charAt(1)) >= 0 && Delimiters.digits(cell) == 4;
        return grouped ? cell.charAt(0) + cell.substring(2) : cell;
    }

    private boolean isMost(int count) {
        return count > 0.6 * (filled.size() - summaries);
    }

    private int count(Predicate<String> test) {
        return (int) filled.stream().filter(test).count();
    }
}
