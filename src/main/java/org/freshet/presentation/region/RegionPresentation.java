package org.freshet.presentation.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.freshet.analysis.FitSettings;
import org.freshet.chart.Figure;
import org.freshet.estimate.Band;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.graphical.Paper;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.Rival;
import org.freshet.presentation.record.StationDetails;
import org.freshet.region.GrowthFamily;
import org.freshet.region.PooledCurve;
import org.freshet.region.PooledEstimate;
import org.freshet.region.PooledStation;
import org.freshet.region.Pooling;
import org.freshet.region.RegionResult;
import org.freshet.region.RegionSettings;
import org.freshet.region.RegionalShape;
import org.freshet.region.Site;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;

/** A region: its tests, its growth curve, and the pooled curve of a site. */
public final class RegionPresentation implements Presentation {
    public static final Analysis<RegionPresentation> ANALYSIS = Analysis.of(
                    "region",
                    "Region",
                    inputs -> of(inputs, Progress.UNHEARD),
                    RegionPresentation::columns,
                    RegionChoices.SECTION,
                    Membership.SECTION)
            .rivalledBy(RegionPresentation::rivals);

    private final Neighbours neighbours;
    private final RegionResult result;
    private final @Nullable SiteCurves site;
    private final List<Warning> warnings;

    private RegionPresentation(Neighbours neighbours, @Nullable Site place, List<Warning> notes, Progress progress) {
        this.neighbours = neighbours;
        result = Pooling.of(neighbours.gauges(), neighbours.settings(place), progress);
        PooledCurve curve = result.site();
        site = place == null || curve == null ? null : SiteCurves.of(neighbours.front(), place, curve);
        List<String> pooled = result.stations().stream().map(PooledStation::id).toList();
        warnings = Stream.of(
                        notes,
                        result.warnings(),
                        neighbours.addedYearsAmong(pooled, "pooled"),
                        site == null ? List.<Warning>of() : site.warnings())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(each -> !each.prominent()))
                .toList();
    }

    /** For the study's ungauged site, or else for the station in front. */
    public static RegionPresentation of(Inputs inputs, Progress progress) {
        Neighbours neighbours = Neighbours.of(inputs);
        Site ungauged = neighbours.choices().ungauged();
        Site place = ungauged != null ? ungauged : neighbours.frontAsSite();
        Warning none = new Warning(
                "site-left-out",
                "Station " + StationDetails.idOf(inputs) + " is left out of the region, so it has no pooled curve.");
        return new RegionPresentation(neighbours, place, place == null ? List.of(none) : List.of(), progress);
    }

    /** The tests and the growth curve alone. */
    public static RegionPresentation withoutSite(Inputs inputs) {
        return new RegionPresentation(Neighbours.of(inputs), null, List.of(), Progress.UNHEARD);
    }

    public static Paper paper(Inputs inputs) {
        return Neighbours.paper(inputs, Paper.EXTREMAL);
    }

    private static List<Rival> rivals(Inputs inputs) {
        if (inputs.series().extreme() != Extreme.FLOOD) {
            return List.of();
        }
        try {
            if (inputs.checkedStations().size() < 2
                    || !inputs.settings(Membership.SECTION).pooled()) {
                return List.of();
            }
            Neighbours neighbours = Neighbours.of(inputs);
            RegionSettings settings = neighbours.settings(neighbours.frontAsSite());
            PooledEstimate estimate = Pooling.untested(neighbours.gauges(), settings);
            return List.of(new Rival(
                    RegionWords.method(settings, estimate.stations()), estimate.curve()::flow, estimate.warnings()));
        } catch (Refusal refusal) {
            Warning why = new Warning("not-pooled", Refusal.explain(refusal));
            return List.of(new Rival("Pooled", chance -> Double.NaN, List.of(why.mendedBy(ANALYSIS.remedy()))));
        }
    }

    private static List<String> columns(List<Double> returnPeriods) {
        List<String> headings = new ArrayList<>(
                List.of("site", "stations", "station_years", "H1", "distribution", "Z", "index", "index_flood"));
        for (double period : returnPeriods) {
            String name = "T" + Numbers.exact(period);
            headings.addAll(List.of(name, name + "_lower", name + "_upper"));
        }
        return headings;
    }

    public RegionResult result() {
        return result;
    }

    /** The region's shape as the prior of a Bayesian GEV of the station in front, whose record plays no part in it. */
    public Optional<Warning> priorOffer() {
        RegionalShape shape = result.shape();
        return shape == null || shape.family() != GrowthFamily.GEV || site == null || !site.gauged()
                ? Optional.empty()
                : Optional.of(RegionWords.priorOffer(shape, site));
    }

    /** The answer and the tests in plain words, but for what the warnings say. */
    public List<String> sentences() {
        return RegionWords.sentences(result, site);
    }

    /** The site's floods, or without a site the growth factors. */
    public Table flows() {
        return site == null ? RegionTables.growth(result) : RegionTables.flows(result, site, fit());
    }

    public Table stations() {
        return RegionTables.stations(result, neighbours);
    }

    public Table fits() {
        return RegionTables.fits(result);
    }

    public Figure growth() {
        return RegionFigures.growth(result, ruling(), fit().title()).withWarnings(result.warnings());
    }

    public Figure ratios() {
        return RegionFigures.ratios(result, fit().title());
    }

    /** The site's curves, or without a site the growth curve. */
    @Override
    public Figure figure() {
        return site == null
                ? growth()
                : RegionFigures.site(result, site, ruling(), fit().title()).withWarnings(warnings);
    }

    @Override
    public Json.Fields json() {
        return RegionJson.of(result, site, fit());
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>(site == null ? List.of() : List.of(flows()));
        tables.addAll(List.of(RegionTables.growth(result), stations()));
        tables.addAll(tests());
        tables.add(RegionTables.points(result));
        tables.add(RegionTables.about(result, warnings));
        return tables;
    }

    @Override
    public Findings findings() {
        return new Findings()
                .say(RegionWords.extent(result) + ".")
                .show(stations())
                .show(tests())
                .show(RegionTables.growth(result))
                .show(site == null ? List.of() : List.of(flows()))
                .say(sentences());
    }

    @Override
    public Findings report() {
        Findings report = new Findings().heading("Pooled estimate").say(String.join(" ", sentences()));
        if (site != null) {
            report.plot("The pooled curve", figure(), 345).show(flows());
        }
        return report.say(RegionWords.explanation(result))
                .plot("The growth curve", growth(), 320)
                .show(RegionTables.growth(result))
                .show(stations())
                .show(tests())
                .plot("The stations' L-moment ratios", ratios(), 300);
    }

    @Override
    public String headline() {
        return "Regional flood frequency analysis" + (site == null || site.gauged() ? "" : " of an ungauged site");
    }

    @Override
    public List<Table.Cell> row(List<Double> returnPeriods) {
        RegionSettings settings = result.settings();
        List<Table.Cell> cells = new ArrayList<>(List.of(
                Table.Cell.words(site == null ? "" : site.name()),
                Table.Cell.unrounded(result.stations().size()),
                Table.Cell.unrounded(result.stationYears()),
                Table.Cell.unrounded(result.heterogeneity().h().get(0)),
                Table.Cell.words(settings.family().id()),
                Table.Cell.unrounded(result.fit(settings.family()).z()),
                Table.Cell.words(settings.index().id()),
                Table.Cell.unrounded(site == null ? Double.NaN : site.pooled().indexFlood())));
        for (double period : returnPeriods) {
            PooledCurve curve = site == null ? result.growth() : site.pooled();
            Band.Limits limits = curve.limits(1 / period);
            // Growth factors would be taken for floods.
            DoubleStream.of(curve.flow(1 / period), limits.lower(), limits.upper())
                    .mapToObj(flow -> Table.Cell.unrounded(site == null ? Double.NaN : flow))
                    .forEach(cells::add);
        }
        return cells;
    }

    private List<Table> tests() {
        return List.of(RegionTables.regional(result), RegionTables.heterogeneity(result), fits());
    }

    private FitSettings fit() {
        return neighbours.front().fit();
    }

    private Ruling ruling() {
        return new Ruling(paper(neighbours.front()), Extreme.FLOOD, 0);
    }
}
