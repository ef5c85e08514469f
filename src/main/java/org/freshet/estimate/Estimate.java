package org.freshet.estimate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.distribution.Distribution;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/** What a model makes of a sample, before the rules that all fits share. */
record Estimate(Distribution distribution, Map<String, Double> parameters, List<Warning> warnings) {
    /** The model's distribution with these parameters. */
    static Estimate of(Model model, Extreme extreme, double... values) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            parameters.put(model.parameters().get(i), values[i]);
        }
        return new Estimate(model.distribution(values, extreme), parameters, List.of());
    }

    Estimate with(String name, double value) {
        Map<String, Double> more = new LinkedHashMap<>(parameters);
        more.put(name, value);
        return new Estimate(distribution, more, warnings);
    }

    Estimate with(Warning warning) {
        List<Warning> more = new ArrayList<>(warnings);
        more.add(warning);
        return new Estimate(distribution, parameters, more);
    }
}
