package org.freshet.estimate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.distribution.Distribution;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/**
 * A fitted frequency curve.
 *
 * @param distribution that of the flows themselves, whatever transform the method worked on
 * @param parameters by their names in JSON, in reading order; NaN where one does not exist
 */
public record Fit(
        Method method,
        Extreme extreme,
        Distribution distribution,
        Map<String, Double> parameters,
        List<Warning> warnings) {

    public Fit {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        warnings = List.copyOf(warnings);
    }

    /** The flow with this chance of an event at least as severe. A low flow is never negative. */
    public double flow(double probability) {
        return extreme == Extreme.FLOOD
                ? distribution.upperQuantile(probability)
                : Math.max(0, distribution.quantile(probability));
    }

    /** The chance of an event at least as severe as this flow. */
    public double probability(double flow) {
        return extreme == Extreme.FLOOD ? distribution.survival(flow) : distribution.cdf(flow);
    }
}
