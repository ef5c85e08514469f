package org.freshet.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.freshet.Fixtures;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.chart.AxisRange;
import org.freshet.chart.Box;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.chart.LegendPlace;
import org.freshet.chart.Rendering;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Ink;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.export.Svg;
import org.freshet.graphical.Paper;
import org.freshet.graphical.Ruling;
import org.freshet.message.Warning;
import org.freshet.presentation.curve.FrequencyFigure;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

/** The Nottawasaga's three largest floods are 9,430 in 1951, 8,130 in 1950 and 7,170 in 1948. */
class FigureStyleTest {
    private static final AnnualSeries RIVER = Fixtures.sample("nottawasaga-baxter");

    private static Figure figure(AnnualSeries series, Paper paper) {
        return FrequencyFigure.of(
                FrequencyAnalysis.of(series, FitSettings.usual(series.extreme()).with(draft -> draft.paper = paper)));
    }

    private static Writing styled(AnnualSeries series, Consumer<FigureStyle.Draft> change) {
        return Writing.of(FigureStyle.USUAL.with(change).applyTo(figure(series, Paper.EXTREMAL), series));
    }

    private static List<String> years(Writing writing) {
        return writing.texts().stream().filter(text -> text.matches("19\\d\\d")).toList();
    }

    @Test
    void theMostSevereAndTheChosenAreLabelled() {
        Writing floods = styled(RIVER, draft -> {
            draft.largest = 3;
            draft.years = List.of(1960);
        });
        assertThat(years(floods)).containsExactlyInAnyOrder("1951", "1950", "1948", "1960");
        floods.assertLegible();
        assertThat(years(styled(RIVER.withExtreme(Extreme.LOW_FLOW), draft -> draft.largest = 2)))
                .containsExactlyInAnyOrder("1958", "1964");
    }

    @Test
    void anotherRecordsPointsNeverTakeTheseYears() {
        Figure other = figure(Fixtures.sample("red-emerson"), Paper.EXTREMAL);
        FigureStyle style = FigureStyle.USUAL.with(draft -> draft.largest = 3);
        assertThat(years(Writing.of(style.applyTo(other, RIVER)))).isEmpty();
        assertThat(style.warnings(other, RIVER)).extracting(Warning::code).containsExactly("years-not-labelled");
    }

    @Test
    void codesAreOffUnlessAskedFor() {
        AnnualSeries flagged = RIVER.withObservations(RIVER.observations().stream()
                .map(each -> each.value() == 9430 ? each.withFlags(List.of("2", "7", "Bm")) : each)
                .toList());
        assertThat(styled(flagged, draft -> {}).text())
                .contains("Flagged in the source")
                .doesNotContain("Bm");
        assertThat(styled(flagged, draft -> draft.codes = true).texts()).contains("2,7,Bm");
    }

    @Test
    void aLayerGoesWithItsEntryInTheLegend() {
        List<String> layers = figure(RIVER, Paper.EXTREMAL).layers();
        assertThat(layers)
                .containsExactly(
                        "Observed (Weibull plotting positions)",
                        "Gumbel by finite-sample factors",
                        "90% confidence band (calibrated)");
        Writing bare = styled(RIVER, draft -> draft.hidden = layers.subList(1, 3));
        assertThat(bare.text()).contains("Observed").doesNotContain("Gumbel", "band", "Extrapolated");
        assertThat(bare.chart()
                        .readout(
                                bare.chart().area().getMaxX() - 20,
                                bare.chart().area().getCenterY()))
                .doesNotContain("limits", "Gumbel");
        assertThat(styled(RIVER, draft -> draft.hidden = layers.subList(0, 1))
                        .chart()
                        .observations())
                .isEmpty();
    }

    @Test
    void theLegendStandsWhereItIsPut() {
        for (LegendPlace place : List.of(
                LegendPlace.TOP_LEFT, LegendPlace.TOP_RIGHT, LegendPlace.BOTTOM_LEFT, LegendPlace.BOTTOM_RIGHT)) {
            DrawnChart chart = styled(RIVER, draft -> draft.legend = place).chart();
            assertThat(chart.area().contains(chart.legend)).isTrue();
            assertThat((chart.legend.getCenterY() < chart.area().getCenterY() ? "top-" : "bottom-")
                            + (chart.legend.getCenterX() < chart.area().getCenterX() ? "left" : "right"))
                    .isEqualTo(place.id());
        }
        DrawnChart below =
                styled(RIVER, draft -> draft.legend = LegendPlace.BELOW).chart();
        assertThat(below.legend.getMinY()).isGreaterThan(below.area().getMaxY());
        assertThat(styled(RIVER, draft -> draft.legend = LegendPlace.NONE).text())
                .doesNotContain("Observed");
    }

    @Property(seed = "17", tries = 40)
    void typedEndsAreTheEdgesAndEveryHiddenPointIsCounted(
            @ForAll Extreme extreme,
            @ForAll boolean log,
            @ForAll @IntRange(min = 100, max = 5000) int low,
            @ForAll @IntRange(min = 5100, max = 30_000) int high,
            @ForAll @IntRange(min = 3, max = 10_000) int rarest) {
        AnnualSeries series = RIVER.withExtreme(extreme);
        FigureStyle style = FigureStyle.USUAL.with(draft -> {
            draft.upRange = new AxisRange((double) low, (double) high);
            draft.acrossRange = new AxisRange(1.1, (double) rarest);
            draft.legend = LegendPlace.NONE;
        });
        Writing writing = Writing.of(style.applyTo(figure(series, log ? Paper.LOGNORMAL : Paper.EXTREMAL), series));
        DrawnChart chart = writing.chart();
        Rectangle2D area = chart.area();
        boolean floods = extreme == Extreme.FLOOD;
        assertThat(chart.position(1.0 / rarest, high)
                        .distance(floods ? area.getMaxX() : area.getMinX(), area.getMinY()))
                .isLessThan(1e-6);
        assertThat(chart.position(1 / 1.1, low).distance(floods ? area.getMinX() : area.getMaxX(), area.getMaxY()))
                .isLessThan(1e-6);
        long hidden = chart.observations().stream()
                .filter(dot -> dot.y() < low || dot.y() > high || dot.x() > 1 / 1.1 || dot.x() < 1.0 / rarest)
                .count();
        assertThat(writing.texts()).anyMatch(text -> text.startsWith(hidden + " observation"));
        writing.assertLegible();
    }

