package org.freshet.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Wald and Wolfowitz's (1943) test of serial correlation. The sum of the products of neighbours, the last being next
 * to the first, is standardised by its mean and variance over every order of the values.
 */
final class WaldWolfowitz {
    static final List<String> DETAILS = List.of("correlation");

    private WaldWolfowitz() {}

    static Check test(Chronology record) {
        CheckKind kind = CheckKind.WALD_WOLFOWITZ;
        double[] x = standardised(record.values());
        double n = x.length;
        double correlation = 0;
        double fourth = 0;
        for (int i = 0; i < x.length; i++) {
            correlation += x[i] * x[(i + 1) % x.length];
            fourth += Math.pow(x[i], 4);
        }
        double mean = -1 / (n - 1);
        double variance = (1 - fourth) / (n - 1) + (1 - 2 * fourth) / ((n - 1) * (n - 2)) - mean * mean;
        if (variance * n < 1e-9) {
            return Check.notMade(kind, "All the values but one are alike, so their order shows nothing.", DETAILS);
        }
        double z = (correlation - mean) / Math.sqrt(variance);
        double p = Erfc.value(Math.abs(z) / Math.sqrt(2));
        Map<String, Double> details = Map.of("correlation", correlation);
        String figure = String.format(Locale.ROOT, " (correlation %.2f).", correlation);
        if (!kind.failsAt(p)) {
            return new Check(kind, z, p, details, "No link between one year and the next stands out" + figure, "");
        }
        return z > 0
                ? new Check(
                        kind,
                        z,
                        p,
                        details,
                        "Each year resembles the one before" + figure,
                        "Bands are then too narrow, and the other checks fail too easily.")
                : new Check(
                        kind,
                        z,
                        p,
                        details,
                        "High and low years alternate" + figure,
                        "That is rare in rivers: check how the years were divided.");
    }

    /** With a sum of 0 and a sum of squares of 1, which changes no result and spares the formulas their big terms. */
    private static double[] standardised(double[] values) {
        double mean = StatUtils.mean(values);
        double size = Math.sqrt(StatUtils.variance(values, mean) * (values.length - 1));
        return Arrays.stream(values).map(value -> (value - mean) / size).toArray();
    }
}
