package org.freshet.series;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualRule.Season;
import org.freshet.series.AnnualRule.Statistic;

/** What the missing days of a daily record have done to its annual series. */
final class GapWarnings {
    private static final Remedy AUTO = new Remedy("Judge each gap", Setting.MAX_MISSING, "auto");

    private final AnnualSeries series;
    private final DailySource daily;
    private final GapJudge judge;
    private final List<GaugedYear> dropped;
    /** The incomplete years in use. */
    private final List<GaugedYear> kept;

    GapWarnings(AnnualSeries series, DailySource daily) {
        this.series = series;
        this.daily = daily;
        List<GaugedYear> years = GaugedYear.all(daily, series.kind());
        Set<Integer> gaps = series.gaps().stream().map(Gap::year).collect(Collectors.toSet());
        Set<Integer> used = series.systematic().stream().map(Observation::year).collect(Collectors.toSet());
        judge = new GapJudge(years, daily.rule());
        dropped = years.stream()
                .filter(year -> gaps.contains(year.year()) && !judge.counts(year))
                .toList();
        kept = years.stream()
                .filter(year -> year.missing() > 0 && used.contains(year.year()))
                .toList();
    }

    /** The warning that lists the years left out, with what would bring some back. */
    Warning leftOut(String list) {
        long recovered = dropped.stream().filter(judge::isHarmless).count();
        if (dropped.stream().allMatch(year -> year.pick() == null)
                || severeYears().isPresent()) {
            return new Warning("years-left-out", list);
        }
        if (recovered == 0) {
            return new Warning("years-left-out", list + " More missing days can be allowed.")
                    .mendedBy(new Remedy("Allow missing days", Setting.MAX_MISSING));
        }
        return new Warning(
                        "years-left-out",
                        list + " Judging each gap automatically would recover " + Numbers.count(recovered, "year")
                                + ".")
                .mendedBy(AUTO);
    }

    Stream<Warning> others() {
        Optional<Warning> seasonal = seasonalGauge();
        return Stream.of(
                        seasonal,
                        severeYears(),
                        gapsInSeason(),
                        seasonal.isPresent() ? Optional.<Warning>empty() : incompleteYears())
                .flatMap(Optional::stream);
    }

    private Optional<Warning> seasonalGauge() {
        if (daily.rule().season() != null || dropped.size() + kept.size() < 2) {
            return Optional.empty();
        }
        return GaugeSeason.of(daily.flows())
                .map(season -> new Warning(
                                "seasonal-gauge",
                                "The gauge is seasonal: it covers " + season.inWords()
                                        + ", and says nothing of the rest of the year."
                                        + " Take that season in place of the year.",
                                true)
                        .mendedBy(new Remedy("Use the gauge's season", Setting.SEASON, typed(season))));
    }

    private Optional<Warning> severeYears() {
        List<GaugedYear> severe = dropped.stream().filter(judge::standsOut).toList();
        // With no year in use there is no curve to mislead, and the list of years says it all.
        if (severe.isEmpty() || series.systematic().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                        "severe-year-left-out",
                        "Left out for missing days, though among the most severe on record: " + named(severe)
                                + ". The curve is likely too mild. Judging each gap automatically would recover "
                                + Numbers.count(
                                        dropped.stream()
                                                .filter(judge::isHarmless)
                                                .count(),
                                        "year") + ".",
                        true)
                .mendedBy(AUTO));
    }

    private Optional<Warning> gapsInSeason() {
        List<GaugedYear> doubtful = kept.stream()
                .filter(year -> judge.canJudge(year) && !judge.isHarmless(year))
                .toList();
        if (doubtful.isEmpty()) {
            return Optional.empty();
        }
        boolean high = daily.rule().statistic() == Statistic.MAXIMUM;
        return Optional.of(new Warning(
                        "gap-in-season",
                        "In use, though the gap covers dates on which other years had their "
                                + (high ? "highest " : "lowest ")
                                + series.kind().noun() + ": " + named(doubtful)
                                + ". The true extreme may have been missed.",
                        true)
                .mendedBy(AUTO));
    }

    private Optional<Warning> incompleteYears() {
        List<String> years = kept.stream()
                .map(year -> year.year() + " (" + missing(year) + ")")
                .toList();
        return years.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "incomplete-years", "In use, though incomplete: " + SeriesWarnings.listed(years) + "."));
    }

    private String named(List<GaugedYear> years) {
        return SeriesWarnings.listed(years.stream()
                .map(year -> Unit.amount(
                                SeriesWarnings.figure(
                                        Objects.requireNonNull(year.pick()).value(), series.kind()),
                                series.unit())
                        + " in " + year.year() + " (" + missing(year) + ")")
                .toList());
    }

    private static String missing(GaugedYear year) {
        return Numbers.count(year.missing(), "day") + " missing";
    }

    private static String typed(Season season) {
        return season.first().toString().substring(2) + ":"
                + season.last().toString().substring(2);
    }
}
