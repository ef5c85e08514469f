package org.freshet.extension;

import java.util.List;
import java.util.Map;
import org.freshet.estimate.Moments;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A maintenance of variance extension.
 *
 * @param from the long record's flows in the years to be added
 */
record Move(
        ExtensionMethod method,
        ExtensionLine line,
        Map<Integer, Double> from,
        @Nullable ImprovedMoments improved) {
    /** MOVE.1. The slope is not the regression's, which would shrink the variance. */
    static Move ofLowFlows(Concurrence records) {
        requireSpare(records, 1);
        Moments x = records.longLogs();
        Moments y = records.shortLogs();
        return new Move(
                ExtensionMethod.MOVE1,
                ExtensionLine.through(x.mean(), y.mean(), y.sd() / x.sd()),
                records.spare(),
                null);
    }

    /** MOVE.3. The latest years are added, with flows that give the shared and added logs the improved moments. */
    static Move ofFloods(Concurrence records) {
        requireSpare(records, 2);
        ImprovedMoments improved = ImprovedMoments.of(records);
        int shared = records.shared().size();
        long added = Math.min(records.spare().size(), Math.round(improved.effectiveYears()) - shared);
        if (added < 2) {
            throw new Refusal("With a correlation of " + Numbers.significant(records.correlation(), 2) + " and "
                    + Numbers.count(records.spare().size(), "further year") + ", the long record is worth less than"
                    + " two more years of floods. Choose a longer or a better correlated record.");
        }
        List<Integer> years = List.copyOf(records.spare().keySet());
        Map<Integer, Double> latest = records.spare().tailMap(years.get(years.size() - (int) added));
        Moments x = Moments.of(Concurrence.logs(latest.values()));
        Moments y = records.shortLogs();
        double mean = ((shared + added) * improved.mean() - shared * y.mean()) / added;
        double squares = (shared + added - 1) * improved.variance()
                - (shared - 1) * y.sd() * y.sd()
                - shared * Math.pow(y.mean() - improved.mean(), 2)
                - added * Math.pow(mean - improved.mean(), 2);
        if (!(squares > 0 && x.sd() > 0)) {
            throw new Refusal("No floods in the " + added + " years that could be added would give the record the"
                    + " mean and variance that the long record implies. Choose another station to extend from.");
        }
        double slope = Math.sqrt(squares / (added - 1)) / x.sd();
        return new Move(ExtensionMethod.MOVE3, ExtensionLine.through(x.mean(), mean, slope), latest, improved);
    }

    private static void requireSpare(Concurrence records, int fewest) {
        if (records.spare().size() < fewest) {
            throw new Refusal("The long record has "
                    + Numbers.count(records.spare().size(), "usable year")
                    + " that the short one lacks, and extension needs " + fewest + ". Check that the two are not"
                    + " swapped.");
        }
    }
}
