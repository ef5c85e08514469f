package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Gap;
import org.freshet.series.Observation;

/** The annual series of several causes of floods, set side by side year by year. */
public final class CauseSeries {
    private static final int LEAST_SHARED_YEARS = 10;

    /** The normal deviate exceeded one time in twenty. */
    private static final double SIGNIFICANT = 1.645;

    private CauseSeries() {}

    /** Short names that tell the causes apart: columns of one file lose the title that they share. */
    public static List<String> names(List<AnnualSeries> causes) {
        boolean distinct = causes.stream().map(AnnualSeries::name).distinct().count() == causes.size();
        int shared = sharedTitle(causes).length();
        List<String> names = new ArrayList<>();
        for (AnnualSeries cause : causes) {
            String name = distinct ? cause.name().substring(shared).replaceFirst("^: ", "") : cause.quantity();
            boolean unclear = name.isBlank() || names.contains(name);
            names.add(unclear ? ("Cause " + (names.size() + 1) + " " + cause.name()).strip() : name);
        }
        return names;
    }

    /** The record that the causes make together: the largest peak of each year that they all cover. */
    public static AnnualSeries largestOf(List<AnnualSeries> causes) {
        AnnualSeries first = causes.get(0);
        List<AnnualSeries> alike = alike(first, causes);
        boolean byRow = causes.stream()
                .allMatch(cause ->
                        !dated(cause) && cause.gaps().isEmpty() && cause.values().length == first.values().length);
        if (!byRow && !causes.stream().allMatch(CauseSeries::dated)) {
            throw new Refusal("The causes' peaks cannot be paired year by year. Add a column of years.");
        }
        boolean turns = takeTurns(alike);
        Map<Integer, Observation> largest = byYear(alike.get(0));
        Set<Integer> years = new TreeSet<>();
        for (AnnualSeries cause : turns ? List.<AnnualSeries>of() : alike) {
            Map<Integer, Observation> peaks = byYear(cause);
            years.addAll(peaks.keySet());
            largest.keySet().retainAll(peaks.keySet());
            largest.replaceAll((year, peak) -> {
                Observation rival = Objects.requireNonNull(peaks.get(year));
                return rival.value() > peak.value() ? rival : peak;
            });
        }
        List<Gap> gaps = years.stream()
                .filter(year -> !largest.containsKey(year))
                .map(year -> new Gap(year, "not every cause has a value"))
                .toList();
        return AnnualSeries.of(first.extreme(), turns ? joined(alike) : List.copyOf(largest.values()))
                .withName(sharedTitle(causes))
                .withUnit(first.unit())
                .withQuantity("Annual maximum flow")
                .withGaps(gaps);
    }

    /** The causes by short name and in the record's unit, once it is clear that each is an annual series of its own. */
    static List<AnnualSeries> alike(AnnualSeries record, List<AnnualSeries> causes) {
        List<AnnualSeries> alike = new ArrayList<>();
        List<String> names = names(causes);
        for (AnnualSeries given : causes) {
            AnnualSeries cause = given.withName(names.get(alike.size()));
            alike.forEach(earlier -> requireDifferent(earlier, cause));
            boolean asItIs = cause.unit().isEmpty()
                    || record.unit().isEmpty()
                    || cause.unit().equals(record.unit());
            alike.add((asItIs ? cause : cause.convertedTo(record.unit())).withExtreme(Extreme.FLOOD));
        }
        return alike;
    }

    private static void requireDifferent(AnnualSeries one, AnnualSeries other) {
        if (Arrays.equals(one.values(), other.values())) {
            throw new Refusal("'" + one.name() + "' and '" + other.name()
                    + "' hold the same flows. Give a different series for each cause, or divide one"
                    + " dated record into flood seasons.");
        }
    }

