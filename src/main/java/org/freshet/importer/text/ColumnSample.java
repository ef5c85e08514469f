package org.freshet.importer.text;

import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One column of a hand-made table: its heading, and what a sample of its cells looks like. */
public final class ColumnSample {
    private final int index;
    private final String heading;
    private final ColumnRole role;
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

    public ColumnSample(int index, String heading, List<String> cells) {
        this.index = index;
        this.heading = heading;
        this.role = ColumnRole.of(heading);
        this.cells = cells;
        this.filled = cells.stream().filter(cell -> !NumberCell.isMissing(cell)).toList();
        this.numbers = count(NumberCell::isNumber);
        this.summaries = count(cell -> !NumberCell.isDigit(cell, 0) && Cells.isSummary(cell));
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
        this.packedMonths = (role == ColumnRole.DATE || role == ColumnRole.MONTH)
                && isMost(count(cell -> cell.matches("(18|19|20)[0-9]{4}")));
    }

    public int index() {
        return index;
    }

    public String heading() {
        return heading;
    }

    public ColumnRole role() {
        return role;
    }

    public List<String> cells() {
        return cells;
    }

    public List<String> filled() {
        return filled;
    }

    public boolean isEmpty() {
        return filled.isEmpty();
    }

    public boolean isNumbers() {
        return numbers > 0 && 2 * numbers >= filled.size();
    }

    public boolean hasSpoiltNumbers() {
        return filled.stream().anyMatch(cell -> !cell.contains(":") && Cells.isSpoilt(cell));
    }

    public boolean isWords() {
        return !isEmpty() && !isNumbers() && !isDates() && !isYears() && 2 * filled.size() >= cells.size();
    }

    public boolean isDates() {
        return (isMost(dates) && !(role.isFlow() && isNumbers())) || isSerialDates() || packedMonths;
    }

    /** Dates that a spreadsheet has shown as counts of days. */
    public boolean isSerialDates() {
        return serialDates;
    }

    private boolean looksLikeDayNumbers() {
        boolean headed = (role == ColumnRole.DATE || role == ColumnRole.CLOCK || role == ColumnRole.DAY)
                && !heading.equalsIgnoreCase("data");
        boolean dayByDay = role == ColumnRole.UNKNOWN
                && filled.size() >= 100
                && YearPatterns.succession(filled.subList(0, 100)) > 0.9;
        return (headed || dayByDay)
                && DateColumns.isSerial(filled.isEmpty() ? "" : filled.get(filled.size() / 2))
                && (headed || DateColumns.isSerial(filled.get(0)));
    }

    /** Its cells as they are read, if they are day numbers or months such as 199003. */
    public Column asDates(Column written) {
        if (serialDates) {
            return written.map(DateColumns::ofSerial);
        }
        return packedMonths ? written.map(text -> text.length() == 6 ? text + "00" : text) : written;
    }

    /** Whether the heading or the spelling says that these are years. */
    public boolean isYears() {
        boolean headed = role == ColumnRole.YEAR && isMost(count(cell -> TimeCell.parse(plainYear(cell)) != null));
        return !isDates()
                && (isMost(namedYears) || headed || (role == ColumnRole.DATE && YearPatterns.looksLikeYears(filled)));
    }

    public boolean isMonths() {
        return isMost(count(cell -> MonthNames.of(cell) > 0)) || (role == ColumnRole.MONTH && isWithin(12));
    }

    /** Whether it holds whole numbers from 1 up to this. */
    public boolean isWithin(int most) {
        int within = count(cell -> {
            TimeCell time = TimeCell.parse(cell);
            return time != null && time.kind() == TimeCell.Kind.NUMBER && time.year() >= 1 && time.year() <= most;
        });
        return !isEmpty() && within >= 0.95 * filled.size();
    }

    public int distinct() {
        return new HashSet<>(filled).size();
    }

    /** Whether most cells are the same as the one above. */
    public boolean repeats() {
        int top = Math.min(filled.size(), 100);
        return 2
                        * IntStream.range(1, top)
                                .filter(i -> filled.get(i).equals(filled.get(i - 1)))
                                .count()
                > top;
    }

    /** Whether a cell of this column of times holds one. A footnote's number does not. */
    public boolean holdsTime(String cell) {
        boolean tooShort =
                cell.length() < 3 && !filled.isEmpty() && filled.get(0).length() > 3;
        return !tooShort && (TimeCell.parse(plainYear(cell)) != null || cell.matches("[0-9]+([.,][0-9]+)?"));
    }

    /** 1995 for 1,995, as a spreadsheet may show it. */
    public static String plainYear(String cell) {
        boolean grouped = cell.length() == 5 && ",. ".indexOf(cell.charAt(1)) >= 0 && Cells.digits(cell) == 4;
        return grouped ? cell.charAt(0) + cell.substring(2) : cell;
    }

    private boolean isMost(int count) {
        return count > 0.6 * (filled.size() - summaries);
    }

    private int count(Predicate<String> test) {
        return (int) filled.stream().filter(test).count();
    }
}
