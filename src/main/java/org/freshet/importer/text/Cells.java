package org.freshet.importer.text;

import java.util.List;
import java.util.regex.Pattern;
import org.freshet.series.Unit;

/** What the text of a cell looks like. */
public final class Cells {
    /** Layout is judged by this many columns; any further ones are taken to be more stations. */
    public static final int INSPECTED = 200;

    private static final Pattern SUMMARY = Pattern.compile("(?:annual |grand |long-term |sample )?"
            + "(?:mean|average|avg|median|totals?|sum|max|min|maxim[auo]m?|minim[auo]m?|highest|lowest|std|stdev"
            + "|st\\.? ?dev|s\\.?d|standard|variance|skew|skewness|cv|cs|count|n|number|range|kurtosis|coef\\w*"
            + "|moyenne|mediane?a?|somme|ecart|media|promedio|suma|soma|desv\\w*|mittel\\w*|summe|anzahl"
            + "|standardabweichung|[mh]hq|[mn]nq|annual|q[0-9]+|[0-9]{1,3}-ye?a?r)(?![a-z0-9]).*");
    private static final Pattern SPOILT_NUMBER = Pattern.compile("(?i)(?:(?:approx|about|circa|ca|c|est)\\.? ?)?"
            + "[^\\p{L}\\s]{0,2}[a-z]?[0-9][^\\p{L}]*(?:\\p{L}{1,2}[^\\p{L}]*)?|#[A-Z/0]+[!?]|#+|-?inf(inity)?");
    private static final Pattern UNIT_LIKE =
            Pattern.compile("(?i)[(\\[].*[)\\]]|m|cm|mm|ft|feet|in|-+|%|yrs|years|yyyy|units?:?|text|date"
                    + "|[a-z]{0,2}m[3³]|km[2²]|°[cf]");

    private Cells() {}

    public static boolean isValue(String cell) {
        return digits(cell) > 0 && (NumberCell.isNumber(cell) || TimeCell.parse(cell) != null);
    }

    /** Whether a cell labels a statistic, such as Mean or Total. */
    public static boolean isSummary(String cell) {
        return !cell.isEmpty()
                && digits(cell) < cell.length()
                && SUMMARY.matcher(ColumnRole.plain(cell)).matches();
    }

    /** Whether a cell is a number with a slip in it, such as 12O0, and so neither a heading nor a note. */
    public static boolean isSpoilt(String cell) {
        return cell.length() < 30
                && !cell.equals("#")
                && !cell.matches("[A-Za-z][0-9]{1,3}|[0-9]+[Qq][0-9]+|[0-9]{4} ?[-–] ?[0-9]{4}")
                && !isUnit(cell)
                && SPOILT_NUMBER.matcher(cell).matches();
    }

    public static boolean isUnit(String cell) {
        return UNIT_LIKE.matcher(cell).matches() || Unit.recognise(cell).isPresent();
    }

    /** Whether these cells only draw a line. */
    public static boolean isRule(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.matches("[-=_:+ |]{3,}|"));
    }

    public static int digits(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return digits;
    }
}
