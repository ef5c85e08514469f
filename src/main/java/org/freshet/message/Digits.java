package org.freshet.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * How finely the figures of one record are written: to the second digit of its spread at least, so that lake levels of
 * 1,000.45 and 1,001.03 differ.
 *
 * @param place the power of ten of that digit
 * @param brief whether to stop at three significant digits where the spread asks for no more
 */
public record Digits(int place, boolean brief) {
    private static final int MOST_SIGNIFICANT = 12;

    /** Four significant digits or whole units, unless the values lie closer together than that. */
    public static Digits of(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        double spread = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / values.length);
        return new Digits(spread > 0 && Double.isFinite(spread) ? magnitude(spread) - 1 : Integer.MAX_VALUE, false);
    }

    /** For estimates in the window and the report, whose last digits would only be noise: 39,300 for 39,272. */
    public Digits briefly() {
        return new Digits(place, true);
    }

    public String text(double value) {
        if (!Double.isFinite(value) || value == 0 || Math.abs(value) >= 1e12) {
            return Numbers.flow(value);
        }
        int needed = (int) Math.min(MOST_SIGNIFICANT, magnitude(value) + 1L - place);
        int usual = brief ? 3 : 4;
        if (needed > usual && (brief || place < 0)) {
            return Numbers.grouped(
                    BigDecimal.valueOf(value).setScale(needed - 1 - magnitude(value), RoundingMode.HALF_UP));
        }
        return Numbers.flow(
                brief ? BigDecimal.valueOf(value).round(new MathContext(usual)).doubleValue() : value);
    }

    private static int magnitude(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)));
    }
}
