package org.freshet.graphical;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.freshet.series.Extreme;

/** The class method: flows counted in equal intervals with round limits. */
public final class ClassIntervals {
    private static final double[] ROUND_WIDTHS = {1, 2, 2.5, 4, 5, 10};

    private ClassIntervals() {}

    /** About this many classes, from the smallest flows up. The flows must not all be equal. */
    public static List<FlowClass> of(double[] flows, Extreme extreme, int about) {
        DoubleSummaryStatistics range = Arrays.stream(flows).summaryStatistics();
        BigDecimal width = roundWidth((range.getMax() - range.getMin()) / about);
        long first = classOf(range.getMin(), width);
        int[] counts = new int[(int) (classOf(range.getMax(), width) - first) + 1];
        for (double flow : flows) {
            counts[(int) (classOf(flow, width) - first)]++;
        }
        List<FlowClass> classes = new ArrayList<>();
        int below = 0;
        for (int i = 0; i < counts.length; i++) {
            double lower = width.multiply(BigDecimal.valueOf(first + i)).doubleValue();
            double upper = width.multiply(BigDecimal.valueOf(first + i + 1)).doubleValue();
            boolean flood = extreme == Extreme.FLOOD;
            double asSevere = flood ? flows.length - below : below + counts[i];
            classes.add(new FlowClass(lower, upper, counts[i], flood ? lower : upper, asSevere / flows.length));
            below += counts[i];
        }
        return classes;
    }

    /** Sturges' rule for the number of classes. */
    public static int usualCount(int n) {
        return (int) Math.ceil(1 + Math.log(Math.max(n, 2)) / Math.log(2));
    }

    // In decimals, so that a flow of 0.3 falls in the class that starts at 0.3.
    private static long classOf(double flow, BigDecimal width) {
        return BigDecimal.valueOf(flow).divide(width, 0, RoundingMode.FLOOR).longValue();
    }

    private static BigDecimal roundWidth(double wanted) {
        int decade = (int) Math.floor(Math.log10(wanted));
        double leading = wanted / Math.pow(10, decade);
        double best = ROUND_WIDTHS[0];
        for (double width : ROUND_WIDTHS) {
            if (Math.abs(Math.log(width / leading)) < Math.abs(Math.log(best / leading))) {
                best = width;
            }
        }
        return BigDecimal.valueOf(best).scaleByPowerOfTen(decade);
    }
}
