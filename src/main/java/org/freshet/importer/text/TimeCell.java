package org.freshet.importer.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that holds a year or a date, before its column has settled how dates are written.
 *
 * @param first the month, or in an unordered date its first number; 0 if unknown
 * @param second the day, or in an unordered date its second number; 0 if unknown
 * @param shortYear whether the year has no century
 * @param minute the time of day; -1 if there is none
 */
public record TimeCell(Kind kind, int year, int first, int second, boolean shortYear, int minute) {
    /** What the cell says. */
    public enum Kind {
        /** A whole number, which may or may not be a year. */
        NUMBER,
        /** A year that says it is one: WY1990. */
        YEAR,
        /** 1990-91, or 1990-03. A cell such as 2001-02 is either, so {@code first} keeps its second number. */
        PAIR,
        DATE,
        /** 03/04/1990. */
        UNORDERED
    }

    private static final Set<String> YEAR_WORDS = Set.of("wy", "hy", "cy", "wj", "water", "year", "年");
    private static final Set<String> IDLE_WORDS = Set.of(
            "t",
            "de",
            "del",
            "of",
            "st",
            "nd",
            "rd",
            "th",
            "er",
            "月",
            "日",
            "mon",
            "tue",
            "wed",
            "thu",
            "fri",
            "sat",
            "sun",
            "monday",
            "tuesday",
            "wednesday",
            "thursday",
            "friday",
            "saturday",
            "sunday");
    private static final Pattern AFTER_HOUR =
            Pattern.compile(":[0-9]{2}(:[0-9]{2}(\\.[0-9]+)?)? ?([a-z]{1,4}|[+-][0-9]{2}(:?[0-9]{2})?)?");
    /** 1.990000e+03, as NumPy and MATLAB save a year. */
    private static final Pattern SCIENTIFIC_YEAR = Pattern.compile("[12]\\.[0-9]{3}0*[eE]\\+03");

    private static final int LONGEST = 45;
    private static final int MOST_YEARS = 199_999;

    public static @Nullable TimeCell parse(String text) {
        if (text.isEmpty()
                || text.length() > LONGEST
                || !Character.isLetterOrDigit(text.charAt(0))
                || text.endsWith(",")) {
            return null;
        }
        if (text.length() == 4 && Cells.digits(text) == 4) {
            return new TimeCell(Kind.NUMBER, Integer.parseInt(text), 0, 0, false, -1);
        }
        if (text.endsWith("+03") && SCIENTIFIC_YEAR.matcher(text).matches()) {
            return new TimeCell(Kind.NUMBER, (int) Double.parseDouble(text), 0, 0, false, -1);
        }
        Fields fields = new Fields(text);
        return fields.scan() ? fields.meaning() : null;
    }

    /** Whether a pair is one year and the next. */
    public boolean spansNewYear() {
        return kind == Kind.PAIR && (first == year + 1 || first == (year + 1) % 100);
    }

    /** Up to three numbers, a month's name and a time of day, as they stand in the text. */
    private static final class Fields {
        private final String text;
        private final long[] values = new long[3];
        private final int[] lengths = new int[3];
        private int count;
        private int month;
        private int minute = -1;
        private boolean saysYear;
        /** The mark after the first number, and whether the next differs from it. */
        private char mark;

        private boolean mixedMarks;

        Fields(String text) {
            // As in "1990: 908".
            this.saysYear = text.length() == 5 && text.endsWith(":");
            this.text = saysYear ? text.substring(0, 4) : text;
        }

        boolean scan() {
            int at = 0;
            while (at < text.length()) {
                int from = at;
                if (NumberCell.isDigit(text, at)) {
                    while (NumberCell.isDigit(text, at)) {
                        at++;
                    }
                    if (text.startsWith(":", at)) {
                        return clock(from, at);
                    }
                    if (!number(from, at)) {
                        return false;
                    }
                } else if (Character.isLetter(text.charAt(at))) {
                    while (at < text.length() && Character.isLetter(text.charAt(at))) {
                        at++;
                    }
                    if (!word(text.substring(from, at).toLowerCase(Locale.ROOT))) {
                        return false;
                    }
                } else if (" -/.,–_*†".indexOf(text.charAt(at++)) < 0) {
                    return false;
                }
            }
            return true;
        }

        private boolean number(int from, int to) {
            if (count == 3 || to - from > 14) {
                return false;
            }
            char after = to == text.length() ? ' ' : text.charAt(to);
            if (count == 0) {
                mark = text.startsWith(" - ", to) || text.startsWith(" / ", to) ? '-' : after;
            }
            mixedMarks |= count == 1 && after != mark && mark != '年';
            lengths[count] = to - from;
            values[count++] = Long.parseLong(text, from, to, 10);
            return true;
        }

