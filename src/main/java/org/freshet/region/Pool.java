package org.freshet.region;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.freshet.estimate.Samples;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/** The records of a region, checked, and sorted by id so that no result depends on the order they came in. */
final class Pool {
    static final int FEWEST = 2;

    private final List<Gauge> gauges;
    private final List<String> ids;
    private final double[][] sortedFloods;
    private final List<LMomentRatios> ratios;
    private final int[][] years;
    private final int yearCount;

    Pool(List<Gauge> chosen) {
        gauges = chosen.stream().sorted(Comparator.comparing(Gauge::id)).toList();
        ids = gauges.stream().map(Gauge::id).toList();
        sortedFloods = gauges.stream().map(Pool::checkedFloods).toArray(double[][]::new);
        requireNoCopies();
        ratios = Arrays.stream(sortedFloods).map(LMomentRatios::ofSorted).toList();
        int[] calendar = gauges.stream()
                .filter(Pool::isDated)
                .flatMapToInt(Pool::yearsOf)
                .distinct()
                .sorted()
                .toArray();
        yearCount = Math.max(
                calendar.length,
                IntStream.range(0, size()).map(this::length).max().orElse(0));
        years = IntStream.range(0, size()).mapToObj(i -> placed(i, calendar)).toArray(int[][]::new);
    }

    int size() {
        return gauges.size();
    }

    Gauge gauge(int station) {
        return gauges.get(station);
    }

    int indexOf(String id) {
        return Collections.binarySearch(ids, id);
    }

    int length(int station) {
        return sortedFloods[station].length;
    }

    double index(int station, IndexFlood index) {
        return index.ofSorted(sortedFloods[station]);
    }

    List<LMomentRatios> ratios() {
        return ratios;
    }

    LMomentRatios regional() {
        return LMomentRatios.average(ratios, weights());
    }

    /** Each station's share of the station-years. */
    double[] weights() {
        return weightsWithout(-1);
    }

    /** The same, with no weight for one station. */
    double[] weightsWithout(int station) {
        double[] lengths = IntStream.range(0, size())
                .mapToDouble(i -> i == station ? 0 : length(i))
                .toArray();
        return MathArrays.normalizeArray(lengths, 1);
    }

    /** How many years the region has any flood for. */
    int yearCount() {
        return yearCount;
    }

    /** The place of each flood of a station among those years, in the order of its record. */
    int[] years(int station) {
        return years[station].clone();
    }

    static boolean isDated(Gauge gauge) {
        return gauge.series().systematic().stream().allMatch(each -> each.year() != null);
    }

    /** A record without years is put in the latest ones, since taking it as independent would narrow the band. */
    private int[] placed(int station, int[] calendar) {
        if (!isDated(gauge(station))) {
            return IntStream.range(yearCount - length(station), yearCount).toArray();
        }
        int first = yearCount - calendar.length;
        return yearsOf(gauge(station))
                .map(year -> first + Arrays.binarySearch(calendar, year))
                .toArray();
    }

    private static IntStream yearsOf(Gauge gauge) {
        return gauge.series().systematic().stream()
                .map(Observation::year)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue);
    }

    private static double[] checkedFloods(Gauge gauge) {
        double[] floods = gauge.series().values();
        try {
            Samples.check(floods);
        } catch (Refusal refusal) {
            throw new Refusal(
                    "Station " + gauge.id() + " cannot be pooled as it is. " + refusal.getMessage()
                            + " Or leave the station out.",
                    refusal);
        }
        Arrays.sort(floods);
        if (floods[0] < 0) {
            throw new Refusal("Station " + gauge.id() + " has a negative flood, " + Numbers.flow(floods[0])
                    + ". Correct it, or leave that year out.");
        }
        Set<Integer> seen = new HashSet<>();
        List<Integer> repeated =
                yearsOf(gauge).boxed().filter(year -> !seen.add(year)).toList();
        if (!repeated.isEmpty()) {
            throw new Refusal("Station " + gauge.id() + " has more than one flood for " + SeriesWarnings.years(repeated)
                    + ". Pooling matches stations year by year, so keep one flood a year.");
        }
        return floods;
    }

    private void requireNoCopies() {
        Map<List<Float>, String> owners = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            // Single precision forgives the last digits that a change of unit moves.
            List<Float> floods = Arrays.stream(sortedFloods[i])
                    .mapToObj(flood -> (float) flood)
                    .toList();
            String other = owners.put(floods, ids.get(i));
            if (other != null) {
                throw new Refusal("Stations " + other + " and " + ids.get(i)
                        + " have the same floods, so one station seems to be given twice. Leave one out.");
            }
        }
    }
}
