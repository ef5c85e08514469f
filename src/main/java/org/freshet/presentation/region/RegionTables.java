package org.freshet.presentation.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.freshet.analysis.FitSettings;
import org.freshet.design.Risk;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.presentation.record.RecordTables;
import org.freshet.region.Gauge;
import org.freshet.region.Heterogeneity;
import org.freshet.region.IndexFlood;
import org.freshet.region.PooledCurve;
import org.freshet.region.PooledStation;
import org.freshet.region.RegionResult;
import org.freshet.region.RegionSettings;

/** A region in tables. */
final class RegionTables {
    private static final String TOO_FAR = "too far";

    private RegionTables() {}

    static Table flows(RegionResult result, SiteCurves site, FitSettings fit) {
        return curve(
                        "Pooled floods at " + site.name(),
                        RecordTables.withUnit("Pooled", site.series()),
                        site.pooled(),
                        result.settings(),
                        Cell::flow)
                .column(
                        "Risk in " + fit.designLife() + " yr",
                        period -> Cell.percent(Math.min(Risk.within(period, fit.designLife()), Math.nextDown(1.0))))
                .columnIfAny("Own curve", period -> Cell.flow(site.ownFlow(1 / period)))
                .build();
    }

    static Table growth(RegionResult result) {
        String title = "Growth curve: floods over the " + RegionWords.index(result);
        return curve(title, "Growth factor", result.growth(), result.settings(), factor -> Cell.decimals(factor, 3))
                .build();
    }

    /** A row for every station of the study, pooled or not, with its id first. */
    static Table stations(RegionResult result, Neighbours neighbours) {
        Map<String, PooledStation> pooled =
                result.stations().stream().collect(Collectors.toMap(PooledStation::id, each -> each));
        Map<String, String> notes = new HashMap<>();
        result.unpooled()
                .forEach(each -> notes.put(each.id(), neighbours.leftOut().contains(each.id()) ? "left out" : TOO_FAR));
        result.stations().stream()
                .filter(PooledStation::discordant)
                .forEach(each -> notes.put(each.id(), "discordant"));
        BiFunction<Gauge, ToDoubleFunction<PooledStation>, Double> of = (gauge, figure) -> {
            PooledStation station = pooled.get(gauge.id());
            return station == null ? Double.NaN : figure.applyAsDouble(station);
        };
        String index = result.settings().index() == IndexFlood.MEAN ? "Mean" : "Median";
        String limit = Double.isNaN(result.discordancyLimit())
                ? ""
                : " (discordant from D = " + Numbers.significant(result.discordancyLimit(), 3) + ")";
        List<Gauge> nearFirst = neighbours.gauges().stream()
                .sorted(Comparator.comparing(each -> TOO_FAR.equals(notes.get(each.id()))))
                .toList();
        return Table.of("Stations" + limit, nearFirst)
                .column("Station", each -> Cell.words(each.id()))
                .column("Years", each -> Cell.figure(each.series().values().length, 1))
                .column(
                        RecordTables.withUnit(
                                index, result.stations().get(0).gauge().series()),
                        each -> Cell.flow(of.apply(each, PooledStation::indexFlood)))
                .column(
                        "L-CV",
                        each -> Cell.decimals(
                                of.apply(each, station -> station.ratios().cv()), 3))
                .column(
                        "L-skew",
                        each -> Cell.decimals(
                                of.apply(each, station -> station.ratios().skew()), 3))
                .column(
                        "L-kurt",
                        each -> Cell.decimals(
                                of.apply(each, station -> station.ratios().kurtosis()), 3))
                .column("D", each -> Cell.decimals(of.apply(each, PooledStation::discordancy), 2))
                .column("Note", each -> Cell.words(notes.getOrDefault(each.id(), "")))
                .build();
    }

    static Table regional(RegionResult result) {
        return Table.of("Regional ratios, weighted by length of record", List.of(result.regional()))
                .column("L-CV", each -> Cell.decimals(each.cv(), 3))
                .column("L-skewness", each -> Cell.decimals(each.skew(), 3))
                .column("L-kurtosis", each -> Cell.decimals(each.kurtosis(), 3))
                .build();
    }

    static Table heterogeneity(RegionResult result) {
        List<Heterogeneity.Spread> spreads = result.heterogeneity().spreads();
        List<String> measures = List.of("H1: L-CV", "H2: L-CV and L-skewness", "H3: L-skewness and L-kurtosis");
        String grade = result.heterogeneity().grade().title().toLowerCase(Locale.ROOT);
        return Table.of("Heterogeneity", List.of(0, 1, 2))
                .column("Measure", at -> Cell.words(measures.get(at)))
                .column("Spread", at -> Cell.decimals(spreads.get(at).observed(), 4))
                .column("By chance", at -> Cell.decimals(spreads.get(at).simulatedMean(), 4))
                .column("H", at -> Cell.decimals(spreads.get(at).h(), 2))
                .column("Result", at -> Cell.words(at == 0 ? grade : ""))
                .build();
    }

    static Table fits(RegionResult result) {
        double period = RegionWords.statedPeriod(result);
        return Table.of("Goodness of fit", result.fits())
                .column("Distribution", each -> Cell.words(each.family().title()))
                .column("L-kurtosis", each -> Cell.decimals(each.kurtosis(), 3))
                .column("Z", each -> Cell.decimals(each.z(), 2))
                .column(
                        Numbers.flow(period) + "-year growth",
                        each -> Cell.decimals(each.growth().flow(1 / period), 2))
                .column(
                        "Result",
                        each -> Cell.words(
                                each.passes() ? "fits" : each.z() < 0 ? "tails too light" : "tails too heavy"))
                .build();
    }

    /** Where each flood is plotted beside the growth curve. It is only exported. */
    static Table points(RegionResult result) {
        List<List<Cell>> rows = new ArrayList<>();
        for (PooledStation station : result.stations()) {
            for (PlottedPoint point : station.points()) {
                rows.add(List.of(
                        Cell.words(station.id()),
                        Cell.year(point.observation().year()),
                        Cell.unrounded(point.value()),
                        Cell.unrounded(station.growth(point)),
                        Cell.unrounded(point.probability())));
            }
        }
        String value =
                RecordTables.withUnit("Value", result.stations().get(0).gauge().series());
        return new Table("Floods pooled", List.of("Station", "Year", value, "Over the index", "Probability"), rows);
    }

    /** What a reader of the exported file alone needs to know. */
    static Table about(RegionResult result, List<Warning> warnings) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(List.of(Cell.words("Method"), Cell.words(RegionWords.explanation(result))));
        warnings.forEach(each -> rows.add(List.of(Cell.words("Warning"), Cell.words(each.message()))));
        return new Table("Region and method", List.of("Item", "Detail"), rows);
    }

    private static Table.Builder<Double> curve(
            String title, String heading, PooledCurve curve, RegionSettings settings, DoubleFunction<Cell> cell) {
        String level = " " + Numbers.percent(settings.confidence());
        return Table.of(title, settings.returnPeriods())
                .column("T (years)", period -> Cell.figure(period, 6))
                .column("Probability", period -> Cell.percent(1 / period))
                .column(heading, period -> cell.apply(curve.flow(1 / period)))
                .columnIfAny(
                        "Lower" + level,
                        period -> cell.apply(curve.limits(1 / period).lower()))
                .columnIfAny(
                        "Upper" + level,
                        period -> cell.apply(curve.limits(1 / period).upper()));
    }
}
