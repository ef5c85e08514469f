package org.freshet.importer.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.TimeCell;
import org.freshet.importer.text.YearPatterns;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a hand-made table that say when. */
final class TimeColumnSearch {
    /** Those that give each row its year or date. */
    final List<ColumnSample> keys;
    /** Dates that only stand beside the years. */
    final List<ColumnSample> dates;

    final @Nullable ColumnSample month;
    final @Nullable ColumnSample day;
    final Set<ColumnSample> all = new HashSet<>();

    private final List<ColumnSample> inspected;

    TimeColumnSearch(List<ColumnSample> inspected) {
        this.inspected = inspected;
        List<ColumnSample> years = years();
        List<ColumnSample> dated = where(ColumnSample::isDates);
        boolean byDate =
                years.isEmpty() || (!dated.isEmpty() && isClose(dated.get(0)) && !differInEachRow(years.get(0)));
        keys = byDate ? dated : years;
        ColumnSample year = byDate ? null : years.get(0);
        month = year == null ? null : month(year);
        day = year == null ? null : day(year, month);
        dates = byDate
                ? List.of()
                : where(column -> column.isDates() || (column.role() == ColumnRole.DATE && column.isWords()));
        all.addAll(years);
        all.addAll(dated);
        Stream.of(month, day).filter(Objects::nonNull).forEach(all::add);
    }

    private List<ColumnSample> years() {
        List<ColumnSample> stated = where(ColumnSample::isYears);
        if (!stated.isEmpty() || where(ColumnSample::isNumbers).size() < 2) {
            return stated;
        }
        List<ColumnSample> blocks = yearsInBlocks();
        if (!blocks.isEmpty()) {
            return blocks;
        }
        boolean dated = first(ColumnSample::isDates) != null;
        List<ColumnSample> found = where(column -> !column.isDates()
                && (YearPatterns.succession(column.filled()) > 0.8
                        ? YearPatterns.isDense(column.filled())
                        : mayBeYears(column, dated)));
        // Flows may happen to look like years, but they seldom count up.
        ColumnSample best = found.stream()
                .max(Comparator.comparingDouble((ColumnSample column) -> YearPatterns.succession(column.filled()))
                        .thenComparingInt(column -> -column.index()))
                .orElse(null);
        List<ColumnSample> years = new ArrayList<>();
        for (ColumnSample column : found) {
            boolean counts = YearPatterns.succession(column.filled()) > 0.5
                    || column.filled().size() == 1;
            boolean apart = years.isEmpty()
                    || column.index() > years.get(years.size() - 1).index() + 1;
            boolean sameHeading = best != null && column.heading().equals(best.heading());
            if (column.equals(best)
                    || (counts
                            && sameHeading
                            && apart
                            && Math.abs(column.index()
                                            - Objects.requireNonNull(best).index())
                                    > 1)) {
                years.add(column);
            }
        }
        return years;
    }

    /** In a ranked table no block has its years in order, but together they have each year once. */
    private List<ColumnSample> yearsInBlocks() {
        List<ColumnSample> blocks = where(column -> column.role() == ColumnRole.UNKNOWN
                && !column.isEmpty()
                && column.filled().stream().allMatch(cell -> cell.matches("(1[789]|20)[0-9]{2}")));
        List<String> all =
                blocks.stream().flatMap(column -> column.filled().stream()).toList();
        boolean apart = IntStream.range(1, blocks.size())
                .allMatch(i -> blocks.get(i).index() > blocks.get(i - 1).index() + 1);
        return blocks.size() > 1
                        && apart
                        && all.size() > 5
                        && all.stream().distinct().count() > 0.9 * all.size()
                        && YearPatterns.isDense(all)
                ? blocks
                : List.of();
    }

    private static boolean mayBeYears(ColumnSample column, boolean dated) {
        boolean unnamed = column.role() == ColumnRole.UNKNOWN
                || column.role() == ColumnRole.CLOCK
                || column.role() == ColumnRole.LABEL;
        boolean oneYear = column.distinct() == 1 && column.filled().size() > 1;
        return unnamed
                && !dated
                && (YearPatterns.looksLikeYears(column.filled())
                        || (oneYear && column.filled().get(0).matches("(19|20)..")));
    }

    /** A spreadsheet puts every date that was typed without a year, such as 2 Apr, in the year of typing. */
    private static boolean differInEachRow(ColumnSample years) {
        return years.distinct() > 2 && years.distinct() > 0.7 * years.filled().size();
    }

    /** Whether dates follow within days or weeks, so that a column of years beside them adds nothing. */
    private static boolean isClose(ColumnSample dates) {
        List<String> cells = dates.filled();
        int top = Math.min(cells.size(), 100);
        long close = IntStream.range(1, top)
                .filter(i -> {
                    TimeCell one = TimeCell.parse(cells.get(i - 1));
                    TimeCell next = TimeCell.parse(cells.get(i));
                    return one != null
                            && next != null
                            && one.year() == next.year()
                            && (one.first() == next.first() || one.second() == next.second());
                })
                .count();
        return 2 * close > top || (dates.isSerialDates() && top == 100);
    }

    private @Nullable ColumnSample month(ColumnSample year) {
        ColumnSample named = first(ColumnSample::isMonths);
        if (named != null || !year.repeats()) {
            return named;
        }
        // With no headings: year, month, day or day, month, year.
        return first(column -> column.role() == ColumnRole.UNKNOWN
                && column.heading().length() <= 1
                && Math.abs(column.index() - year.index()) <= 2
                && column.isWithin(12)
                && column.distinct() > 1);
    }

    private @Nullable ColumnSample day(ColumnSample year, @Nullable ColumnSample months) {
        ColumnSample named = first(column -> column.role() == ColumnRole.DAY && column.isWithin(366));
        if (named != null || months == null || (months.isNumbers() && !year.repeats())) {
            return named;
        }
        long numeric = inspected.stream().filter(ColumnSample::isNumbers).count();
        return first(column -> column.role() == ColumnRole.UNKNOWN
                && column.heading().length() <= 1
                && !column.equals(months)
                && Math.abs(column.index() - months.index()) == 1
                && column.isWithin(31)
                && numeric > (months.isNumbers() ? 3 : 2));
    }

    private @Nullable ColumnSample first(Predicate<ColumnSample> test) {
        return where(test).stream().findFirst().orElse(null);
    }

    private List<ColumnSample> where(Predicate<ColumnSample> test) {
        return inspected.stream().filter(test).toList();
    }
}
