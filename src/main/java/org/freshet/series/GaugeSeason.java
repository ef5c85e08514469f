package org.freshet.series;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.freshet.series.AnnualRule.Season;

/** Finds the season of a gauge that is shut for part of every year. */
final class GaugeSeason {
    private static final int SHORTEST_CLOSURE = 28;
    private static final int LEAP_YEAR = 2000;
    private static final int LEAP_DAY = 59;

    private GaugeSeason() {}

    /** The dates that most years have; empty unless a month or more is lacked by nearly all of them. */
    static Optional<Season> of(DailyFlows flows) {
        int[] years = new int[GaugedYear.SLOTS];
        for (int day = 0; day < flows.length(); day++) {
            years[GaugedYear.slot(flows.firstDay().plusDays(day))] += Double.isNaN(flows.flow(day)) ? 0 : 1;
        }
        years[LEAP_DAY] = Math.min(years[LEAP_DAY - 1], years[LEAP_DAY + 1]);
        int most = Arrays.stream(years).max().orElse(0);
        if (most < 2 || longest(slot -> 10 * years[slot] <= most).length() < SHORTEST_CLOSURE) {
            return Optional.empty();
        }
        DateRun open = longest(slot -> 2 * years[slot] > most);
        return Optional.of(new Season(day(open.first()), day(open.first() + open.length() - 1)));
    }

    private record DateRun(int first, int length) {}

    /** Twice round the year, since a stretch may pass New Year. */
    private static DateRun longest(IntPredicate within) {
        DateRun longest = new DateRun(0, 0);
        int length = 0;
        for (int slot = 0; slot < 2 * GaugedYear.SLOTS; slot++) {
            length = within.test(slot % GaugedYear.SLOTS) ? length + 1 : 0;
            longest = length > longest.length() ? new DateRun(slot - length + 1, length) : longest;
        }
        return longest;
    }

    private static MonthDay day(int slot) {
        return MonthDay.from(LocalDate.ofYearDay(LEAP_YEAR, slot % GaugedYear.SLOTS + 1));
    }
}
