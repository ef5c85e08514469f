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
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Figures;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.Cause;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/**
 * A separate annual series for each cause of floods, each fitted, and all combined as F = F₁·F₂.
 *
 * @param method that of every cause
 */
public record MixedCauses(Method method, List<Double> returnPeriods, List<Fitted> causes, List<Warning> warnings) {
    private static final int LEAST_SHARED_YEARS = 10;

    /** The normal deviate exceeded one time in twenty. */
    private static final double SIGNIFICANT = 1.645;

    /** One cause, in the record's unit. */
    public record Fitted(String name, List<PlottedPoint> points, Cause curve) {
        public Fitted {
            points = List.copyOf(points);
        }
    }

    public MixedCauses {
        returnPeriods = List.copyOf(returnPeriods);
        causes = List.copyOf(causes);
        warnings = List.copyOf(warnings);
    }

    /** The flood that any of the causes exceeds with this chance. */
    public double flow(double probability) {
        return Cause.combinedFlow(causes.stream().map(Fitted::curve).toList(), probability);
    }

    /** The record that the causes make together: the largest peak of each year that they all cover. */
    public static AnnualSeries largestOf(List<AnnualSeries> causes) {
        AnnualSeries first = causes.get(0);
        List<AnnualSeries> alike = alike(first, causes);
        boolean byRow = causes.stream()
                .allMatch(cause ->
                        !dated(cause) && cause.gaps().isEmpty() && cause.values().length == first.values().length);
        if (!byRow && !causes.stream().allMatch(MixedCauses::dated)) {
            throw new Refusal("The causes' peaks cannot be paired year by year. Add a column of years.");
        }
        Map<Integer, Observation> largest = byYear(first);
        Set<Integer> years = new TreeSet<>();
        for (AnnualSeries cause : alike) {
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
        return AnnualSeries.of(first.extreme(), List.copyOf(largest.values()))
                .withUnit(first.unit())
                .withQuantity("Annual maximum flow")
                .withGaps(gaps);
    }

    static MixedCauses of(AnnualSeries record, List<AnnualSeries> given, FitSettings settings) {
        Method method = method(settings.method());
        List<AnnualSeries> series = alike(record, given);
        List<Fitted> causes = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (AnnualSeries cause : series) {
            Cause curve = fit(method, cause);
            Stream.concat(SeriesWarnings.of(cause).stream(), curve.warnings().stream())
                    .map(each -> new Warning(each.code(), cause.name() + ": " + each.message(), each.prominent()))
                    .forEach(warnings::add);
            series.subList(0, causes.size())
                    .forEach(earlier -> dependence(earlier, cause).ifPresent(warnings::add));
            causes.add(new Fitted(cause.name(), PlottedPoint.of(cause, settings.positions()), curve));
        }
        return new MixedCauses(method, settings.returnPeriods(), causes, warnings);
    }

    // A skew or a bound chosen for the whole record does not carry over to its causes.
    private static Method method(Method chosen) {
        if (chosen.family() == Family.TWO_POPULATION) {
            return Method.of(Family.GEV);
        }
        return chosen.estimator() == Estimator.EMA
                ? Method.of(chosen.family())
                : Method.of(chosen.family(), chosen.estimator());
    }

    private static Cause fit(Method method, AnnualSeries cause) {
        try {
            return Cause.fit(method, cause.values());
        } catch (Refusal refusal) {
            throw new Refusal("The cause '" + cause.name() + "': " + refusal.getMessage(), refusal);
        }
    }

    /** The causes in the record's unit, once it is clear that each is an annual series of its own. */
    private static List<AnnualSeries> alike(AnnualSeries record, List<AnnualSeries> causes) {
        List<AnnualSeries> alike = new ArrayList<>();
        for (AnnualSeries cause : causes) {
            alike.forEach(earlier -> requireSeparate(earlier, cause));
            boolean asItIs = cause.unit().isEmpty()
                    || record.unit().isEmpty()
                    || cause.unit().equals(record.unit());
            alike.add((asItIs ? cause : cause.convertedTo(record.unit())).withExtreme(Extreme.FLOOD));
        }
        return alike;
    }

    private static void requireSeparate(AnnualSeries one, AnnualSeries other) {
        String both = "'" + one.name() + "' and '" + other.name() + "'";
        if (Arrays.equals(one.values(), other.values())) {
            throw new Refusal(both + " hold the same flows. Give a different series for each cause.");
        }
        if (!dated(one) || !dated(other)) {
            return;
        }
        NavigableMap<Integer, Observation> first = byYear(one);
        NavigableMap<Integer, Observation> second = byYear(other);
        boolean interleaved = first.firstKey() < second.lastKey() && second.firstKey() < first.lastKey();
        boolean bothFlood = first.keySet().stream().anyMatch(year -> flooded(first, year) && flooded(second, year));
        if (interleaved && !bothFlood) {
            throw new Refusal(both + " never have a flood in the same year, so they look like one annual series"
                    + " split by cause, whose parts cannot be fitted as annual series. Give each cause's own peak for"
                    + " every year, or use the causes as labels.");
        }
    }

    private static boolean flooded(Map<Integer, Observation> peaks, int year) {
        Observation peak = peaks.get(year);
        return peak != null && peak.value() != 0;
    }

    private static Optional<Warning> dependence(AnnualSeries one, AnnualSeries other) {
        Map<Integer, Observation> first = byYear(one);
        Map<Integer, Observation> second = byYear(other);
        first.keySet().retainAll(second.keySet());
        second.keySet().retainAll(first.keySet());
        if (!dated(one) || !dated(other) || first.size() < LEAST_SHARED_YEARS) {
            return Optional.empty();
        }
        double rho = new SpearmansCorrelation().correlation(flows(first), flows(second));
        String message = "'" + one.name() + "' and '" + other.name() + "' rise and fall together (rank correlation "
                + Figures.significant(rho, 2) + "). Combining them as independent overstates the floods somewhat.";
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
}
