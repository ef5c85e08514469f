package org.freshet.presentation.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.FitSettings;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.style.Mark;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.paper.Captions;
import org.freshet.paper.PaperChart;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.record.RecordTables;
import org.freshet.presentation.record.StationDetails;
import org.freshet.region.Gauge;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** The observed values of some stations on one paper. Nothing is fitted, so low flows can be overlaid too. */
public final class OverlayPresentation {
    private static final int USUALLY_DRAWN = 6;
    /** More marks than this cannot be told apart. */
    private static final int MOST_MARKS = 12;

    private final Neighbours neighbours;
    private final List<Sheet> sheets;

    /** One station's points, in the unit of the station in front, and what they are divided by. */
    private record Sheet(String id, List<PlottedPoint> points, double divisor) {}

    private OverlayPresentation(Neighbours neighbours, Set<String> drawn) {
        this.neighbours = neighbours;
        List<Gauge> chosen = neighbours.gauges().stream()
                .filter(each -> drawn.contains(each.id()))
                .toList();
        refuse(
                chosen,
                each -> each.series().extreme() != front().extreme(),
                "Floods and low flows cannot share a paper. Leave out ",
                ".");
        refuse(chosen, each -> each.series().values().length == 0, "There is no value in use at ", ".");
        refuse(
                chosen,
                each -> scale() == OverlayScale.AREA && each.area() == null,
                "No area is known for ",
                ". Give each station's area, or draw only those that have one.");
        sheets = chosen.stream().map(this::sheet).toList();
    }

    public static OverlayPresentation of(Inputs inputs) {
        return new OverlayPresentation(Neighbours.of(inputs), drawn(inputs.checkedStations(), inputs.place()));
    }

    /** The ids of the stations chosen; while none is, of the one in front and the first few others. */
    public static Set<String> drawn(List<? extends Inputs> stations, int front) {
        List<? extends Inputs> chosen = stations.stream()
                .filter(each -> each.settings(Membership.SECTION).overlaid())
                .toList();
        Stream<? extends Inputs> drawn = chosen.isEmpty()
                ? IntStream.concat(IntStream.of(front), IntStream.range(0, stations.size()))
                        .distinct()
                        .limit(USUALLY_DRAWN)
                        .mapToObj(stations::get)
                : chosen.stream();
        return drawn.map(StationDetails::idOf).collect(Collectors.toSet());
    }

    /** Every station of a study, with its id first. It is there even when they can be neither pooled nor overlaid. */
    public static Table stations(Inputs inputs) {
        return Table.of("Stations", Neighbours.of(inputs).gauges())
                .column("Station", each -> Cell.words(each.id()))
                .column("Years", each -> Cell.figure(each.series().values().length, 1))
                .column(
                        "Record",
                        each -> Cell.words(RecordTables.extent(each.series()).replaceFirst("^.*?, ", "")))
                .columnIfAny("Area (km²)", each -> Cell.flow(Objects.requireNonNullElse(each.area(), Double.NaN)))
                .build();
    }

    /** Rivers of different sizes need a log scale, unless they are divided by their index. */
    public static Paper paper(Inputs inputs) {
        boolean alike = inputs.settings(RegionChoices.SECTION).scale() == OverlayScale.INDEX;
        return Neighbours.paper(inputs, alike ? Paper.EXTREMAL : Paper.LOG_EXTREMAL);
    }

    public Figure figure() {
        Ruling ruling = new Ruling(paper(neighbours.front()), front().extreme(), 0);
        PaperChart chart = PaperChart.on(ruling, height());
        if (sheets.size() <= MOST_MARKS) {
            for (int at = 0; at < sheets.size(); at++) {
                Mark mark =
                        at < USUALLY_DRAWN ? Mark.series(at) : Mark.series(at).hollow();
                chart.points(sheets.get(at).id, dots(sheets.get(at)).toList(), mark);
            }
        } else {
            String id = StationDetails.idOf(neighbours.front());
            List<Sheet> others =
                    sheets.stream().filter(each -> !each.id.equals(id)).toList();
            Stream<Sheet> own = sheets.stream().filter(each -> each.id.equals(id));
            chart.points(
                    Numbers.count(others.size(), others.size() < sheets.size() ? "other station" : "station"),
                    others.stream().flatMap(OverlayPresentation::dots).toList(),
                    RegionFigures.CROWD);
            chart.points(id, own.flatMap(OverlayPresentation::dots).toList(), Mark.USUAL);
        }
        FitSettings fit = neighbours.front().fit();
        return Figure.of(RegionFigures.titled(fit.title(), "Stations compared"), chart.build())
                .withSubtitle(Numbers.count(sheets.size(), "station") + " · "
                        + fit.positions().title() + " plotting positions · " + Captions.describe(ruling));
    }

