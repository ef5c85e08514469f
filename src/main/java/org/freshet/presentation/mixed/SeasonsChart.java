package org.freshet.presentation.mixed;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.freshet.analysis.MixedResult;
import org.freshet.chart.Box;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.PlottedPoint;
import org.freshet.mixed.FloodSeason;
import org.freshet.mixed.SeasonSplit;
import org.freshet.mixed.WorkingBound;
import org.freshet.paper.CauseMarks;
import org.freshet.paper.ObservedPoints;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualRule.Season;
import org.freshet.series.Observation;

/** Each flood's size against its day of the year, with the seasons shaded and their boundaries as handles. */
public final class SeasonsChart {
    /** With a season's number from 1, the name under which its first day is dragged. */
    private static final String START = "start of season ";

    /** A boundary that is dragged this near to the first of a month goes there. */
    private static final int PULL_IN_DAYS = 4;

    private final MixedResult result;
    private final SeasonSplit split;
    private final YearScale year;

    private SeasonsChart(MixedResult result, SeasonSplit split) {
        this.result = result;
        this.split = split;
        // From the test's boundaries and not the chosen ones, or the year would turn during a drag.
        FloodSeason tested = result.evidence().season();
        year = YearScale.around(
                result.series().systematic().stream()
                        .map(Observation::date)
                        .filter(Objects::nonNull)
                        .map(MonthDay::from)
                        .toList(),
                SeasonSplit.suggested(tested).seasons().stream()
                        .map(Season::first)
                        .toList());
    }

    /** Empty for a record without dates. */
    public static Optional<SeasonsChart> of(MixedResult result) {
        return result.seasons().map(split -> new SeasonsChart(result, split));
    }

    /** Whether a drag is that of a boundary. */
    public static boolean isBoundary(String handle) {
        return handle.startsWith(START);
    }

    /** Where across the chart a day begins. */
    public double place(MonthDay day) {
        return year.start(day);
    }

    /** The seasons with a boundary dragged to this place, or, if it is to {@code snap}, to a month's start near it. */
    public List<Season> dragged(String handle, double place, boolean snap) {
        long day = Math.round(place);
        MonthDay start = IntStream.rangeClosed(-PULL_IN_DAYS, PULL_IN_DAYS)
                .mapToObj(off -> year.day((double) day + off))
                .filter(near -> snap && near.getDayOfMonth() == 1)
                .findFirst()
                .orElse(year.day((double) day));
        return split.moved(Integer.parseInt(handle.substring(START.length())) - 1, start)
                .seasons();
    }

    /** Its legend is that of the paper beside it. */
    Chart chart(List<PlottedPoint> points, Function<PlottedPoint, String> cause, boolean handles) {
        double largest = WorkingBound.largest(result.series().values());
        double smallest = Arrays.stream(result.series().values()).min().orElseThrow();
        double top = largest + 0.07 * (largest - smallest);
        XyChart chart = XyChart.of(
                        new ChartAxis(year, "Day of the year").between(0, SeasonSplit.DAYS),
                        ChartAxis.linear(result.series().axisLabel()).covering(top))
                .title("When the floods came")
                .withoutLegend();
        CauseMarks marks = new CauseMarks(points, cause);
        for (int i = 0; i < split.seasons().size(); i++) {
            Season season = split.seasons().get(i);
            double start = year.start(season.first());
            if (marks.names().contains(SeasonSplit.name(season))) {
                chart.shade("", stretches(season), pale(marks.mark(SeasonSplit.name(season))));
            }
            chart.segment("", start, Double.NEGATIVE_INFINITY, start, Double.POSITIVE_INFINITY, Pen.BLACK.thin());
            if (handles) {
                chart.handle(START + (i + 1), start, top, Pen.BLACK);
            }
        }
        Map<Mark, List<Dot>> dots = new LinkedHashMap<>();
        for (PlottedPoint point : points) {
            LocalDate date = point.observation().date();
            if (date != null) {
                String name = cause.apply(point);
                Mark mark = !point.inFit() ? Mark.USUAL.hollow() : name.isEmpty() ? Mark.USUAL : marks.mark(name);
                String readout = AnnualRule.inWords(MonthDay.from(date)) + " " + date.getYear() + ": "
                        + ObservedPoints.flow(point.observation()) + "\n" + name;
                dots.computeIfAbsent(mark, unused -> new ArrayList<>())
                        .add(Dot.of(
                                year.start(MonthDay.from(date)) + 0.5, point.value(), point.index(), readout.strip()));
            }
        }
        dots.forEach((mark, alike) -> chart.points("", alike, mark));
        return chart.build();
    }

    private List<Box> stretches(Season season) {
        double from = year.start(season.first());
        double to = year.start(season.last()) + 1;
        return from < to ? List.of(Box.span(from, to)) : List.of(Box.span(from, SeasonSplit.DAYS), Box.span(0, to));
    }

    /** Half way to white, since the shade lies under points of the same colour. */
    private static Pen pale(Mark mark) {
        return Pen.solid((mark.rgb() >> 1 & 0x7f7f7f) + 0x808080, 1);
    }
}
