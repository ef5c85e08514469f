package org.freshet.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;

/**
 * The values that a fit uses, in time order if they have one.
 *
 * @param observations by year, or as entered if there are no years
 * @param warnings what was assumed in ordering them, or why they have no time order
 */
public record Chronology(Order order, List<Observation> observations, List<Warning> warnings) {
    /** A list with no more than this share of its steps against the rest is a sorted one, perhaps with slips. */
    private static final double MOST_SLIPS = 0.1;

    /** Fewer values than this fall into order by chance too often for it to be suspicious. */
    private static final int FEWEST_SUSPICIOUS = 8;

    /** Where the order comes from. */
    public enum Order {
        BY_YEAR,
        /** There are no years, so the values are taken to be consecutive. */
        AS_ENTERED,
        /** There are no years and the values are sorted by size. */
        NONE
    }

    public Chronology {
        observations = List.copyOf(observations);
        warnings = List.copyOf(warnings);
    }

    public static Chronology of(AnnualSeries series) {
        List<Observation> all = series.systematic();
        List<Observation> dated = all.stream()
                .filter(each -> each.year() != null)
                .sorted(Comparator.comparingInt(each -> Objects.requireNonNull(each.year())))
                .toList();
        if (2 * dated.size() > all.size()) {
            return new Chronology(Order.BY_YEAR, dated, doubts(dated, all.size() - dated.size()));
        }
        if (sortedBySize(all, MOST_SLIPS)) {
            String why = "The values are sorted by size and have no years, so their order in time is unknown."
                    + " Add the years, or enter the values in the order in which they occurred.";
            return new Chronology(Order.NONE, all, List.of(new Warning("no-time-order", why)));
        }
        String assumed = (dated.isEmpty() ? "The values have no years" : "Half or more of the values have no year")
                + ", so they are taken as consecutive years in the order entered.";
        return new Chronology(Order.AS_ENTERED, all, List.of(new Warning("order-assumed", assumed)));
    }

    public boolean ordered() {
        return order != Order.NONE;
    }

    public double[] values() {
        return observations.stream().mapToDouble(Observation::value).toArray();
    }

    /** The year of each value, or its place from 1 where there are no years. */
    public double[] times() {
        return IntStream.range(0, observations.size()).mapToDouble(this::time).toArray();
    }

    /** A value's time as it reads in a sentence: 1898, or value 28. */
    public String when(int index) {
        return (order == Order.BY_YEAR ? "" : "value ") + time(index);
    }

    private int time(int index) {
        Integer year = observations.get(index).year();
        return order == Order.BY_YEAR && year != null ? year : index + 1;
    }

    private static List<Warning> doubts(List<Observation> dated, int undated) {
        List<Warning> doubts = new ArrayList<>();
        if (undated > 0) {
            doubts.add(new Warning(
                    "years-missing",
                    "The order in time leaves out " + Numbers.count(undated, "value") + " with no year."));
        }
        long distinct =
                dated.stream().mapToDouble(Observation::value).distinct().count();
        if (distinct >= FEWEST_SUSPICIOUS && sortedBySize(dated, 0)) {
            doubts.add(new Warning(
                    "sorted-by-size",
                    "The values move the same way every year, which rivers never do."
                            + " Check that they were not sorted apart from their years.",
                    true));
        }
        return doubts;
    }

    private static boolean sortedBySize(List<Observation> observations, double slips) {
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < observations.size(); i++) {
            double step = observations.get(i).value() - observations.get(i - 1).value();
            rises += step > 0 ? 1 : 0;
            falls += step < 0 ? 1 : 0;
        }
        return rises + falls > 0 && Math.min(rises, falls) <= slips * (rises + falls);
    }
}
