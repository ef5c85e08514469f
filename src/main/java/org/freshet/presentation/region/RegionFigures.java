package org.freshet.presentation.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.FitResult;
import org.freshet.chart.ChartBuilder;
import org.freshet.chart.Dot;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.goodness.RatioDiagram;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.paper.Captions;
import org.freshet.paper.PaperChart;
import org.freshet.region.GrowthFamily;
import org.freshet.region.LMomentRatios;
import org.freshet.region.PooledCurve;
import org.freshet.region.PooledStation;
import org.freshet.region.RegionResult;
import org.freshet.region.RegionSettings;
import org.freshet.region.Site;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Unit;

/** The three plots of a region: a site's curves, the growth curve, and the L-moment ratio diagram. */
final class RegionFigures {
    private static final int STEPS = 80;
    /** Names beside more points than this would hide them; the read-out still gives each. */
    private static final int MOST_NAMED = 25;

    static final Mark CROWD = new Mark(Mark.Symbol.CIRCLE, 0x6b7680, true, 2.2);
    private static final Mark DISCORDANT = Mark.of(Mark.Symbol.TRIANGLE, Pen.RED);

    private RegionFigures() {}

    static Figure site(RegionResult result, SiteCurves site, Ruling ruling, String title) {
        RegionSettings settings = result.settings();
        AnnualSeries series = site.series();
        PaperChart chart = PaperChart.on(ruling, series.axisLabel());
        FitResult own = site.own();
        if (site.gauged()) {
            chart.observed(
                    "Observed at " + site.name(),
                    own == null ? PlottedPoint.of(series, settings.positions()) : own.points());
        }
        addCurve(chart, RegionWords.method(settings, result.stations().size()), site.pooled(), settings);
        if (own != null) {
            chart.curve("Own curve: " + site.ownMethod(), own.fit()::flow, Pen.series(1));
        }
        Band band = site.pooled().band();
        if (band != null) {
            chart.band(Numbers.percent(band.confidence()) + " confidence band of the pooled curve", band, Pen.BLUE);
        }
        String index = Unit.amount(Numbers.flow(site.pooled().indexFlood()), series.unit());
        String name = site.gauged() ? Captions.title(series, title) : titled(title, "Ungauged site");
        return Figure.of(name, chart.build())
                .withSubtitle(settings.index().title() + " " + index + " · " + RegionWords.extent(result) + " · "
                        + Captions.describe(ruling));
    }

    static Figure growth(RegionResult result, Ruling ruling, String title) {
        RegionSettings settings = result.settings();
        PaperChart chart = PaperChart.on(ruling, "Flood ÷ " + RegionWords.index(result));
        addStations(chart, result, RegionFigures::floods, CROWD);
        addCurve(chart, "Growth curve: " + settings.family().title(), result.growth(), settings);
        Band band = result.growth().band();
        if (band != null) {
            chart.band(Numbers.percent(band.confidence()) + " band for a site in the region", band, Pen.BLUE);
        }
        return Figure.of(titled(title, "Regional growth curve"), chart.build())
                .withSubtitle(RegionWords.extent(result) + " · " + Captions.describe(ruling));
    }

    static Figure ratios(RegionResult result, String title) {
        DoubleSummaryStatistics reach = result.stations().stream()
                .mapToDouble(station -> station.ratios().skew())
                .summaryStatistics();
        double left = Math.floor(10 * reach.getMin() - 0.5) / 10;
        double right = Math.ceil(10 * reach.getMax() + 0.5) / 10;
        XyChart chart = XyChart.of(ChartAxis.linear("L-skewness").between(left, right), ChartAxis.linear("L-kurtosis"));
        boolean named = result.stations().size() <= MOST_NAMED;
        addStations(chart, result, station -> Stream.of(ratios(station, named)), named ? CROWD.scaled(1.3) : CROWD);
        chart.points(
                "Regional average",
                List.of(Dot.at(result.regional().skew(), result.regional().kurtosis())),
                Mark.of(Mark.Symbol.DIAMOND, Pen.BLACK).hollow().scaled(1.7));
        double from = Math.max(left, -RatioDiagram.REACH);
        double to = Math.min(right, RatioDiagram.REACH);
        double[] skews = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> from + (to - from) * step / STEPS)
                .toArray();
        // In the order, and so in the colours, of the diagram of one record.
        List<GrowthFamily> families = List.of(
                GrowthFamily.GEV, GrowthFamily.GLO, GrowthFamily.LOGNORMAL3, GrowthFamily.PEARSON3, GrowthFamily.GPA);
        for (GrowthFamily family : families) {
            double[] kurtoses = Arrays.stream(skews).map(family::kurtosis).toArray();
            chart.line(family.title(), skews, kurtoses, Pen.series(families.indexOf(family)));
        }
        return Figure.of(titled(title, "L-moment ratios of the region"), chart.build())
                .withSubtitle(RegionWords.extent(result));
    }

    /** The site and the discordant stations stand out from the rest, and are drawn over them. */
    private static void addStations(
            ChartBuilder<?> chart, RegionResult result, Function<PooledStation, Stream<Dot>> dots, Mark usual) {
        String site = result.settings().site() instanceof Site.Gauged gauged ? gauged.id() : "";
        List<PooledStation> others = new ArrayList<>(result.stations());
        List<PooledStation> own =
                others.stream().filter(each -> each.id().equals(site)).toList();
        others.removeAll(own);
        List<PooledStation> odd =
                others.stream().filter(PooledStation::discordant).toList();
        others.removeIf(PooledStation::discordant);
        String rest = own.isEmpty() && odd.isEmpty() ? "station" : "other station";
        String discordant = odd.size() == 1 ? odd.get(0).id() + " (discordant)" : odd.size() + " discordant stations";
        chart.points(
                Numbers.count(others.size(), rest),
                others.stream().flatMap(dots).toList(),
                usual);
        chart.points(discordant, odd.stream().flatMap(dots).toList(), DISCORDANT);
        chart.points(site, own.stream().flatMap(dots).toList(), Mark.of(Mark.Symbol.SQUARE, Pen.BLACK));
    }

    private static void addCurve(PaperChart chart, String label, PooledCurve curve, RegionSettings settings) {
        chart.curve(label, curve::flow, Pen.BLUE);
        settings.returnPeriods().forEach(period -> chart.reaching(1 / period));
    }

    private static Stream<Dot> floods(PooledStation station) {
        return station.points().stream().map(point -> dot(station.id(), point, station.growth(point)));
    }

    /** One of a station's values at some height. It is not of the record in the grid, so it cannot be selected. */
    static Dot dot(String id, PlottedPoint point, double height) {
        Integer year = point.observation().year();
        Supplier<String> readout = () -> id + (year == null ? "" : ", " + year) + ": " + Numbers.flow(point.value())
                + (height == point.value() ? "" : ", plotted at " + Numbers.flow(height)) + "\n"
                + DrawnChart.rarity(point.probability());
        return new Dot(point.probability(), height, -1, readout, "", null);
    }

    private static Dot ratios(PooledStation station, boolean named) {
        LMomentRatios ratios = station.ratios();
        String readout = station.id() + ", " + Numbers.count(station.years(), "year") + "\nL-CV "
                + Numbers.significant(ratios.cv(), 3) + ", L-skewness " + Numbers.significant(ratios.skew(), 3)
                + ", L-kurtosis " + Numbers.significant(ratios.kurtosis(), 3);
        return Dot.of(ratios.skew(), ratios.kurtosis(), -1, readout).tagged(named ? station.id() : "");
    }

    static String titled(String chosen, String usual) {
        return chosen.isBlank() ? usual : chosen;
    }
}
