package org.freshet.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.series.Extreme.FLOOD;
import static org.freshet.series.Extreme.LOW_FLOW;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;
import org.freshet.chart.Rendering;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.Paper;
import org.freshet.graphical.Ruling;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The geometry of each paper, in pixels. The formulas here owe nothing to {@link Ruling}. */
class PapersTest {
    private static final double SCALE = 3;

    /**
     * A paper with a distribution that it straightens.
     *
     * @param variate from the chance of not being exceeded
     * @param flow from the variate
     */
    record Case(Paper paper, Extreme extreme, double bound, DoubleUnaryOperator variate, DoubleUnaryOperator flow) {
        double variateOf(double probability) {
            return variate.applyAsDouble(extreme == FLOOD ? 1 - probability : probability);
        }

        double flowOf(double probability) {
            return flow.applyAsDouble(variateOf(probability));
        }

        Figure figure() {
            PaperChart chart = PaperChart.on(new Ruling(paper, extreme, bound), "Flow");
            return Figure.of("", chart.curve("", this::flowOf, Pen.RED).build());
        }

        @Override
        public String toString() {
            return paper + " for " + extreme;
        }
    }

    static Stream<Case> cases() {
        DoubleUnaryOperator normal = f -> Math.sqrt(2) * Erf.erfInv(2 * f - 1);
        DoubleUnaryOperator largest = f -> -Math.log(-Math.log(f));
        DoubleUnaryOperator smallest = f -> Math.log(-Math.log(1 - f));
        return Stream.of(FLOOD, LOW_FLOW).flatMap(extreme -> {
            DoubleUnaryOperator gumbel = extreme == FLOOD ? largest : smallest;
            return Stream.of(
                    new Case(Paper.EXTREMAL, extreme, 0, gumbel, y -> 1000 + 120 * y),
                    new Case(Paper.LOG_EXTREMAL, extreme, 0, gumbel, y -> 300 * Math.exp(y / 2.5)),
                    new Case(Paper.NORMAL, extreme, 0, normal, z -> 50 + 9 * z),
                    new Case(Paper.LOGNORMAL, extreme, 0, normal, z -> Math.exp(1 + 0.9 * z)),
                    new Case(Paper.WEIBULL, extreme, 98.83, smallest, y -> 98.83 + 95 * Math.exp(y / 1.6)),
                    new Case(Paper.FRECHET, extreme, 40, largest, y -> 40 + 200 * Math.exp(y / 3)),
                    new Case(Paper.BOUNDED, extreme, 6000, largest, y -> 6000 - 3000 * Math.exp(-y / 7)));
        });
    }

    @Test
    void everyPaperHasACase() {
        assertThat(cases().map(Case::paper).distinct()).containsExactlyInAnyOrder(Paper.values());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itsOwnDistributionIsPaintedStraight(Case each) {
        Rendering rendering = Rendering.of(each.figure(), 1500, 1000, SCALE, Set.of());
        Rectangle2D area = rendering.charts().get(0).area();
        List<Point2D> painted = new ArrayList<>();
        for (int x = (int) (SCALE * area.getMinX()) + 9; x < SCALE * area.getMaxX() - 9; x += 7) {
            OptionalDouble middle = middleOfCurve(rendering.image(), x, area);
            if (middle.isPresent()) {
                painted.add(new Point2D.Double(x, middle.getAsDouble()));
            }
        }
        Line2D chord = new Line2D.Double(painted.get(0), painted.get(painted.size() - 1));

        assertThat(chord.getX2() - chord.getX1()).isGreaterThan(0.8 * SCALE * area.getWidth());
        assertThat(chord.getY1() - chord.getY2()).isGreaterThan(0.6 * SCALE * area.getHeight());
        assertThat(painted).allMatch(point -> chord.ptLineDist(point) < 1);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void labelsAndTicksFallWhereTheirProbabilitiesBelong(Case each) {
        Writing writing = Writing.of(each.figure(), 500, 1000 / SCALE);
        BufferedImage image =
                Rendering.of(each.figure(), 1500, 1000, SCALE, Set.of()).image();
        Rectangle2D area = writing.chart().area();
        // The axis runs from 99% to 0.1%, rising with flow.
        double left = each.variateOf(each.extreme == FLOOD ? 0.99 : 0.001);
        double right = each.variateOf(each.extreme == FLOOD ? 0.001 : 0.99);
        List<Double> below = new ArrayList<>();
        List<Double> above = new ArrayList<>();
        for (Writing.Word word : writing.words()) {
            boolean top = word.box().getMaxY() < area.getMinY() - 3.1;
            if (word.text().matches("[\\d.,]+") && (top || word.box().getMinY() > area.getMaxY() + 3.1)) {
                double number = Double.parseDouble(word.text().replace(",", ""));
                double share = (each.variateOf(top ? 1 / number : number / 100) - left) / (right - left);
                double x = area.getMinX() + share * area.getWidth();
                double y = top ? area.getMinY() - 1.5 : area.getMaxY() + 1.5;

                assertThat(word.box().getCenterX()).as(word.text()).isCloseTo(x, within(0.6));
                assertThat(new Color(image.getRGB((int) (SCALE * x), (int) (SCALE * y))).getRed())
                        .isLessThan(170);
                (top ? above : below).add(number);
            }
        }
        assertThat(below).contains(50.0, 10.0, 1.0, 0.1).hasSizeGreaterThan(8);
        assertThat(above).contains(2.0, 10.0, 100.0).hasSizeGreaterThan(5);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void flowLabelsFallWhereTheCurveSaysThoseFlowsAre(Case each) {
        Writing writing = Writing.of(each.figure());
        DrawnChart chart = writing.chart();
        Point2D median = chart.position(0.5, each.flowOf(0.5));
        Point2D rare = chart.position(0.01, each.flowOf(0.01));
        double perPoint = (each.variateOf(0.01) - each.variateOf(0.5)) / (rare.getY() - median.getY());
        List<Writing.Word> labels = writing.words().stream()
                .filter(word -> word.text().matches("[\\d.,]+")
                        && word.box().getMaxX() < chart.area().getMinX() - 5)
                .toList();

        assertThat(labels).hasSizeGreaterThan(4).allSatisfy(label -> {
            double variate = each.variateOf(0.5) + perPoint * (label.box().getCenterY() - median.getY());
            assertThat(Double.parseDouble(label.text().replace(",", "")))
                    .isBetween(
                            each.flow.applyAsDouble(variate - Math.abs(perPoint)),
                            each.flow.applyAsDouble(variate + Math.abs(perPoint)));
        });
    }

    /** The mean height of the curve's colour in a column, unless it is absent or cut by the edge. */
    private static OptionalDouble middleOfCurve(BufferedImage image, int x, Rectangle2D area) {
        IntSummaryStatistics rows = IntStream.range(0, image.getHeight())
                .filter(y -> {
                    Color colour = new Color(image.getRGB(x, y));
                    return colour.getRed() - colour.getBlue() > 100;
                })
                .summaryStatistics();
        boolean whole = rows.getMin() > SCALE * area.getMinY() + 3 && rows.getMax() < SCALE * area.getMaxY() - 3;
        return whole && rows.getCount() > 0 ? OptionalDouble.of(rows.getAverage()) : OptionalDouble.empty();
    }
}
