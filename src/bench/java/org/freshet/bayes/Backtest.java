package org.freshet.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.RealRivers;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;

/** Twenty years of a real river to fit, and all its other years to score the 100-year flood on. */
record Backtest(AnnualSeries fitted, double[] others, double meanFlood) {
    private static final int YEARS = 20;

    /** Every complete window that starts in 1950, 1975 or 2000. */
    static List<Backtest> of(Collection<AnnualSeries> stations) {
        List<Backtest> windows = new ArrayList<>();
        for (AnnualSeries station : stations) {
            for (int first : new int[] {1950, 1975, 2000}) {
                Map<Boolean, List<Observation>> inside = station.observations().stream()
                        .collect(
                                Collectors.partitioningBy(peak -> peak.year() >= first && peak.year() < first + YEARS));
                if (inside.get(true).size() == YEARS && !inside.get(false).isEmpty()) {
                    windows.add(new Backtest(
                            station.withObservations(inside.get(true)),
                            inside.get(false).stream()
                                    .mapToDouble(Observation::value)
                                    .toArray(),
                            Arrays.stream(station.values()).average().orElseThrow()));
                }
            }
        }
        return windows;
    }

    /** Every other national station in order of number, so that both halves span the country. */
    static List<Backtest> nationalHalf(boolean tuning) {
        List<AnnualSeries> stations = List.copyOf(RealRivers.national().values());
        return of(IntStream.range(0, stations.size())
                .filter(i -> (i % 2 == 0) == tuning)
                .mapToObj(stations::get)
                .toList());
    }

    long exceedances(double design) {
        return Arrays.stream(others).filter(flood -> flood > design).count();
    }

    /** The quantile loss, which is least on average for the true 100-year flood, over the station's mean flood. */
    double loss(double design) {
        return Arrays.stream(others)
                        .map(flood -> flood > design ? 0.99 * (flood - design) : 0.01 * (design - flood))
                        .average()
                        .orElseThrow()
                / meanFlood;
    }
}