    /** Whether they are the parts of one annual series, split by cause. A mixture of parts and wholes is refused. */
    static boolean takeTurns(List<AnnualSeries> causes) {
        String parts = "";
        boolean together = false;
        for (int i = 0; i < causes.size(); i++) {
            for (AnnualSeries earlier : causes.subList(0, i)) {
                AnnualSeries cause = causes.get(i);
                if (!dated(earlier) || !dated(cause) || floodTogether(earlier, cause)) {
                    together = true;
                } else if (interleaved(earlier, cause)) {
                    parts = "'" + earlier.name() + "' and '" + cause.name() + "'";
                }
            }
        }
        if (together && !parts.isEmpty()) {
            throw new Refusal(parts + " never have a flood in the same year, so they look like one annual series"
                    + " split by cause, but the other causes do not. Give every cause's own peak"
                    + " for every year, or only the largest of each year with its cause.");
        }
        return !parts.isEmpty();
    }

    /** The one labelled peak of each year, from causes that {@link #takeTurns}. */
    static List<Observation> joined(List<AnnualSeries> causes) {
        Map<Integer, Observation> peaks = new TreeMap<>();
        causes.forEach(cause -> byYear(cause)
                .forEach((year, peak) -> peaks.merge(year, peak, (one, other) -> one.value() == 0 ? other : one)));
        return List.copyOf(peaks.values());
    }

    private static boolean interleaved(AnnualSeries one, AnnualSeries other) {
        NavigableMap<Integer, Observation> first = byYear(one);
        NavigableMap<Integer, Observation> second = byYear(other);
        return first.firstKey() < second.lastKey() && second.firstKey() < first.lastKey();
    }

    private static boolean floodTogether(AnnualSeries one, AnnualSeries other) {
        Map<Integer, Observation> first = byYear(one);
        Map<Integer, Observation> second = byYear(other);
        return first.keySet().stream().anyMatch(year -> flooded(first, year) && flooded(second, year));
    }

    private static boolean flooded(Map<Integer, Observation> peaks, int year) {
        Observation peak = peaks.get(year);
        return peak != null && peak.value() != 0;
    }

    static Optional<Warning> dependence(AnnualSeries one, AnnualSeries other) {
        Map<Integer, Observation> first = byYear(one);
        Map<Integer, Observation> second = byYear(other);
        first.keySet().retainAll(second.keySet());
        second.keySet().retainAll(first.keySet());
        if (!dated(one) || !dated(other) || first.size() < LEAST_SHARED_YEARS) {
            return Optional.empty();
        }
        double rho = new SpearmansCorrelation().correlation(flows(first), flows(second));
        String message = "'" + one.name() + "' and '" + other.name() + "' rise and fall together (rank correlation "
                + Numbers.significant(rho, 2) + "). Combining them as independent overstates the floods somewhat.";
        return rho * Math.sqrt(first.size() - 1.0) > SIGNIFICANT
                ? Optional.of(new Warning("causes-correlated", message))
                : Optional.empty();
    }

    private static double[] flows(Map<Integer, Observation> peaks) {
        return peaks.values().stream().mapToDouble(Observation::value).toArray();
    }

    private static boolean dated(AnnualSeries series) {
        List<Observation> peaks = series.systematic();
        return !peaks.isEmpty() && peaks.stream().allMatch(peak -> peak.year() != null);
    }

    /** The peaks labelled with their cause. Without years, rows stand for them. */
    private static NavigableMap<Integer, Observation> byYear(AnnualSeries cause) {
        NavigableMap<Integer, Observation> peaks = new TreeMap<>();
        for (Observation peak : cause.systematic()) {
            peaks.merge(
                    Objects.requireNonNullElse(peak.year(), peaks.size()),
                    peak.withLabel(cause.name()),
                    (one, other) -> one.value() >= other.value() ? one : other);
        }
        return peaks;
    }

    private static String sharedTitle(List<AnnualSeries> causes) {
        List<String> titles = causes.stream()
                .map(cause -> cause.name().replaceFirst("^(.*): .*$", "$1"))
                .distinct()
                .toList();
        return titles.size() == 1 && causes.size() > 1 ? titles.get(0) : "";
    }
}
