package org.freshet.estimate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.distribution.Distribution;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;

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
        List<Warning> warnings,
        QuantityKind kind) {

    public Fit {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        warnings = List.copyOf(warnings);
    }

    /** A curve of flows. */
    public Fit(
            Method method,
            Extreme extreme,
            Distribution distribution,
            Map<String, Double> parameters,
            List<Warning> warnings) {
        this(method, extreme, distribution, parameters, warnings, QuantityKind.FLOW);
    }

    /** The flow with this chance of an event at least as severe. A low flow, unlike a level, is never negative. */
    public double flow(double probability) {
        if (extreme == Extreme.FLOOD) {
            return distribution.upperQuantile(probability);
        }
        return kind.mayBeNegative()
                ? distribution.quantile(probability)
                : Math.max(0, distribution.quantile(probability));
    }

    /** Whether it is of minima that cannot pass zero. */
    public boolean runsDry() {
        return extreme == Extreme.LOW_FLOW && !kind.mayBeNegative();
    }

    /** The chance of an event at least as severe as this flow. */
    public double probability(double flow) {
        return extreme == Extreme.FLOOD ? distribution.survival(flow) : distribution.cdf(flow);
    }
}
