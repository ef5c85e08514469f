package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.mixed.SeasonSplit;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/**
 * A record's floods divided among their causes.
 *
 * @param series each cause's own annual series; empty if only the largest flood of each year is known
 * @param peaks otherwise those floods, each labelled with its cause
 */
record CauseDivision(List<String> names, List<AnnualSeries> series, AnnualSeries peaks, List<Warning> warnings) {
    private static final int MOST_LABELS = 6;

    /** By separate series if there are any, else by seasons, else by labels. */
    static CauseDivision of(AnnualSeries record, MixedSettings settings) {
        if (settings.combinesCauses()) {
            List<AnnualSeries> causes = CauseSeries.alike(record, settings.causes());
            List<Warning> unused = settings.seasons().isEmpty()
                    ? List.of()
                    : List.of(new Warning(
                            "seasons-unused",
                            "The causes have series of their own, so the seasons only colour the points."));
            return CauseSeries.takeTurns(causes) ? ofTurns(record, causes) : ofSeries(record, causes, unused);
        }
        if (!settings.seasons().isEmpty()) {
            SeasonSplit split = new SeasonSplit(settings.seasons());
            requireDates(record);
            DailySource daily = record.daily();
            return daily == null ? ofDates(record, split) : ofDays(record, daily.rule(), split);
        }
        if (!labelled(record)) {
            throw new Refusal("There are no causes to combine. Choose flood seasons, give every flood one of 2 to "
                    + MOST_LABELS + " causes, or add an annual series for each cause.");
        }
        return new CauseDivision(labels(record), List.of(), record, List.of());
    }

    static boolean dated(AnnualSeries record) {
        return record.systematic().stream().anyMatch(flood -> flood.date() != null);
    }

    static void requireDates(AnnualSeries record) {
        if (!dated(record)) {
            throw new Refusal("The floods have no dates, so they cannot be divided by season. Add the date of each"
                    + " peak, or open the daily record.");
        }
    }

    /** Whether every flood names its cause, and they are not all the same. */
    static boolean labelled(AnnualSeries record) {
        List<String> labels = labels(record);
        return !labels.contains("") && labels.size() > 1 && labels.size() <= MOST_LABELS;
    }

    /** A dry year needs no date and no cause: nothing brought a flood in it. */
    static List<Observation> undated(AnnualSeries record) {
        return record.systematic().stream()
                .filter(flood -> flood.date() == null && flood.value() != 0)
                .toList();
    }

    private static List<String> labels(AnnualSeries record) {
        return record.systematic().stream()
                .filter(flood -> flood.value() != 0)
                .map(Observation::label)
                .distinct()
                .sorted()
                .toList();
    }

    private static CauseDivision ofSeries(AnnualSeries record, List<AnnualSeries> causes, List<Warning> given) {
        List<Warning> warnings = new ArrayList<>(given);
        for (int i = 0; i < causes.size(); i++) {
            AnnualSeries cause = causes.get(i);
            SeriesWarnings.of(cause).forEach(each -> warnings.add(each.about(cause.name())));
            causes.subList(0, i)
                    .forEach(earlier -> CauseSeries.dependence(earlier, cause).ifPresent(warnings::add));
        }
        return new CauseDivision(causes.stream().map(AnnualSeries::name).toList(), causes, record, warnings);
    }

    private static CauseDivision ofTurns(AnnualSeries record, List<AnnualSeries> causes) {
        Warning warning = new Warning(
                "causes-take-turns",
                "The causes never have a flood in the same year, so they are taken as one annual series"
                        + " split by cause: in the other years each is known only to have been smaller.");
        return new CauseDivision(
                causes.stream().map(AnnualSeries::name).toList(),
                List.of(),
                record.withObservations(CauseSeries.joined(causes)),
                List.of(warning));
    }

    private static CauseDivision ofDays(AnnualSeries record, AnnualRule rule, SeasonSplit split) {
        if (rule.season() != null) {
            throw new Refusal(
                    "The record is already limited to " + rule.season().inWords()
                            + ". Take the whole year to divide it into flood seasons.",
                    new Remedy("Change the season", Setting.SEASON));
        }
        // A season's years need not bear the names of the record's, so a year that is left out is found by date.
        Set<Integer> leftOut = record.observations().stream()
                .filter(each -> each.exclusion() != null)
                .map(Observation::year)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<AnnualSeries> causes = new ArrayList<>();
        for (AnnualRule.Season season : split.seasons()) {
            AnnualSeries own = record.withObservations(List.of()).withRule(rule.withSeason(season));
            causes.add(own.withName(SeasonSplit.name(season))
                    .withObservations(own.observations().stream()
                            .filter(pick -> pick.date() == null || !leftOut.contains(rule.yearOf(pick.date())))
                            .toList()));
        }
        CauseDivision division = ofSeries(record, causes, List.of());
        List<String> said =
                SeriesWarnings.of(record).stream().map(Warning::message).toList();
        return new CauseDivision(
                division.names,
                causes,
                record,
                division.warnings.stream()
                        .filter(each -> said.stream().noneMatch(each.message()::endsWith))
                        .map(CauseDivision::ofSeason)
                        .toList());
    }

    /** What lies outside one flood season is in the next, so the danger at its edge is not that a flood is missed. */
    private static Warning ofSeason(Warning warning) {
        return warning.code().equals("year-edge")
                ? new Warning(
                        warning.code(),
                        warning.message().replaceFirst(" \\(\\d{4}.*", "")
                                + ", so one flood may count in two seasons. Put the boundaries at quieter times.")
                : warning;
    }

    private static CauseDivision ofDates(AnnualSeries record, SeasonSplit split) {
        List<Observation> undated = undated(record);
        List<Observation> peaks = record.systematic().stream()
                .filter(flood -> flood.date() != null || flood.value() == 0)
                .map(flood -> flood.withLabel(split.nameOf(flood.date())))
                .toList();
        List<Warning> warnings = new ArrayList<>();
        if (!undated.isEmpty()) {
            List<String> named = undated.stream()
                    .sorted(Comparator.comparingDouble(Observation::value).reversed())
                    .map(each -> Numbers.flow(each.value()) + (each.year() == null ? "" : " in " + each.year()))
                    .toList();
            warnings.add(new Warning(
                    "undated-left-out",
                    "The seasons' curves leave out " + Numbers.count(undated.size(), "flood") + " with no date: "
                            + SeriesWarnings.listed(named) + ".",
                    true));
        }
        return new CauseDivision(split.names(), List.of(), record.withObservations(peaks), warnings);
    }
}
