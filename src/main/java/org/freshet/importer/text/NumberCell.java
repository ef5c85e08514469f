package org.freshet.importer.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.freshet.importer.DecimalMark;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A cell that holds a number, before its column has settled the decimal mark.
 *
 * @param withPoint its value if the point is decimal; NaN if it cannot be read so
 * @param withComma its value if the comma is decimal; NaN if it cannot be read so
 * @param flag what is written beside it, such as E, * or &lt;
 * @param unit the unit written after it, if any
 */
public record NumberCell(
        double withPoint,
        double withComma,
        String flag,
        @Nullable Unit unit) {
    private static final Set<String> MISSING = Set.of(
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "#na",
            "<na>",
            "nan",
            "null",
            "none",
            "nd",
            "n.d.",
            "n/d",
            "nr",
            "m",
            "missing",
            "miss",
            "no data",
            "nodata",
            "no record",
            "not available",
            "not recorded",
            "unknown",
            "gap",
            "ice",
            "eqp",
            "ssn",
            "dis",
            "bkw",
            "rat",
            "mnt",
            "fld",
            "dry",
            "pr",
            "tst",
            "zfl",
            "frozen",
            "manquant",
            "lacune",
            "glace",
            "s/d",
            "sd",
            "s.d.",
            "sin datos",
            "sin dato",
            "sem dados",
            "falha",
            "fehlt",
            "k.a.",
            "lücke",
            "eis",
            "#nv");
    /** Letters that touch a number are few: 120O and 12l are slips, and 12k is not twelve. */
    private static final Pattern FLAG = Pattern.compile(" *[*†‡#?]{1,3}|[ABCDEHPRabcdep]\\*?"
            + "| +(?![kKM]$)[A-Za-z]{1,2}\\*?| *[(\\[][A-Za-z*. ]{1,12}[)\\]]"
            + "| +(?i:est\\.?|estimated|ice|prov\\.?|provisional)");

    private static final Pattern THOUSANDS =
            Pattern.compile("[1-9][0-9]{0,2}([ ,.'’])[0-9]{3}(\\1[0-9]{3}){0,5}|[1-9][0-9]?(,[0-9]{2}){1,5},[0-9]{3}");
    private static final int LONGEST = 60;

    public static boolean isNumber(String text) {
        return parse(text) != null;
    }

    /** Whether the text says that there is no value: blank, a dash, NA, Ice. */
    public static boolean isMissing(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("-–—.?*_… ".indexOf(text.charAt(i)) < 0) {
                return MISSING.contains(text.toLowerCase(Locale.ROOT));
            }
        }
        return true;
    }

    /** Whether a word for a missing value may as well mean that there was no flow. */
    public static boolean isDry(String text) {
        return text.equalsIgnoreCase("dry") || text.equalsIgnoreCase("zfl");
    }

    public static @Nullable NumberCell parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        String bound = "<>~".indexOf(text.charAt(0)) >= 0 ? text.substring(0, 1) : "";
        String rest = bound.isEmpty() ? text : text.substring(1).stripLeading();
        int from = rest.startsWith("-") || rest.startsWith("+") ? 1 : 0;
        int to = from;
        for (int at = from; at < rest.length() && (isDigit(rest, at) || ".,'’ ".indexOf(rest.charAt(at)) >= 0); at++) {
            to = isDigit(rest, at) ? at + 1 : to;
        }
        if (to == from) {
            return null;
        }
        int mantissaEnd = rest.startsWith(".", to) ? to + 1 : to;
        int end = exponentEnd(rest, mantissaEnd);
        String digits = rest.substring(from, to);
        String exponent = rest.substring(mantissaEnd, end);
        double sign = rest.startsWith("-") ? -1 : 1;
        boolean whole = Cells.digits(digits) == digits.length();
        double withPoint = sign * value(digits, '.', exponent) + 0.0;
        double withComma = whole ? withPoint : sign * value(digits, ',', exponent) + 0.0;
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return null;
        }
        String after = rest.substring(end);
        if (after.isEmpty() || FLAG.matcher(after).matches()) {
            String flag = after.isEmpty()
                    ? bound
                    : bound + after.replaceAll("[()\\[\\]]", "").strip();
            return new NumberCell(withPoint, withComma, flag, null);
        }
        return Unit.recognise(after)
                .map(unit -> new NumberCell(withPoint, withComma, bound, unit))
                .orElse(null);
    }

    public double value(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** The only decimal mark with which it can be read; null if both will do. */
    public @Nullable DecimalMark needs() {
        if (Double.isNaN(withComma)) {
            return DecimalMark.POINT;
        }
        return Double.isNaN(withPoint) ? DecimalMark.COMMA : null;
    }

    /** Whether it reads as two different numbers, as 7,170 does. */
    public boolean isAmbiguous() {
        return needs() == null && withPoint != withComma;
    }

    private static double value(String digits, char mark, String exponent) {
        int at = digits.indexOf(mark);
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        if (Cells.digits(fraction) < fraction.length()) {
            return Double.NaN;
        }
        if (Cells.digits(whole) < whole.length()) {
            if (!exponent.isEmpty()
                    || whole.length() < 5
                    || !THOUSANDS.matcher(whole).matches()) {
                return Double.NaN;
            }
            whole = whole.replaceAll("[^0-9]", "");
        }
        if (exponent.isEmpty() && whole.length() + fraction.length() <= 15) {
            // Both numbers are exact in a double, so their quotient is correctly rounded.
            return Long.parseLong(whole + fraction) / Math.pow(10, fraction.length());
        }
        double value = Double.parseDouble(whole + "." + fraction + exponent);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static int exponentEnd(String text, int from) {
        if (!text.regionMatches(true, from, "e", 0, 1)) {
            return from;
        }
        int at = text.startsWith("-", from + 1) || text.startsWith("+", from + 1) ? from + 2 : from + 1;
        if (!isDigit(text, at)) {
            return from;
        }
        while (isDigit(text, at)) {
            at++;
        }
        return at;
    }

    public static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
