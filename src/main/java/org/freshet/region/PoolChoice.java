package org.freshet.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.QuantityKind;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The stations that the settings ask for, in the order given and in one unit.
 *
 * @param unit that of the site, or else of the first station chosen
 * @param converted the ids of the stations that were in another unit
 */
record PoolChoice(List<Gauge> gauges, String unit, List<String> converted, List<RegionResult.Unpooled> unpooled) {
    static PoolChoice of(List<Gauge> offered, RegionSettings settings) {
        Set<String> ids = distinctIds(offered);
        Set<String> excluded = Set.copyOf(settings.excluded());
        settings.excluded().forEach(id -> requireKnown(id, ids, "to leave out"));
        List<Gauge> ticked =
                offered.stream().filter(each -> !excluded.contains(each.id())).toList();
        Gauge site = null;
        if (settings.site() instanceof Site.Gauged gauged) {
            requireKnown(gauged.id(), ids, "to estimate floods for");
            site = ticked.stream()
                    .filter(each -> each.id().equals(gauged.id()))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("Station " + gauged.id() + " is the site, but is left out of the"
                            + " region. Put it back, or treat it as an ungauged site and give its index flood."));
        }
        if (ticked.size() < Pool.FEWEST) {
            throw new Refusal("A region needs at least " + Pool.FEWEST + " stations, and this one has " + ticked.size()
                    + (excluded.isEmpty() ? ". Add the records of its neighbours." : " that is not left out."));
        }
        Set<String> near = settings.nearest() == 0 ? ids : nearest(ticked, site, settings);
        List<Gauge> chosen =
                ticked.stream().filter(each -> near.contains(each.id())).toList();
        requireFloods(chosen);
        List<RegionResult.Unpooled> unpooled = offered.stream()
                .map(Gauge::id)
                .filter(id -> excluded.contains(id) || !near.contains(id))
                .map(id -> new RegionResult.Unpooled(
                        id,
                        excluded.contains(id)
                                ? Observation.EXCLUDED_BY_USER
                                : "not among the " + settings.nearest() + " nearest"))
                .toList();
        return inUnitOf(site == null ? chosen.get(0) : site, chosen, unpooled);
    }

    private static Set<String> distinctIds(List<Gauge> offered) {
        Set<String> ids = new LinkedHashSet<>();
        for (Gauge gauge : offered) {
            if (!ids.add(gauge.id())) {
                throw new Refusal("Station " + gauge.id() + " is given twice, which would count its floods twice."
                        + " Remove one, or rename it if they are different stations.");
            }
        }
        return ids;
    }

    private static void requireKnown(String id, Set<String> ids, String purpose) {
        if (!ids.contains(id)) {
            throw new Refusal(
                    "There is no station " + id + " " + purpose + ". There are " + SeriesWarnings.listed(ids) + ".");
        }
    }

    private static Set<String> nearest(List<Gauge> gauges, @Nullable Gauge site, RegionSettings settings) {
        List<String> unplaced = idsOf(gauges, each -> each.coordinates() == null);
        if (!unplaced.isEmpty()) {
            throw new Refusal("The nearest stations cannot be found without the coordinates of "
                    + RegionFindings.stations(unplaced) + ". Give them, or pool the stations that you choose.");
        }
        Coordinates centre = centre(site, settings);
        // The site comes first even if another gauge shares its place; ids settle other ties.
        return gauges.stream()
                .sorted(Comparator.<Gauge, Boolean>comparing(
                                each -> site == null || !each.id().equals(site.id()))
                        .thenComparingDouble(each -> centre.kilometresTo(Objects.requireNonNull(each.coordinates())))
                        .thenComparing(Gauge::id))
                .limit(settings.nearest())
                .map(Gauge::id)
                .collect(Collectors.toSet());
    }

    private static Coordinates centre(@Nullable Gauge site, RegionSettings settings) {
        Coordinates centre = site == null ? null : site.coordinates();
        if (settings.site() instanceof Site.Ungauged ungauged) {
            centre = ungauged.coordinates();
        }
        if (centre == null) {
            throw new Refusal("The nearest stations are those nearest the site. Choose a station as the site, or give"
                    + " the coordinates of an ungauged one.");
        }
        return centre;
    }

    private static void requireFloods(List<Gauge> gauges) {
        List<String> levels = idsOf(gauges, each -> each.series().kind() == QuantityKind.LEVEL);
        if (!levels.isEmpty()) {
            throw new Refusal("Levels depend on where each gauge has its zero, so those of "
                    + RegionFindings.stations(levels) + " cannot be divided by an index flood. Pool flows instead.");
        }
        // A file of minima is read as floods unless the user says otherwise, so its heading counts too.
        List<String> low = idsOf(
                gauges,
                each -> each.series().extreme() == Extreme.LOW_FLOW
                        || each.series().looksLikeLowFlows());
        if (low.size() == gauges.size()) {
            throw new Refusal("These records are low flows, and only floods can be pooled. A short record of low"
                    + " flows can be extended from a neighbour instead.");
        }
        if (!low.isEmpty()) {
            throw new Refusal("Floods cannot be pooled with low flows. Leave out the low flows of "
                    + RegionFindings.stations(low) + ", or correct the heading if they are floods.");
        }
    }

    private static PoolChoice inUnitOf(Gauge lead, List<Gauge> gauges, List<RegionResult.Unpooled> unpooled) {
        String unit = Unit.standard(lead.series().unit());
        List<Gauge> alike = new ArrayList<>();
        List<String> converted = new ArrayList<>();
        for (Gauge gauge : gauges) {
            String own = Unit.standard(gauge.series().unit());
            if (own.equals(unit)) {
                alike.add(gauge);
            } else if (Unit.recognise(own).isPresent() && Unit.recognise(unit).isPresent()) {
                alike.add(gauge.convertedTo(unit));
                converted.add(gauge.id());
            } else {
                throw new Refusal("Station " + gauge.id() + " " + unitInWords(own) + " and station " + lead.id() + " "
                        + unitInWords(unit) + ", so one cannot be converted to the other. Give each a unit of flow,"
                        + " or leave one out.");
            }
        }
        return new PoolChoice(alike, unit, converted, unpooled);
    }

    private static String unitInWords(String unit) {
        return unit.isEmpty() ? "has no unit" : "is in " + Unit.display(unit);
    }

    private static List<String> idsOf(List<Gauge> gauges, Predicate<Gauge> test) {
        return gauges.stream().filter(test).map(Gauge::id).toList();
    }
}
