package org.freshet.mixed;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualRule.Season;
import org.jspecify.annotations.Nullable;

/** The year divided into flood seasons, so that every day is in exactly one. */
public record SeasonSplit(List<Season> seasons) {
    /** A leap year, in which every day has a place. */
    private static final int YEAR = 2000;

    public static final int DAYS = 366;

    /** More could not be told apart on a paper, and would hold few floods each. */
    private static final int MOST = 6;

    private static final MonthDay LEAP_DAY = MonthDay.of(2, 29);

    /** Refuses seasons that overlap or leave days out. One that ends with 28 February takes the 29th too. */
    public SeasonSplit {
        boolean leapDayTaken = seasons.stream().anyMatch(season -> holds(season, LEAP_DAY));
        seasons = seasons.stream()
                .map(season -> !leapDayTaken && shifted(season.last(), 1).equals(LEAP_DAY)
                        ? new Season(season.first(), LEAP_DAY)
                        : season)
                .toList();
        requireEachDayOnce(seasons);
        if (seasons.size() < 2 || seasons.size() > MOST) {
            throw new Refusal("Divide the year into 2 to " + MOST + " seasons, not " + seasons.size() + ".");
        }
    }

    /** One season, and the rest of the year. */
    public static SeasonSplit around(Season season) {
        MonthDay next = shifted(season.last(), 1);
        return new SeasonSplit(List.of(
                season, new Season(next.equals(LEAP_DAY) ? shifted(next, 1) : next, shifted(season.first(), -1))));
    }

    /** A run of whole months, and the rest of the year. */
    public static SeasonSplit around(List<Month> months) {
        Month last = months.get(months.size() - 1);
        return around(new Season(MonthDay.of(months.get(0), 1), MonthDay.of(last, last.maxLength())));
    }

    /** The months that the seasonal test picked, and the rest; with no test, the halves of a water year. */
    public static SeasonSplit suggested(@Nullable FloodSeason tested) {
        return around(tested == null ? List.of(Month.OCTOBER, Month.MARCH) : tested.months());
    }

    /** Such as "November", "October–March" or "15 Oct–3 Mar". */
    public static String name(Season season) {
        MonthDay first = season.first();
        MonthDay last = season.last();
        if (first.getDayOfMonth() != 1
                || last.getDayOfMonth() != last.getMonth().maxLength()) {
            return brief(first) + "–" + brief(last);
        }
        return month(first) + (first.getMonth() == last.getMonth() ? "" : "–" + month(last));
    }

    public List<String> names() {
        return seasons.stream().map(SeasonSplit::name).toList();
    }

    /** The name of the season of a date; empty for no date. */
    public String nameOf(@Nullable LocalDate date) {
        return seasons.stream()
                .filter(season -> date != null && holds(season, MonthDay.from(date)))
                .map(SeasonSplit::name)
                .findFirst()
                .orElse("");
    }

    /** With one season starting on another day, and the one before it following; unchanged if either would vanish. */
    public SeasonSplit moved(int index, MonthDay start) {
        Season season = seasons.get(index);
        Season before = seasons.stream()
                .filter(each -> shifted(each.last(), 1).equals(season.first()))
                .findFirst()
                .orElseThrow();
        if (!holds(new Season(shifted(before.first(), 1), season.last()), start)) {
            return this;
        }
        List<Season> moved = new ArrayList<>(seasons);
        moved.set(seasons.indexOf(before), new Season(before.first(), shifted(start, -1)));
        moved.set(index, new Season(start, season.last()));
        return new SeasonSplit(moved);
    }

    public static MonthDay shifted(MonthDay day, int days) {
        return day(number(day) + days);
    }

    /** From 0 for 1 January. */
    public static int number(MonthDay day) {
        return day.atYear(YEAR).getDayOfYear() - 1;
    }

    private static MonthDay day(int number) {
        return MonthDay.from(LocalDate.ofYearDay(YEAR, Math.floorMod(number, DAYS) + 1));
    }

    private static boolean holds(Season season, MonthDay day) {
        int first = number(season.first());
        return Math.floorMod(number(day) - first, DAYS) <= Math.floorMod(number(season.last()) - first, DAYS);
    }

    private static void requireEachDayOnce(List<Season> seasons) {
        long[] counts = IntStream.range(0, DAYS)
                .mapToLong(at -> seasons.stream()
                        .filter(season -> holds(season, day(at)))
                        .count())
                .toArray();
        String twice = days(at -> counts[Math.floorMod(at, DAYS)] > 1);
        if (!twice.isEmpty()) {
            throw new Refusal("The seasons overlap on " + twice
                    + ", so a flood then would count twice. Start each season the day after another ends.");
        }
        String never = days(at -> counts[Math.floorMod(at, DAYS)] == 0);
        if (!never.isEmpty()) {
            throw new Refusal("The seasons leave out " + never
                    + ", so the curve would ignore floods then. Widen a season, or add one.");
        }
    }

    /** The runs of days that pass a test, in words. */
    private static String days(IntPredicate test) {
        if (IntStream.range(0, DAYS).allMatch(test)) {
            return "every day";
        }
        return IntStream.range(0, DAYS)
                .filter(at -> test.test(at) && !test.test(at - 1))
                .mapToObj(first -> {
                    int last = first
                            + (int) IntStream.iterate(first + 1, test, at -> at + 1)
                                    .count();
                    return first == last ? AnnualRule.inWords(day(first)) : new Season(day(first), day(last)).inWords();
                })
                .collect(Collectors.joining(" and "));
    }

    private static String month(MonthDay day) {
        return AnnualRule.inWords(day).replaceFirst("\\d+ ", "");
    }

    private static String brief(MonthDay day) {
        return day.getDayOfMonth() + " " + month(day).substring(0, 3);
    }
}
