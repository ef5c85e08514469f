package org.freshet.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers written for reading, the same in every locale. */
public final class Numbers {
    /** Stands where there is no number. */
    public static final String NONE = "–";

    private Numbers() {}

    /** A flow to four significant digits, or to the unit if that is finer: 13,225, 174.1, 0.02334. */
    public static String flow(double value) {
        return significant(value, 4);
    }

    /** At least this many significant digits, with thousands marked and no trailing zeros. */
    public static String significant(double value, int digits) {
        if (Double.isNaN(value)) {
            return NONE;
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        if (size >= 1e12 || (size > 0 && size < 1e-7)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        if (rounded.scale() <= 0) {
            return grouped(BigDecimal.valueOf(value).setScale(0, RoundingMode.HALF_UP));
        }
        return grouped(rounded.stripTrailingZeros());
    }

    /** A probability as a percentage: 1%, 0.2%, 33.3%. What is short of certain is never rounded up to 100%. */
    public static String percent(double probability) {
        if (probability > 0.9999 && probability < 1) {
            return ">99.99%";
        }
        return Double.isNaN(probability) ? NONE : significant(100 * probability, probability > 0.999 ? 4 : 3) + "%";
    }

    /** Every digit of a finite value, as it would be typed: 7170, 0.25. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A count with its noun: 1 year, 18 years. */
    public static String count(long count, String noun) {
        return significant((double) count, 1) + " " + noun + (count == 1 ? "" : "s");
    }

    // By hand, because loading a locale's number formats slows the start of every command.
    static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.abs().toPlainString());
        int point = text.indexOf(".");
        for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (value.signum() < 0 ? "-" : "") + text;
    }
}
