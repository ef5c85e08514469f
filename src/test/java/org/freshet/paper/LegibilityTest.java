package org.freshet.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.freshet.chart.Box;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.axis.Scale;
import org.freshet.chart.axis.ScaledAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.graphical.Ruling;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

/** Whatever the record and the size, every point shows, no words collide, and the legend hides nothing. */
class LegibilityTest {

    @Property(seed = "7", tries = 80)
    void anyRecordOnAnyPaper(
            @ForAll Paper paper,
            @ForAll Extreme extreme,
            @ForAll @IntRange(min = 5, max = 120) int n,
            @ForAll @IntRange(min = -6, max = 8) int magnitude,
            @ForAll @DoubleRange(min = 0.01, max = 2.5) double spread,
            @ForAll @IntRange(min = 200, max = 1000) int width,
            @ForAll @IntRange(min = 150, max = 700) int height) {
        double[] flows = new Random(n)
                .doubles(n)
                .map(u -> Math.pow(10, magnitude + spread * u))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(flows).summaryStatistics();
        double bound = paper == Paper.BOUNDED ? 1.3 * range.getMax() : 0.9 * range.getMin();
        List<PlottedPoint> points = PlottedPoint.of(AnnualSeries.of(extreme, flows), PlottingPosition.HAZEN);
        Chart chart = PaperChart.on(new Ruling(paper, extreme, bound), "Annual minimum 30-day flow (m³/s)")
                .observed("Observed (Hazen plotting positions)", points)
                .build();

        Writing writing = Writing.of(Figure.of("A river", chart), width, height);

        writing.assertLegible();
        DrawnChart drawn = writing.chart();
        assertThat(drawn.frame.up().ticks()).filteredOn(Scale.Tick::major).hasSizeGreaterThan(1);
        assertThat(points).allSatisfy(point -> {
            Point2D place = drawn.position(point.probability(), point.value());
            assertThat(drawn.frame.shows(place.getX(), place.getY())).isTrue();
            assertThat(drawn.legend.contains(place)).isFalse();
        });
    }

    @Property(seed = "7", tries = 50)
    void anyZoomKeepsLabelsOnBothAxes(
            @ForAll Paper paper,
            @ForAll Extreme extreme,
            @ForAll @IntRange(min = 2, max = 2000) int factor,
            @ForAll @IntRange(min = 0, max = 576) int x,
            @ForAll @IntRange(min = 0, max = 384) int y,
            @ForAll @IntRange(min = -9000, max = 9000) int pan) {
        AnnualSeries series = AnnualSeries.of(extreme, 12, 30, 45, 80, 200);
        Figure figure = Figure.of(
                "",
                PaperChart.on(new Ruling(paper, extreme, paper == Paper.BOUNDED ? 260 : 11), "Flow")
                        .observed("", PlottedPoint.of(series, PlottingPosition.WEIBULL))
                        .build());
        DrawnChart whole = Writing.of(figure).chart();

        Writing writing = Writing.of(figure.withZoom(0, whole.panned(whole.zoomed(null, factor, x, y), pan, pan)));

        writing.assertLegible();
        for (ScaledAxis axis :
                List.of(writing.chart().frame.up(), writing.chart().frame.across())) {
            assertThat(axis.ticks().stream().filter(Scale.Tick::major).map(Scale.Tick::label))
                    .hasSizeGreaterThan(1)
                    .doesNotHaveDuplicates();
        }
    }

    @Property(seed = "7", tries = 30)
    void datesAreLabelledOverAnyStretch(@ForAll @IntRange(min = 3, max = 60_000) int days) {
        double first = (double) LocalDate.of(1890, 3, 14).toEpochDay();
        Chart chart = XyChart.of(ChartAxis.dates("Date"), ChartAxis.log("Flow"))
                .segment("", first, 2, first + days, 3, Pen.BLUE)
                .build();

        Writing writing = Writing.of(Figure.of("", chart));

        writing.assertLegible();
        assertThat(writing.texts()).filteredOn(text -> text.matches(".*\\d{4}")).hasSizeGreaterThan(1);
    }

    @Test
    void longTitlesAndWarningsAreWrappedAndNoWarningIsCut() {
        String warning = "The fitted bound lies above the smallest flow, so the model does not apply. "
                .repeat(6)
                .strip();
        Chart chart = XyChart.of(ChartAxis.years("Year"), ChartAxis.linear("A very long name for a flow ".repeat(9)))
                .points("Observed", List.of(Dot.at(1950, 3), Dot.at(1990, 7)), Mark.USUAL)
                .build();
        Figure figure = Figure.of("Río " + "Llanfairpwllgwyngyll".repeat(40), chart)
                .withWarnings(List.of(new Warning("a", warning, true), new Warning("b", "Merely a remark.")));

        Writing writing = Writing.of(figure, 240, 160);

        writing.assertLegible();
        assertThat(writing.text()).contains(warning, "…").doesNotContain("Merely");
    }

    @Test
    void chartsSideBySideShareALegendAndKeepOneHeight() {
        XyChart chart = XyChart.of(ChartAxis.linear("x"), ChartAxis.counts("Years"))
                .bars("Counted", List.of(Box.bar(0, 1, 2), Box.bar(1, 2, 3)), Pen.BLUE);

        Writing writing = Writing.of(
                Figure.grid("", 2, List.of(chart.build(), chart.withoutLegend().build())));

        writing.assertLegible();
        assertThat(writing.texts()).containsOnlyOnce("Counted", "Years");
        assertThat(writing.charts().get(1).area().getHeight())
                .isEqualTo(writing.chart().area().getHeight());
    }
}
