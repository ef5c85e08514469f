package org.freshet.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.graphical.Ruling;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

class LimbsTest {
    private static final Ruling EXTREMAL = new Ruling(Paper.EXTREMAL, Extreme.FLOOD, 0);

    private final List<PlottedPoint> points = PlottedPoint.of(
            AnnualSeries.of(
                    Extreme.FLOOD,
                    IntStream.rangeClosed(1, 39)
                            .mapToDouble(rank -> onTwoLines(rank / 40.0))
                            .toArray()),
            PlottingPosition.WEIBULL);

    @Test
    void recoversTwoLinesThatMeetAtTheBreak() {
        Limbs limbs = Limbs.through(points, EXTREMAL, 120).orElseThrow();
        assertThat(limbs.variate()).isCloseTo(1, within(1e-9));
        assertThat(limbs.flow(0.01)).isCloseTo(onTwoLines(0.01), within(1e-9));
        assertThat(limbs.flow(0.9)).isCloseTo(onTwoLines(0.9), within(1e-9));
    }

    @Test
    void drawsNothingWithoutFloodsOnBothSides() {
        assertThat(Limbs.through(points, EXTREMAL, points.get(0).value())).isEmpty();
        assertThat(Limbs.through(points, EXTREMAL, points.get(38).value())).isEmpty();
    }

    @Test
    void onTypeTwoPaperEachLimbPassesAmongItsOwnFloods() {
        Ruling frechet = new Ruling(Paper.FRECHET, Extreme.FLOOD, 0);
        List<PlottedPoint> red = PlottedPoint.of(Fixtures.sample("red-emerson"), PlottingPosition.WEIBULL);
        Limbs limbs = Limbs.through(red, frechet, 954).orElseThrow();
        List<Double> misses = red.stream()
                .filter(point -> point.value() > 954)
                .map(point -> limbs.upperFlow(point.probability()) / point.value() - 1)
                .toList();
        assertThat(misses).anyMatch(miss -> miss > 0).anyMatch(miss -> miss < 0).allMatch(miss -> Math.abs(miss) < 0.1);
    }

    private static double onTwoLines(double probability) {
        double variate = EXTREMAL.variate(probability);
        return Math.max(100 + 20 * variate, 120 * variate);
    }
}
