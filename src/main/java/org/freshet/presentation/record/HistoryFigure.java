package org.freshet.presentation.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.freshet.chart.Box;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.message.Refusal;
import org.freshet.paper.Captions;
import org.freshet.paper.ObservedPoints;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;

/** A flood record in time, with the periods in which large floods would have been noticed without a gauge. */
public final class HistoryFigure {
    private HistoryFigure() {}

    /** Periods that are only proposed are drawn apart from the record's own. */
    public static Figure of(AnnualSeries series, List<PerceptionPeriod> proposed) {
        if (series.observations().isEmpty() || series.observations().stream().anyMatch(each -> each.year() == null)) {
            throw new Refusal("Historical floods need a record with the year of every peak. Enter the years first.");
        }
        XyChart chart = XyChart.of(
                ChartAxis.years("Year"), ChartAxis.linear(series.axisLabel()).covering(0));
        addPeaks(chart, "Gauged peak", series, Observation::systematic, Mark.USUAL.scaled(0.85));
        addPeaks(
                chart,
                "Historical flood",
                series,
                each -> each.historic() && each.exclusion() == null,
                ObservedPoints.HISTORIC);
        addPeaks(chart, "Left out of the fit", series, each -> each.exclusion() != null, Mark.USUAL.hollow());
        addPeriods(chart, "Ungauged years stayed below this", series.periods(), Pen.BLUE);
        addPeriods(chart, "Proposed, not yet confirmed", proposed, Pen.AMBER.dashed());
        return Figure.of(Captions.title(series, ""), chart.build())
                .withSubtitle("Annual peaks in time, with the thresholds above which floods would have been noticed");
    }

    private static void addPeaks(
            XyChart chart, String label, AnnualSeries series, Predicate<Observation> kind, Mark mark) {
        List<Dot> dots = new ArrayList<>();
        for (int index = 0; index < series.observations().size(); index++) {
            Observation peak = series.observations().get(index);
            if (kind.test(peak)) {
                int year = Objects.requireNonNull(peak.year());
                dots.add(Dot.of(year, peak.value(), index, year + ": " + ObservedPoints.flow(peak))
                        .within(peak.interval())
                        .tagged(peak.historic() ? String.valueOf(year) : ""));
            }
        }
        if (!dots.isEmpty()) {
            chart.points(label, dots, mark);
        }
    }

    private static void addPeriods(XyChart chart, String label, List<PerceptionPeriod> periods, Pen pen) {
        for (PerceptionPeriod period : periods) {
            Box below = Box.bar(period.firstYear() - 0.5, period.lastYear() + 0.5, period.threshold());
            chart.shade(label, List.of(below), pen)
                    .segment("", below.left(), below.top(), below.right(), below.top(), pen);
        }
    }
}
