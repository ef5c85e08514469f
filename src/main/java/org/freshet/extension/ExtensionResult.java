package org.freshet.extension;

import java.util.List;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * A short record with the years that a long one adds to it. All flows are in the short record's unit.
 *
 * @param correlation of the logs in the shared years
 * @param shared in order of year, as is {@code added}
 * @param spareYears how many years the long record has that the short one lacks
 * @param improved the moments that MOVE.3 keeps; null for MOVE.1
 * @param extended the short record with the added years, which {@link AddedYears} tells apart
 */
public record ExtensionResult(
        ExtensionMethod method,
        double correlation,
        List<PairedYear> shared,
        int spareYears,
        List<PairedYear> added,
        ExtensionLine line,
        @Nullable ImprovedMoments improved,
        AnnualSeries extended,
        List<Warning> warnings) {
    public ExtensionResult {
        shared = List.copyOf(shared);
        added = List.copyOf(added);
        warnings = List.copyOf(warnings);
    }

    public String correlationInWords() {
        return inWords(correlation);
    }

    /** To three decimals, but a weak correlation such as 0.7996 is not said to be 0.8. */
    static String inWords(double correlation) {
        double thousandths = 1000 * correlation;
        return Numbers.exact(
                (correlation < RecordExtension.WEAK ? Math.floor(thousandths) : Math.rint(thousandths)) / 1000);
    }
}
