package org.freshet.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.series.Unit;

/** The sentences of a comparison. */
final class CompareWords {
    private CompareWords() {}

    static String disagreement(CompareResult result) {
        if (!result.simulated()) {
            return "Testing each fit against the record…";
        }
        long tested = result.fits().stream()
                .filter(each -> !Double.isNaN(each.significance().pValue()))
                .count();
        if (tested == 0) {
            return "No fit has a p-value, so none is known to suit the record.";
        }
        List<ComparedFit> left = result.notRejected();
        if (left.isEmpty()) {
            return "The record rejects all " + tested + " fits tested. Look for two populations, a shift in time or a"
                    + " mistaken value before using any of them.";
        }
        ComparedFit lowest = left.get(0);
        // Among equals this takes the first, so that Gumbel is named rather than a fit that has run to its limit.
        ComparedFit highest = Collections.max(left, Comparator.comparingDouble(result::designFlow));
        String event = "the " + Numbers.flow(result.choices().designPeriod()) + "-year "
                + result.series().kind().event(result.series().extreme());
        if (left.size() == 1) {
            return "The record rejects all but one of the " + tested + " fits tested. It puts " + event + " at "
                    + named(result, lowest) + ", but not being rejected does not make it true.";
        }
        String opening = "The record cannot reject " + (left.size() == tested ? "any" : left.size()) + " of the "
                + tested + " fits tested. They put " + event;
        double low = result.designFlow(lowest);
        double high = result.designFlow(highest);
        if (low == high) {
            return opening + " at " + flow(result, low) + ".";
        }
        String apart = low > 0 ? ", the highest being " + excess(high / low) + " the lowest" : "";
        return opening + " between " + named(result, lowest) + " and " + named(result, highest) + apart
                + ". Closeness of fit alone cannot choose among them.";
    }

    private static String excess(double ratio) {
        return ratio < 2
                ? Numbers.significant(100 * (ratio - 1), 2) + "% above"
                : Numbers.significant(ratio, 2) + " times";
    }

    private static String named(CompareResult result, ComparedFit fit) {
        return flow(result, result.designFlow(fit)) + " (" + fit.title() + (fit.doubted() ? "; see its warning" : "")
                + ")";
    }

    private static String flow(CompareResult result, double flow) {
        return Unit.amount(
                Digits.of(result.series().values()).briefly().text(flow),
                result.series().unit());
    }
}
