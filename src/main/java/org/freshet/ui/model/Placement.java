package org.freshet.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordColumns;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.Unit;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Where stations that have been read go: between those that stay before and after them.
 *
 * @param replaced the station whose id, area and coordinates a single newcomer takes over; null if there is none
 */
public record Placement(List<Study> before, @Nullable Study replaced, List<Study> after) {
    /** In a study of their own. */
    public static final Placement AFRESH = new Placement(List.of(), null, List.of());

    /** After the stations of this study. A lone record gets its id from {@code name}. */
    public static Placement addedTo(Study open, String name) {
        if (open.others().isEmpty()) {
            List<Study> kept = open.blank()
                    ? List.of()
                    : List.of(Arrival.of(name, open, null).offer().read());
            return new Placement(kept, null, List.of());
        }
        return new Placement(open.stations(), null, List.of());
    }

    /** In the place of the station in front. */
    public static Placement inFrontOf(Study open) {
        List<Study> all = open.stations();
        return new Placement(
                all.subList(0, open.place()), all.get(open.place()), all.subList(open.place() + 1, all.size()));
    }

    /** The study with the first newcomer in front, or a refusal that says why they cannot be together. */
    public Study of(List<Arrival> arrivals) {
        List<Study> staying = staying();
        List<Study> all = new ArrayList<>(before);
        for (Arrival arrival : arrivals) {
            Study station = identified(arrival, arrivals.size() == 1);
            Origin origin = arrival.origin();
            if (origin != null) {
                station = staying.isEmpty() ? station : like(staying.get(0), station, origin.options());
                // How gaps are treated was settled in reading, where the user may have stated it.
                station = PracticeMemory.start(station).withSeries(station.series());
            }
            all.add(station);
        }
        all.addAll(after);
        if (!staying.isEmpty()) {
            // Those that stay keep their unit, wherever the newcomers stand.
            all.replaceAll(station -> Stations.inUnitOf(staying.get(0), station));
        }
        return Stations.joined(all, before.size());
    }

    /** The unit that those which stay, or else the newcomers, state; empty if none does. */
    public String unit(List<Arrival> arrivals) {
        return Stream.concat(staying().stream(), arrivals.stream().map(Arrival::record))
                .map(station -> station.series().unit())
                .filter(unit -> !unit.isBlank())
                .findFirst()
                .orElse("");
    }

    /** With the unit named for those that stay without one. */
    public Placement assuming(String unit) {
        return new Placement(
                before.stream().map(station -> assuming(unit, station)).toList(),
                replaced,
                after.stream().map(station -> assuming(unit, station)).toList());
    }

    /** A station that gives no unit, taken to be in this one, which its notes then say. */
    public static Study assuming(String unit, Study station) {
        AnnualSeries series = station.series();
        if (unit.isBlank() || !series.unit().isBlank()) {
            return station;
        }
        String note =
                "The source gives no unit, and is taken to be in " + Unit.display(unit) + " like the other stations.";
        return station.withSeries(
                series.withUnit(unit).withProvenance(series.provenance().assuming(note)));
    }

    public List<Study> staying() {
        return Stream.concat(before.stream(), after.stream()).toList();
    }

    private Study identified(Arrival arrival, boolean single) {
        if (single && replaced != null && !staying().isEmpty()) {
            return arrival.record().with(StationDetails.SECTION, replaced.settings(StationDetails.SECTION));
        }
        return single && staying().isEmpty() && arrival.offer().name().isEmpty()
                ? arrival.record()
                : arrival.offer().read();
    }

    /**
     * Values whose heading does not say whether they are floods or low flows are taken for what the study's are.
     * Daily flows follow its rule too, as far as the user has stated nothing else.
     */
    private static Study like(Study model, Study station, ReadOptions stated) {
        AnnualSeries series = station.series();
        DailySource daily = model.series().daily();
        Extreme extreme = model.series().extreme();
        if (series.daily() == null && (series.looksLikeFloods() || series.looksLikeLowFlows())) {
            return station;
        }
        Study turned = station.readAs(ReadOptions.USUAL.with(draft -> draft.extreme = extreme));
        if (series.daily() == null || daily == null) {
            return turned;
        }
        AnnualRule rule = RecordColumns.stated(daily.rule(), stated);
        return turned.withSeries(turned.series()
                .withRule(rule.withPeaks(rule.peaks() && series.daily().flows().hasPeaks())));
    }
}
