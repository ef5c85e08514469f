package org.freshet.importer.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.Observation;

/** Checks on a list of values with no years, in which nothing marks a row as something other than a flow. */
final class ValueList {
    /** In a shorter list the last value could equal a summary by chance. */
    private static final int FEWEST_FOR_SUMMARY = 9;

    private static final int DAYS_A_YEAR = 365;

    private ValueList() {}

    /** A last value that is the total of the others is excluded, in the list given. */
    static void check(List<Observation> observations, Column column, ReadOptions options, ReadingNotes notes) {
        notes.assume("No years are given; the values are kept in the order written.");
        double[] values = observations.stream().mapToDouble(Observation::value).toArray();
        if (options.column() == null && (countsYears(values, 1) || countsYears(values, 2))) {
            String fault = column.fault(0, "and values after it count up like years.");
            throw new Refusal(
                    fault + " Give each year and its flow two cells of a line, or choose column 1 if all are flows.",
                    new Remedy("Read column 1", Setting.COLUMN, "1"));
        }
        int last = values.length - 1;
        if (Arrays.stream(values).filter(value -> value > 0).count() < FEWEST_FOR_SUMMARY) {
            return;
        }
        double total = Arrays.stream(values, 0, last).sum();
        double mean = total / last;
        double squares =
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
        if (Math.abs(values[last] - total) < 1e-9 * total) {
            observations.set(last, observations.get(last).withExclusion("the total of the values above it"));
            notes.warn("total-row", "The last value is the total of the others, and is left out.");
        } else if (Math.abs(values[last] - mean) < 2e-4 * Math.sqrt(squares / last)) {
            notes.warn("total-row", "The last value is the mean of the others. If it is a summary, leave it out.");
        }
        if (values.length >= DAYS_A_YEAR && isSmooth(values, squares)) {
            notes.warnProminently(
                    "looks-daily",
                    "The values follow each other closely, as daily flows do, but each is taken as one year. If they"
                            + " are daily, add their dates.");
        }
    }

    /** Whether the values this far apart, from the first on, are successive years. */
    private static boolean countsYears(double[] values, int stride) {
        int steps = (values.length - 1) / stride;
        long successive = IntStream.range(0, steps)
                .map(step -> step * stride)
                .filter(i -> values[i] >= 1800 && values[i] <= 2100)
                .filter(i -> Math.floor(values[i + stride]) - Math.floor(values[i]) == 1)
                .count();
        return steps >= 3 && successive >= 0.8 * steps;
    }

    /** Independent values have squared steps twice their squared deviations. A sorted list is smooth for no reason. */
    private static boolean isSmooth(double[] values, double squares) {
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
        return Arrays.stream(steps).anyMatch(step -> step > 0)
                && Arrays.stream(steps).anyMatch(step -> step < 0)
                && Arrays.stream(steps).map(step -> step * step).sum() < 0.5 * squares;
    }
}
