package org.freshet.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.Erfc;
import org.freshet.message.Numbers;
import org.freshet.series.Unit;

/** Mann and Kendall's test for a trend, corrected for ties and for continuity, with Sen's slope. */
final class MannKendall {
    static final List<String> DETAILS = List.of("slope", "intercept", "z");

    private MannKendall() {}

    static Check test(Chronology record, String unit) {
        double[] values = record.values();
        double[] times = record.times();
        long s = Inversions.count(Arrays.stream(values).map(value -> -value).toArray()) - Inversions.count(values);
        double z = (s - Long.signum(s)) / Math.sqrt(variance(values));
        double p = Erfc.value(Math.abs(z) / Math.sqrt(2));
        double slope = SenSlope.of(times, values);
        Map<String, Double> details =
                Map.of("slope", slope, "intercept", SenSlope.intercept(times, values, slope), "z", z);
        String rate = "Sen's slope is " + Unit.amount(Numbers.significant(slope, 3), unit) + " a year";
        CheckKind kind = CheckKind.MANN_KENDALL;
        if (!kind.failsAt(p)) {
            return new Check(kind, (double) s, p, details, "No trend stands out from chance; " + rate + ".", "");
        }
        String finding = "The values " + (s > 0 ? "rise" : "fall") + " with time: " + rate + ".";
        return new Check(kind, (double) s, p, details, finding, "One curve for all the years may not describe today.");
    }

    private static double variance(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double variance = varianceWithoutTies(sorted.length);
        int first = 0;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || sorted[i] > sorted[first]) {
                variance -= varianceWithoutTies(i - first);
                first = i;
            }
        }
        return variance;
    }

    private static double varianceWithoutTies(double n) {
        return n * (n - 1) * (2 * n + 5) / 18;
    }
}
