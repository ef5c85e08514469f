package org.freshet.chart.axis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;
import org.freshet.message.Numbers;

/** Steps of 1, 2 and 5 times a power of ten, and labels for their multiples. */
public final class RoundNumbers {
    private static final int[] MANTISSAS = {1, 2, 5};
    private static final MathContext CLEAN = new MathContext(13);

    private RoundNumbers() {}

    /** Step 0 is 1, step 1 is 2, step 2 is 5, step 3 is 10, and so on both ways. */
    public static double step(int number) {
        return MANTISSAS[Math.floorMod(number, 3)] * Math.pow(10, Math.floorDiv(number, 3));
    }

    /** The number of the smallest step that is at least this long. */
    public static int stepAtLeast(double length) {
        int number = 3 * (int) Math.floor(Math.log10(Math.max(1e-300, Math.min(1e300, length))));
        while (step(number) < length * (1 - 1e-9)) {
            number++;
        }
        return number;
    }

    static boolean divides(double step, double value) {
        return Math.abs(value / step - Math.rint(value / step)) < 1e-4;
    }

    /** The multiples of a step from one value to another, both included. */
    public static double[] multiples(double step, double low, double high) {
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-6), (long) Math.floor(high / step + 1e-6))
                .mapToDouble(count -> count * step)
                .toArray();
    }

    /** Every digit of a round number, without the noise of binary arithmetic. */
    public static String label(double value) {
        BigDecimal clean = BigDecimal.valueOf(value).round(CLEAN).stripTrailingZeros();
        int exponent = clean.precision() - clean.scale() - 1;
        String text = exponent >= 9 || exponent < -6
                ? clean.movePointLeft(exponent).toPlainString() + "e" + exponent
                : Numbers.significant(clean.doubleValue(), clean.precision());
        return text.replace('-', '−');
    }
}
