package org.freshet.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a hand-made table that say when. */
final class TimeColumns {
    /** Those that give each row its year or date. */
    final List<Profile> keys;
    /** Dates that only stand beside the years. */
    final List<Profile> dates;

    final @Nullable Profile month;
    final @Nullable Profile day;
    final Set<Profile> all = new HashSet<>();

    private final List<Profile> inspected;

    TimeColumns(List<Profile> inspected) {
        this.inspected = inspected;
        List<Profile> years = years();
        List<Profile> dated = where(Profile::isDates);
        boolean byDate =
                years.isEmpty() || (!dated.isEmpty() && isClose(dated.get(0)) && !differInEachRow(years.get(0)));
        keys = byDate ? dated : years;
        Profile year = byDate ? null : years.get(0);
        month = year == null ? null : month(year);
        day = year == null ? null : day(year, month);
        dates = byDate
                ? List.of()
                : where(column -> column.isDates() || (column.role() == Role.DATE && column.isWords()));
        all.addAll(years);
        all.addAll(dated);
        Stream.of(month, day).filter(Objects::nonNull).forEach(all::add);
    }

    private List<Profile> years() {
        List<Profile> stated = where(Profile::isYears);
        if (!stated.isEmpty() || where(Profile::isNumbers).size() < 2) {
            return stated;
        }
        boolean dated = first(Profile::isDates) != null;
        List<Profile> found = where(column -> !column.isDates()
                && (Years.succession(column.filled()) > 0.8
                        ? Years.isDense(column.filled())
                        : mayBeYears(column, dated)));
        // Flows may happen to look like years, but they seldom count up.
        Profile best = found.stream()
                .max(Comparator.comparingDouble((Profile column) -> Years.succession(column.filled()))
                        .thenComparingInt(column -> -column.index()))
                .orElse(null);
        List<Profile> years = new ArrayList<>();
        for (Profile column : found) {
            boolean counts =
                    Years.succession(column.filled()) > 0.5 || column.filled().size() == 1;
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

    private static boolean mayBeYears(Profile column, boolean dated) {
        boolean unnamed = column.role() == Role.UNKNOWN || column.role() == Role.CLOCK || column.role() == Role.LABEL;
        boolean oneYear = column.distinct() == 1 && column.filled().size() > 1;
        return unnamed
                && !dated
                && (Years.looksLikeYears(column.filled())
                        || (oneYear && column.filled().get(0).matches("(19|20)..")));
    }

    /** A spreadsheet puts every date that was typed without a year, such as 2 Apr, in the year of typing. */
    private static boolean differInEachRow(Profile years) {
        return years.distinct() > 2 && years.distinct() > 0.7 * years.filled().size();
    }

    /** Whether dates follow within days or weeks, so that a column of years beside them adds nothing. */
    private static boolean isClose(Profile dates) {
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

    private @Nullable Profile month(Profile year) {
        Profile named = first(Profile::isMonths);
        if (named != null || !year.repeats()) {
            return named;
        }
        // With no headings: year, month, day or day, month, year.
        return first(column -> column.role() == Role.UNKNOWN
                && column.heading().length() <= 1
                && Math.abs(column.index() - year.index()) <= 2
                && column.isWithin(12)
                && column.distinct() > 1);
    }

    private @Nullable Profile day(Profile year, @Nullable Profile months) {
        Profile named = first(column -> column.role() == Role.DAY && column.isWithin(366));
        if (named != null || months == null || (months.isNumbers() && !year.repeats())) {
            return named;
        }
        long numeric = inspected.stream().filter(Profile::isNumbers).count();
        return first(column -> column.role() == Role.UNKNOWN
                && column.heading().length() <= 1
                && !column.equals(months)
                && Math.abs(column.index() - months.index()) == 1
                && column.isWithin(31)
                && numeric > (months.isNumbers() ? 3 : 2));
    }

    private @Nullable Profile first(Predicate<Profile> test) {
        return where(test).stream().findFirst().orElse(null);
    }

    private List<Profile> where(Predicate<Profile> test) {
        return inspected.stream().filter(test).toList();
    }
}
