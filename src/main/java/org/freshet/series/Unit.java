package org.freshet.series;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.freshet.message.Named;

/** The units of flow that can be converted. A record may have any other unit, as plain text. */
public enum Unit implements Named {
    CUBIC_METRES(
            "m3/s",
            "m³/s",
            1,
            "m3 ?(/|per) ?s(ec|eg|econd)?|m3[ .·]?s-1|m3s|cumecs?|cms|mc/s|cbm/s"
                    + "|cubic met(re|er)s? ?(/|per) ?sec(ond)?"),
    CUBIC_FEET(
            "cfs",
            "cfs",
            0.028316846592,
            "c\\.?f\\.?s|(ft|pi)3 ?(/|per) ?s(ec)?|ft3[ .·]?s-1|ft3s|cusecs?"
                    + "|(cubic|cu\\.?) (feet|foot|ft\\.?) ?(/|per) ?s(ec|econd)?|second-feet"),
    LITRES("l/s", "l/s", 0.001, "l ?/ ?s(ec|eg)?|l[ .·]s-1|lps|lit(re|er)s? ?(/|per) ?sec(ond)?"),
    MEGALITRES("ML/day", "ML/day", 1 / 86.4, "ml ?(/|per) ?d(ay)?|mld|megalit(re|er)s? ?(/|per) ?day");

    /** A unit after "1000", "10^3" or "thousand" is another unit, and so is one followed by "/km2". */
    private static final String NOT_SCALED =
            "(?<!000 ?|103 ?|10e3 ?|thousands? ?|thousands of |milliers de |miles de )(?<![a-z])";

    private final String id;
    private final String title;
    private final double cubicMetresPerSecond;
    private final Pattern spellings;

    Unit(String id, String title, double cubicMetresPerSecond, String spellings) {
        this.id = id;
        this.title = title;
        this.cubicMetresPerSecond = cubicMetresPerSecond;
        this.spellings = Pattern.compile(NOT_SCALED + "(" + spellings + ")(?![a-z]| ?/| per |[ .·]km)");
    }

    /** The unit that this text is a spelling of: cumecs, m³/s, ft^3/s. */
    public static Optional<Unit> recognise(String text) {
        String plain = plain(text).strip();
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(plain).matches())
                .findFirst();
    }

    /** The one unit that a heading or a sentence mentions; empty if it mentions none, or several. */
    public static Optional<Unit> mentionedIn(String text) {
        String plain = plain(text);
        List<Unit> found = Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(plain).find())
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The spelling that is stored and that JSON shows: m3/s for cumecs. An unknown unit stays as it is. */
    public static String standard(String unit) {
        return recognise(unit).map(Unit::id).orElse(unit.strip());
    }

    /** The spelling for people: m³/s for m3/s, 10⁸ m³ for 10^8 m3. */
    public static String display(String unit) {
        return unit.replaceAll("(?<=m|ft)3\\b", "³")
                .replace("10^3", "10³")
                .replace("10^6", "10⁶")
                .replace("10^8", "10⁸")
                .replace("10^9", "10⁹");
    }

    /** A figure with its unit, for a sentence: 850 m³/s, 850 × 10⁸ m³, or 850 alone if the unit is unknown. */
    public static String amount(String figure, String unit) {
        if (unit.isBlank()) {
            return figure;
        }
        return figure + (Character.isDigit(unit.charAt(0)) ? " × " : " ") + display(unit);
    }

    /** What to multiply by to turn a flow in this unit into one in the other. */
    public double factorTo(Unit other) {
        return cubicMetresPerSecond / other.cubicMetresPerSecond;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('³', '3')
                .replace("⁻¹", "-1")
                .replace("^", "")
                .replace("**", "")
                .replace('_', ' ');
    }
}
