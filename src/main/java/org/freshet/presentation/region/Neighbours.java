package org.freshet.presentation.region;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.FitSettings;
import org.freshet.extension.AddedYears;
import org.freshet.graphical.Paper;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.record.StationDetails;
import org.freshet.region.Coordinates;
import org.freshet.region.Gauge;
import org.freshet.region.RegionSettings;
import org.freshet.region.Site;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/**
 * The stations of a study as pooling takes them.
 *
 * @param gauges in the study's order, with observed years alone: an added year repeats another station's flood
 * @param leftOut the ids of those that the user ticked out
 * @param extended the ids of those whose added years were set aside
 */
record Neighbours(Inputs front, List<Gauge> gauges, List<String> leftOut, List<String> extended) {
    static Neighbours of(Inputs inputs) {
        List<? extends Inputs> stations = inputs.checkedStations();
        if (stations.size() < 2) {
            throw new Refusal("A region needs at least 2 stations, and this study has one. Add the records of its"
                    + " neighbours.");
        }
        return new Neighbours(
                inputs,
                stations.stream().map(Neighbours::gauge).toList(),
                ids(stations, each -> !each.settings(Membership.SECTION).pooled()),
                ids(stations, each -> !AddedYears.of(each.series()).isEmpty()));
    }

    RegionChoices choices() {
        return front.settings(RegionChoices.SECTION);
    }

    /** The station in front as a site; null if it is ticked out. */
    @Nullable
    Site frontAsSite() {
        return front.settings(Membership.SECTION).pooled() ? new Site.Gauged(StationDetails.idOf(front)) : null;
    }

    RegionSettings settings(@Nullable Site site) {
        RegionChoices choices = choices();
        FitSettings fit = front.fit();
        return RegionSettings.USUAL.with(draft -> {
            draft.family = choices.family();
            draft.index = choices.index();
            draft.nearest = choices.nearest();
            draft.band = choices.band();
            draft.site = site;
            draft.excluded = leftOut;
            draft.returnPeriods = fit.returnPeriods();
            draft.confidence = fit.confidence();
            draft.positions = fit.positions();
            draft.seed = fit.seed();
        });
    }

    /** Says which of these stations have added years; empty if none has. */
    List<Warning> addedYearsAmong(List<String> ids, String use) {
        List<String> named = extended.stream().filter(Set.copyOf(ids)::contains).toList();
        return named.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "added-years-set-aside",
                        "Only observed years are " + use + ". Those added to " + SeriesWarnings.listed(named)
                                + " would count another station's values twice."));
    }

    /** The paper of the station in front, unless that takes its bound from one fit. */
    static Paper paper(Inputs front, Paper usual) {
        Paper chosen = front.fit().paper();
        return chosen != null && CompareResult.PAPERS.contains(chosen) ? chosen : usual;
    }

    private static Gauge gauge(Inputs station) {
        StationDetails details = station.settings(StationDetails.SECTION);
        Double latitude = details.latitude();
        Double longitude = details.longitude();
        return new Gauge(
                StationDetails.idOf(station),
                AddedYears.removedFrom(station.series()),
                details.area(),
                latitude == null || longitude == null ? null : new Coordinates(latitude, longitude));
    }

    private static List<String> ids(List<? extends Inputs> stations, Predicate<Inputs> test) {
        return stations.stream().filter(test).map(StationDetails::idOf).toList();
    }
}
