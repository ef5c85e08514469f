package org.freshet.bulletin17c;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.freshet.series.FlowRange;

/** A range of log flows, and the number of years that share it. */
record Tally(double low, double high, int years) {
    /** Groups the peaks by one of their ranges, so that each range is worked out once. */
    static List<Tally> of(List<Peak> peaks, Function<Peak, FlowRange> range) {
        Map<FlowRange, Integer> years = new LinkedHashMap<>();
        for (Peak peak : peaks) {
            years.merge(range.apply(peak), peak.years(), Integer::sum);
        }
        List<Tally> tallies = new ArrayList<>();
        years.forEach(
                (flows, count) -> tallies.add(new Tally(Math.log10(flows.low()), Math.log10(flows.high()), count)));
        return tallies;
    }

    static int years(List<Tally> tallies) {
        return tallies.stream().mapToInt(Tally::years).sum();
    }
}