    public List<Warning> warnings() {
        return neighbours.addedYearsAmong(sheets.stream().map(Sheet::id).toList(), "overlaid");
    }

    /** A row for each station drawn. */
    public Table summary() {
        return Table.of("Stations overlaid: " + height(), sheets)
                .column("Station", each -> Cell.words(each.id))
                .column("Years", each -> Cell.figure(each.points.size(), 1))
                .columnIfAny("Divided by", each -> Cell.flow(scale() == OverlayScale.FLOWS ? Double.NaN : each.divisor))
                .column("Most severe", each -> Cell.flow(each.points.get(0).value() / each.divisor))
                .build();
    }

    /** A row for each point. */
    public Table points() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Sheet sheet : sheets) {
            sheet.points.forEach(point -> rows.add(List.of(
                    Cell.words(sheet.id),
                    Cell.year(point.observation().year()),
                    Cell.figure(point.value() / sheet.divisor, 6),
                    Cell.percent(point.probability()))));
        }
        return new Table("Points overlaid", List.of("Station", "Year", height(), "Probability"), rows);
    }

    public Json.Fields json() {
        return Json.object()
                .put("overlay", scale())
                .put("unit", front().unit().isEmpty() ? null : front().unit())
                .put(
                        "stations",
                        sheets,
                        sheet -> Json.object()
                                .put("id", sheet.id)
                                .put("n", sheet.points.size())
                                .put("divisor", sheet.divisor)
                                .put(
                                        "points",
                                        sheet.points,
                                        point -> Json.object()
                                                .put("year", point.observation().year())
                                                .put("value", point.value() / sheet.divisor)
                                                .put("probability", point.probability())));
    }

    private Sheet sheet(Gauge gauge) {
        AnnualSeries series = inFrontUnit(gauge);
        double divisor = switch (scale()) {
            case FLOWS -> 1;
            case AREA -> Objects.requireNonNull(gauge.area());
            case INDEX -> neighbours.choices().index().of(series.values());
        };
        if (!(divisor > 0)) {
            throw new Refusal("The " + neighbours.choices().index().id() + " of station " + gauge.id() + " is "
                    + Numbers.flow(divisor) + ", so nothing can be divided by it. Leave the station out.");
        }
        List<PlottedPoint> points =
                PlottedPoint.of(series, neighbours.front().fit().positions());
        return new Sheet(gauge.id(), points.stream().filter(PlottedPoint::inFit).toList(), divisor);
    }

    private AnnualSeries inFrontUnit(Gauge gauge) {
        String unit = front().unit();
        String own = gauge.series().unit();
        if (Unit.standard(own).equals(Unit.standard(unit))) {
            return gauge.series();
        }
        if (Unit.recognise(own).isEmpty() || Unit.recognise(unit).isEmpty()) {
            throw new Refusal("The values of station " + gauge.id() + " cannot be converted to the unit of station "
                    + StationDetails.idOf(neighbours.front()) + ". Give each a unit of flow, or leave one out.");
        }
        return gauge.series().convertedTo(unit);
    }

    /** The title of the upright axis. */
    private String height() {
        AnnualSeries front = front();
        String quantity = front.withUnit("").axisLabel();
        String unit = front.unit().isBlank() ? "" : Unit.display(front.unit()) + " ";
        return switch (scale()) {
            case FLOWS -> front.axisLabel();
            case AREA -> quantity + " (" + unit + "per km²)";
            case INDEX -> quantity + " ÷ its " + neighbours.choices().index().id();
        };
    }

    private AnnualSeries front() {
        return neighbours.front().series();
    }

    private OverlayScale scale() {
        return neighbours.choices().scale();
    }

    private static Stream<Dot> dots(Sheet sheet) {
        return sheet.points.stream().map(point -> RegionFigures.dot(sheet.id, point, point.value() / sheet.divisor));
    }

    private static void refuse(List<Gauge> gauges, Predicate<Gauge> faulty, String before, String after) {
        List<String> ids = gauges.stream().filter(faulty).map(Gauge::id).toList();
        if (!ids.isEmpty()) {
            throw new Refusal(before + SeriesWarnings.listed(ids) + after);
        }
    }
}
