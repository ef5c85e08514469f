package org.freshet.importer.text;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells years and serial numbers from flows by the look of a whole column. */
public final class YearPatterns {
    public static final int EARLIEST = 1000;
    public static final int LATEST = 2200;

    private YearPatterns() {}

    public static int now() {
        return Year.now(ZoneOffset.UTC).getValue();
    }

    /** Years are whole numbers of the right size that follow closely on each other, or at least never turn back. */
    public static boolean looksLikeYears(List<String> cells) {
        int[] years = plausible(cells);
        if (years.length == 0 || years.length < 0.75 * cells.size()) {
            return false;
        }
        int[] sorted = Arrays.stream(years).sorted().toArray();
        boolean recent =
                years.length >= 0.9 * cells.size() && sorted[0] >= 1700 && sorted[sorted.length - 1] <= now() + 1;
        int rises = steps(years, step -> step > 0);
        return isDense(cells) || succession(cells) >= 0.5 || (recent && (rises == 0 || rises == years.length - 1));
    }

    /** Whether most of the years have a neighbour one year away, in whatever order they stand. */
    public static boolean isDense(List<String> cells) {
        int[] years = plausible(cells);
        int[] distinct = Arrays.stream(years).distinct().sorted().toArray();
        return distinct.length > 1
                && years.length >= 0.75 * cells.size()
                && steps(distinct, step -> step == 1) >= 0.6 * (distinct.length - 1);
    }

    /** The share of the cells that are one more, or one less, than the cell above. */
    public static double succession(List<String> cells) {
        int[] numbers = wholeNumbers(cells);
        int most = Math.max(steps(numbers, step -> step == 1), steps(numbers, step -> step == -1));
        return (double) most / Math.max(1, cells.size() - 1);
    }

    /** Whether the cells are serial numbers or ranks. */
    public static boolean counts(List<String> cells) {
        List<String> top = cells.subList(0, Math.min(cells.size(), 100));
        int[] numbers = wholeNumbers(cells);
        boolean ranks = numbers.length == cells.size()
                && Arrays.stream(numbers).max().orElse(-1) == numbers.length
                && Arrays.stream(numbers).distinct().count() > 0.85 * numbers.length;
        return cells.size() >= 2 && (ranks || succession(top) >= 0.85);
    }

    private static int[] plausible(List<String> cells) {
        return Arrays.stream(wholeNumbers(cells))
                .filter(year -> year >= EARLIEST && year <= LATEST)
                .toArray();
    }

    private static int[] wholeNumbers(List<String> cells) {
        IntStream.Builder numbers = IntStream.builder();
        for (String text : cells) {
            TimeCell cell = TimeCell.parse(text);
            if (cell != null && cell.kind() == TimeCell.Kind.NUMBER) {
                numbers.add(cell.year());
            }
        }
        return numbers.build().toArray();
    }

    private static int steps(int[] numbers, IntPredicate counted) {
        return (int) IntStream.range(1, numbers.length)
                .filter(i -> counted.test(numbers[i] - numbers[i - 1]))
                .count();
    }
}
