package org.freshet.screening;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.freshet.message.Digits;
import org.freshet.series.Unit;

/** Pettitt's (1979) test for one shift at an unknown time. Its year is the last before the shift. */
final class Pettitt {
    static final List<String> DETAILS = List.of("year", "position", "mean_before", "mean_after");

    private Pettitt() {}

    static Check test(Chronology record, String unit) {
        double[] values = record.values();
        double[] ranks = new NaturalRanking().rank(values);
        double n = values.length;
        double u = 0;
        double largest = 0;
        int last = 0;
        for (int i = 0; i < values.length - 1; i++) {
            u += 2 * ranks[i] - (n + 1);
            if (Math.abs(u) > largest) {
                largest = Math.abs(u);
                last = i;
            }
        }
        double p = Math.min(1, 2 * Math.exp(-6 * largest * largest / (n * n * (n + 1))));
        double before = StatUtils.mean(values, 0, last + 1);
        double after = StatUtils.mean(values, last + 1, values.length - last - 1);
        double year = record.order() == Chronology.Order.BY_YEAR ? record.times()[last] : Double.NaN;
        Map<String, Double> details =
                Map.of("year", year, "position", last + 1.0, "mean_before", before, "mean_after", after);
        CheckKind kind = CheckKind.PETTITT;
        if (!kind.failsAt(p)) {
            String finding = "No shift stands out from chance; the likeliest is after " + record.when(last) + ".";
            return new Check(kind, largest, p, details, finding, "");
        }
        Digits digits = Digits.of(new double[] {before, after});
        String finding = "The mean shifts from " + digits.text(before) + " to " + Unit.amount(digits.text(after), unit)
                + " after " + record.when(last) + ".";
        return new Check(kind, largest, p, details, finding, "Look for a dam, a diversion or a change of gauge.");
    }
}