        private boolean word(String word) {
            if (month == 0 && MonthNames.of(word) > 0) {
                month = MonthNames.of(word);
                return true;
            }
            saysYear |= YEAR_WORDS.contains(word);
            return YEAR_WORDS.contains(word) || IDLE_WORDS.contains(word);
        }

        private boolean clock(int from, int colon) {
            if (colon - from > 2 || !NumberCell.isDigit(text, colon + 1) || !NumberCell.isDigit(text, colon + 2)) {
                return false;
            }
            int hour = Integer.parseInt(text, from, colon, 10);
            String rest = text.substring(colon).toLowerCase(Locale.ROOT);
            if (rest.endsWith("am") || rest.endsWith("pm")) {
                hour = hour % 12 + (rest.endsWith("pm") ? 12 : 0);
            }
            minute = 60 * hour + Integer.parseInt(text, colon + 1, colon + 3, 10);
            // Only a time zone may follow, never a further cell.
            return AFTER_HOUR.matcher(rest).matches();
        }

        @Nullable
        TimeCell meaning() {
            if (count == 2 && lengths[0] == 8 && (lengths[1] == 4 || lengths[1] == 6) && "/Tt_".indexOf(mark) >= 0) {
                // 20010314/1200
                values[0] = values[0] * (long) Math.pow(10, lengths[1]) + values[1];
                lengths[0] += lengths[1];
                return single();
            }
            if (count == 0 || (count > 1 && Math.max(lengths[0], Math.max(lengths[1], lengths[2])) > 4)) {
                return null;
            }
            if (month > 0) {
                return named();
            }
            if (count == 1) {
                return single();
            }
            boolean dashed = "-/–_年".indexOf(mark) >= 0;
            if (count == 2) {
                return dashed ? pair() : wholeNumber();
            }
            if (mixedMarks || !(dashed || mark == '.') || lengths[1] > 2) {
                return null;
            }
            if (lengths[0] == 4 && lengths[2] <= 2) {
                return date(0, values[1], values[2]);
            }
            boolean unordered = lengths[0] <= 2 && lengths[2] % 2 == 0;
            return unordered ? cell(Kind.UNORDERED, 2, values[0], values[1]) : null;
        }

        private @Nullable TimeCell named() {
            if (count == 1) {
                return date(0, month, 0);
            }
            int yearAt = lengths[0] == 4 ? 0 : 1;
            return count == 2 && lengths[1 - yearAt] <= 2 ? date(yearAt, month, values[1 - yearAt]) : null;
        }

        private @Nullable TimeCell single() {
            if (lengths[0] < 8) {
                boolean bare = NumberCell.isDigit(text, 0) || saysYear;
                return values[0] <= MOST_YEARS && bare ? cell(saysYear ? Kind.YEAR : Kind.NUMBER, 0, 0, 0) : null;
            }
            long scale = (long) Math.pow(10, lengths[0] - 8);
            int date = (int) (values[0] / scale);
            if (lengths[0] % 2 == 1
                    || date < 1600_00_00
                    || date > 2200_00_00
                    || date / 100 % 100 > 12
                    || date % 100 > 31) {
                return null;
            }
            int clock = (int) (values[0] % scale * 10_000 / scale);
            int time = scale == 1 ? minute : clock / 100 * 60 + clock % 100;
            return new TimeCell(Kind.DATE, date / 10_000, date / 100 % 100, date % 100, false, time);
        }

        private @Nullable TimeCell pair() {
            if (lengths[0] <= 2 && lengths[1] == 4) {
                return date(1, values[0], 0);
            }
            TimeCell pair = cell(Kind.PAIR, 0, values[1], 0);
            boolean yearAndMonth = lengths[0] == 4 && lengths[1] <= 2;
            return yearAndMonth || (lengths[0] % 2 == 0 && pair.spansNewYear()) ? pair : null;
        }

        /** 1990.0, as programs write a whole number. */
        private @Nullable TimeCell wholeNumber() {
            boolean whole = (mark == '.' || mark == ',') && values[1] == 0 && (lengths[1] != 3 || lengths[0] == 4);
            return whole ? cell(Kind.NUMBER, 0, 0, 0) : null;
        }

        private @Nullable TimeCell date(int yearAt, long inMonth, long day) {
            return lengths[yearAt] % 2 == 0 && inMonth <= 12 && day <= 31
                    ? cell(Kind.DATE, yearAt, inMonth, day)
                    : null;
        }

        private TimeCell cell(Kind kind, int yearAt, long first, long second) {
            return new TimeCell(kind, (int) values[yearAt], (int) first, (int) second, lengths[yearAt] <= 2, minute);
        }
    }
}
