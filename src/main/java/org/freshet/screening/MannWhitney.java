package org.freshet.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.freshet.message.Digits;
import org.freshet.series.Unit;

/** Mann and Whitney's test of the first half of a record against the second, which takes the odd year. */
final class MannWhitney {
    static final List<String> DETAILS = List.of("median_before", "median_after");

    private MannWhitney() {}

    static Check test(Chronology record, String unit) {
        double[] values = record.values();
        int half = values.length / 2;
        double[] first = Arrays.copyOfRange(values, 0, half);
        double[] second = Arrays.copyOfRange(values, half, values.length);
        MannWhitneyUTest.Result result =
                MannWhitneyUTest.withDefaults().with(PValueMethod.ASYMPTOTIC).test(first, second);
        double u = result.getStatistic();
        double p = result.getPValue();
        double before = new Median().evaluate(first);
        double after = new Median().evaluate(second);
        Map<String, Double> details = Map.of("median_before", before, "median_after", after);
        Digits digits = Digits.of(new double[] {before, after});
        String medians = " (medians " + digits.text(before) + " and " + Unit.amount(digits.text(after), unit) + ").";
        String split = record.when(half - 1);
        CheckKind kind = CheckKind.MANN_WHITNEY;
        if (!kind.failsAt(p)) {
            String finding = "No difference stands out between the halves up to and after " + split + medians;
            return new Check(kind, u, p, details, finding, "");
        }
        String way = 2 * u > (double) first.length * second.length ? "lower" : "higher";
        String finding = "The half after " + split + " runs " + way + " than the first" + medians;
        return new Check(kind, u, p, details, finding, "They may not belong on one curve.");
    }
}
