package org.freshet.series;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Locale;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How daily flows become one value a year.
 *
 * @param days the length of the moving mean whose extreme is taken
 * @param season the part of the year that counts; null for all of it
 * @param maxMissing the most days that a year may lack and still count
 * @param namedForStart whether a year takes the name of the calendar year that it starts in, not ends in
 * @param autoMissing whether a year that lacks more than {@code maxMissing} days counts if its gap is unlikely to
 *     matter
 * @param peaks whether the extreme is one of the readings finer than a day; never so for a mean or a duration
 */
public record AnnualRule(
        Statistic statistic,
        int days,
        MonthDay yearStart,
        @Nullable Season season,
        int maxMissing,
        boolean namedForStart,
        boolean autoMissing,
        boolean peaks) {
    public static final MonthDay NEW_YEAR = MonthDay.of(1, 1);
    public static final MonthDay WATER_YEAR = MonthDay.of(10, 1);
    private static final MonthDay CLIMATIC_YEAR = MonthDay.of(4, 1);
    private static final MonthDay LEAP_DAY = MonthDay.of(2, 29);
    private static final int MOST_DAYS = 365;

    public AnnualRule {
        if (days < 1 || days > MOST_DAYS) {
            throw new Refusal("The number of days must be from 1 to 365, not " + days + ".");
        }
        if (maxMissing < 0) {
            throw new Refusal("The number of missing days allowed cannot be negative.");
        }
        if (yearStart.equals(LEAP_DAY)) {
            throw new Refusal("A year cannot start on 29 February, which most years lack. Use 03-01.");
        }
        peaks = peaks && days == 1 && statistic != Statistic.MEAN;
    }

    /** A rule for daily values, with a fixed allowance of missing days. */
    public AnnualRule(
            Statistic statistic,
            int days,
            MonthDay yearStart,
            @Nullable Season season,
            int maxMissing,
            boolean namedForStart) {
        this(statistic, days, yearStart, season, maxMissing, namedForStart, false, false);
    }

    /** Complete years of single days, with the year start and the naming that a format's agency uses. */
    public static AnnualRule usual(String format, Statistic statistic) {
        boolean british = format.startsWith("nrfa");
        MonthDay start = british ? WATER_YEAR : NEW_YEAR;
        if (format.startsWith("usgs")) {
            start = statistic == Statistic.MINIMUM ? CLIMATIC_YEAR : WATER_YEAR;
        }
        return new AnnualRule(statistic, 1, start, null, 0, british);
    }

    /** The first day that counts in the year of this name. A season takes the place of the year. */
    public LocalDate firstDayOf(int year) {
        MonthDay first = season == null ? yearStart : season.first();
        int calendarYear = passesNewYear() && !namedForStart ? year - 1 : year;
        return first.isValidYear(calendarYear) ? first.atYear(calendarYear) : LocalDate.of(calendarYear, 3, 1);
    }

    /** The last day that counts in the year of this name. */
    public LocalDate lastDayOf(int year) {
        if (season == null) {
            return firstDayOf(year + 1).minusDays(1);
        }
        return season.last().atYear(passesNewYear() && namedForStart ? year + 1 : year);
    }

    /** The name of the year that holds this date, whatever the season. */
    public int yearOf(LocalDate date) {
        int startedIn = MonthDay.from(date).isBefore(yearStart) ? date.getYear() - 1 : date.getYear();
        return namedForStart || yearStart.equals(NEW_YEAR) ? startedIn : startedIn + 1;
    }

    /** A duration is made of whole days, so this gives up the peaks. */
    public AnnualRule withDays(int days) {
        return new AnnualRule(statistic, days, yearStart, season, maxMissing, namedForStart, autoMissing, false);
    }

    public AnnualRule withYearStart(MonthDay yearStart) {
        return new AnnualRule(statistic, days, yearStart, season, maxMissing, namedForStart, autoMissing, peaks);
    }

    public AnnualRule withSeason(@Nullable Season season) {
        return new AnnualRule(statistic, days, yearStart, season, maxMissing, namedForStart, autoMissing, peaks);
    }

    /** A fixed allowance, in place of judging each gap. */
    public AnnualRule withMaxMissing(int maxMissing) {
        return new AnnualRule(statistic, days, yearStart, season, maxMissing, namedForStart, false, peaks);
    }

    /** Judges each gap, in place of a fixed allowance. */
    public AnnualRule withAutoMissing() {
        return new AnnualRule(statistic, days, yearStart, season, 0, namedForStart, true, peaks);
    }

    public AnnualRule withPeaks(boolean peaks) {
        return new AnnualRule(statistic, days, yearStart, season, maxMissing, namedForStart, autoMissing, peaks);
    }

    /** Peaks that suited floods are no choice for low flows, so another statistic gives them up. */
    AnnualRule withStatistic(Statistic other) {
        boolean same = other == statistic;
        return new AnnualRule(other, days, yearStart, season, maxMissing, namedForStart, autoMissing, peaks && same);
    }

    /** What the rule gives, as on the flow axis: "Annual minimum 7-day flow". */
    public String quantity() {
        return quantity(QuantityKind.FLOW);
    }

    String quantity(QuantityKind kind) {
        String what = statistic.id() + (days == 1 && !kind.isSummed() ? " daily mean" : " " + days + "-day");
        if (statistic == Statistic.MEAN) {
            what = kind.isSummed() ? "mean daily" : "mean";
        } else if (peaks) {
            what = statistic == Statistic.MAXIMUM ? "peak" : "minimum instantaneous";
        }
        return "Annual " + what + " " + kind.noun() + (season == null ? "" : ", " + season.inWords());
    }

    /** When years start and how they are named, as a sentence. */
    public String yearsInWords() {
        String span =
                season == null ? "Years start on " + inWords(yearStart) : "Years are seasons from " + season.inWords();
        String naming = " and are named for the calendar year they " + (namedForStart ? "start" : "end") + " in";
        return span + (passesNewYear() ? naming : "") + ".";
    }

    /** A day of the year for reading: 1 October. */
    public static String inWords(MonthDay day) {
        String month = day.getMonth().name();
        return day.getDayOfMonth() + " " + month.charAt(0) + month.substring(1).toLowerCase(Locale.ROOT);
    }

    private boolean passesNewYear() {
        return season == null ? !yearStart.equals(NEW_YEAR) : season.last().isBefore(season.first());
    }

    /** What is taken from each year. */
    public enum Statistic implements Named {
        MAXIMUM("maximum", "Maximum"),
        MINIMUM("minimum", "Minimum"),
        MEAN("mean", "Mean");

        private final String id;
        private final String title;

        Statistic(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** What a study of this extreme takes from each year. */
        public static Statistic of(Extreme extreme) {
            return extreme == Extreme.FLOOD ? MAXIMUM : MINIMUM;
        }

        /** The extreme that a series of these is about. Means may serve either. */
        public Extreme hazard(Extreme ofMeans) {
            return switch (this) {
                case MAXIMUM -> Extreme.FLOOD;
                case MINIMUM -> Extreme.LOW_FLOW;
                case MEAN -> ofMeans;
            };
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String title() {
            return title;
        }
    }

    /** Both days are included; the season may pass New Year. */
    public record Season(MonthDay first, MonthDay last) {
        /** Such as "1 July to 31 October". */
        public String inWords() {
            return AnnualRule.inWords(first) + " to " + AnnualRule.inWords(last);
        }
    }
}