    @Test
    void aRangeThatAnotherPaperCannotTakeIsSetAsideInWriting() {
        FigureStyle style = FigureStyle.USUAL.with(draft -> draft.upRange = new AxisRange(0.0, null));
        Figure log = figure(RIVER, Paper.LOGNORMAL);
        assertThatThrownBy(() -> style.check(log)).hasMessageContaining("only values above zero");
        assertThat(Writing.of(style.applyTo(log, RIVER)).text()).contains("The range chosen is not used");
    }

    @Test
    void greyscaleHasNoColourAndTellsApartWhatDifferedOnlyInColour() {
        double[] x = {0, 1};
        Chart chart = XyChart.of(ChartAxis.linear("x"), ChartAxis.linear("y"))
                .line("a", x, x, Pen.BLUE)
                .line("b", x, new double[] {1, 0}, Pen.RED)
                .area("c", x, x, new double[] {1, 2}, Pen.GREEN)
                .points("d", List.of(Dot.at(0.5, 1)), Mark.series(0))
                .build();
        FigureStyle grey = FigureStyle.USUAL.with(draft -> draft.greyscale = true);
        Figure figure = grey.applyTo(Figure.of("t", chart).withWarnings(List.of(new Warning("w", "w", true))), RIVER);
        int[] pixels = Pictures.image(figure, new PictureSize(600, 400, 96)).getRGB(0, 0, 600, 400, null, 0, 600);
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> (rgb & 0xffffff) != (rgb & 0xff) * 0x010101)
                        .count())
                .isZero();
        assertThat(Svg.of(figure, PictureSize.USUAL, "")).contains("stroke-dasharray");

        List<Pen> pens = IntStream.range(0, 7)
                .mapToObj(i -> Pen.series(i).with(Pen.Dash.SOLID))
                .toList();
        List<Mark> marks =
                pens.stream().map(pen -> Mark.of(Mark.Symbol.CIRCLE, pen)).toList();
        Ink ink = Ink.grey(pens, marks, pens.subList(0, 4));
        assertThat(pens.stream().limit(6).map(pen -> ink.pen(pen).dash())).doesNotHaveDuplicates();
        assertThat(pens.stream().map(ink::pen)).doesNotHaveDuplicates();
        assertThat(marks.stream().map(ink::mark)).doesNotHaveDuplicates();
        assertThat(pens.stream().limit(4).map(pen -> ink.shade(pen, 0.2))).doesNotHaveDuplicates();
    }

    /** The levels are made up. */
    @Test
    void closeLevelsAreToldApartAndDoNotStandOnZero() {
        Chart chart = XyChart.of(
                        ChartAxis.years("Year"), ChartAxis.linear("Level (m)").covering(0))
                .points("Level", List.of(Dot.at(2001, 1000.45), Dot.at(2002, 1001.03)), Mark.USUAL)
                .shade("Below", List.of(Box.bar(2000, 2001, 1000.8)), Pen.BLUE)
                .build();
        Writing writing = Writing.of(Figure.of("Lake", chart));
        assertThat(writing.texts()).contains("1,000.5", "1,001").doesNotContain("0");
        assertThat(writing.chart().readout(Dot.at(2001, 1000.45))).isEqualTo("2001: 1,000.45");
        assertThat(writing.chart().readout(Dot.of(2002, 1001.03, 1, "2002: 1,001 m")))
                .isEqualTo("2002: 1,001.03 m");
    }

    @Test
    void aBandSampledSparselyStillFollowsASharpBend() {
        Ruling ruling = new Ruling(Paper.EXTREMAL, Extreme.FLOOD, 0);
        DoubleUnaryOperator upper = p -> 100 + 250 * Math.abs(ruling.variate(p) - 3.2);
        Band band = new Band() {
            @Override
            public Band.Limits limits(double probability) {
                return new Band.Limits(0, upper.applyAsDouble(probability));
            }

            @Override
            public String method() {
                return "made up";
            }

            @Override
            public double confidence() {
                return 0.9;
            }

            @Override
            public List<Warning> warnings() {
                return List.of();
            }
        };
        Chart chart = PaperChart.on(ruling, "Flow")
                .flowsBetween(0, 1000)
                .band("", band, Pen.BLUE)
                .build();
        Rendering drawn = Rendering.of(Figure.of("", chart), 2400, 1600, 4, Set.of());
        double bend = ruling.probability(3.2);
        for (int flow : new int[] {88, 112}) {
            Point2D at = drawn.charts().get(0).position(bend, flow);
            Color colour = new Color(
                    drawn.image().getRGB((int) (at.getX() * drawn.scale()), (int) (at.getY() * drawn.scale())));
            assertThat(colour.getBlue() - colour.getRed() > 22)
                    .as("shaded at %s", flow)
                    .isEqualTo(flow < 100);
        }
    }
}
