package org.freshet.drought;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.message.Numbers;

/**
 * Classes of equal width for the lengths or deficits of droughts. The last has no upper limit.
 *
 * @param start the lower limit of the first
 */
public record SizeClasses(Measure measure, double start, double width, int count) {
    private static final int MOST_LENGTHS = 30;
    private static final int MOST_DEFICITS = 16;
    private static final double SHARE_BEFORE_LAST = 0.999;

    /** Round classes that cover an ascending sample. */
    static SizeClasses covering(Measure measure, float[] sorted) {
        double top = sorted[(int) (SHARE_BEFORE_LAST * (sorted.length - 1))];
        double width = measure == Measure.LENGTH
                ? roundUp(Math.max(1, top / MOST_LENGTHS))
                : roundUp(top > 0 ? top / MOST_DEFICITS : 1);
        double start = width * Math.floor(sorted[0] / width);
        return new SizeClasses(measure, start, width, (int) ((top - start) / width) + 1);
    }

    /** The numbers of the classes, from 0. */
    public List<Integer> indices() {
        return IntStream.range(0, count).boxed().toList();
    }

    /** The lower limit of a class, which belongs to it. */
    public double from(int index) {
        return BigDecimal.valueOf(width)
                .multiply(BigDecimal.valueOf(Math.round(start / width) + index))
                .doubleValue();
    }

    /** The upper limit of a class, which belongs to the next. */
    public double below(int index) {
        return index == count - 1 ? Double.POSITIVE_INFINITY : from(index + 1);
    }

    /** The size at which a class is drawn. */
    public double middle(int index) {
        return from(index) + (measure == Measure.LENGTH ? width - 1 : width) / 2;
    }

    /** A class in words: 7, 10–14, 2.5–3 or 20+. */
    public String label(int index) {
        String from = Numbers.exact(from(index));
        if (index == count - 1) {
            return from + "+";
        }
        double last = measure == Measure.LENGTH ? below(index) - 1 : below(index);
        return last == from(index) ? from : from + "–" + Numbers.exact(last);
    }

    int indexOf(double size) {
        return Math.min(count - 1, (int) ((size - start) / width));
    }

    // To 1, 2 or 5 times a power of ten.
    private static double roundUp(double width) {
        int power = (int) Math.floor(Math.log10(width));
        double leading = width / Math.pow(10, power);
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power)
                .doubleValue();
    }
}
