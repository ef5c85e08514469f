package org.freshet.analysis;

import java.util.List;
import org.freshet.estimate.Method;
import org.freshet.message.Refusal;

/**
 * What the user has chosen in the comparison of fits.
 *
 * @param drawn the methods on the paper; empty for the usual few
 * @param designPeriod the return period at which the fits' disagreement is stated
 */
public record CompareSettings(List<Method> drawn, double designPeriod) {
    public static final CompareSettings USUAL = new CompareSettings(List.of(), 100);

    public CompareSettings {
        drawn = List.copyOf(drawn);
        if (!(designPeriod > 1 && Double.isFinite(designPeriod))) {
            throw new Refusal("A design period must be above 1 year.");
        }
    }
}
