package org.freshet.graphical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.freshet.graphical.EyeLine.Handle;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphicalTest {
    @ParameterizedTest
    @CsvSource({
        "WEIBULL,1,19",
        "HAZEN,0.5,18",
        "CHEGODAYEV,0.7,18.4",
        "GRINGORTEN,0.56,18.12",
        "CUNNANE,0.6,18.2",
        "BLOM,0.625,18.25"
    })
    void placesTheLargestOfEighteen(PlottingPosition positions, double numerator, double denominator) {
        assertThat(positions.probability(1, 18)).isCloseTo(numerator / denominator, within(1e-15));
    }

    @Test
    void ranksTheMostSevereFirstAndTiesByYear() {
        List<Observation> years = List.of(
                Observation.of(2003, 5), Observation.of(2001, 5), Observation.of(2002, 9), Observation.of(2004, 1));
        assertThat(PlottedPoint.of(AnnualSeries.of(Extreme.FLOOD, years), PlottingPosition.WEIBULL))
                .extracting(point -> point.observation().year())
                .containsExactly(2002, 2001, 2003, 2004);
        assertThat(PlottedPoint.of(AnnualSeries.of(Extreme.LOW_FLOW, years), PlottingPosition.WEIBULL))
                .extracting(point -> point.observation().year())
                .containsExactly(2004, 2001, 2003, 2002);
    }

    @Test
    void aYearLeftOutIsDrawnButMovesNoOtherPoint() {
        List<Observation> years =
                List.of(Observation.of(1, 9).withExclusion("test"), Observation.of(2, 5), Observation.of(3, 4));
        List<PlottedPoint> points = PlottedPoint.of(AnnualSeries.of(Extreme.FLOOD, years), PlottingPosition.WEIBULL);
        assertThat(points).extracting(PlottedPoint::probability).containsExactly(1 / 3.0, 2 / 3.0, 1 / 4.0);
        assertThat(points.get(2).role()).isEqualTo(PlottedPoint.Role.LEFT_OUT);
    }

    /** −ln(−ln 0.99) = 4.600149, ln(−ln 0.01) = 1.527180 and Φ⁻¹(0.99) = 2.326348. */
    @ParameterizedTest
    @CsvSource({
        "EXTREMAL,FLOOD,4.600149", "EXTREMAL,LOW_FLOW,-4.600149", "NORMAL,FLOOD,2.326348",
                "LOGNORMAL,LOW_FLOW,-2.326348",
        "WEIBULL,FLOOD,1.527180", "WEIBULL,LOW_FLOW,-4.600149", "BOUNDED,FLOOD,4.600149", "FRECHET,LOW_FLOW,-1.527180"
    })
    void placesTheHundredYearEvent(Paper paper, Extreme extreme, double variate) {
        assertThat(new Ruling(paper, extreme, 0).variate(0.01)).isCloseTo(variate, within(1e-6));
    }

    @Property(seed = "11")
    void aRulingReadsBackWhatItPlaces(
            @ForAll Paper paper, @ForAll Extreme extreme, @ForAll @IntRange(min = 1, max = 9999) int step) {
        Ruling ruling = new Ruling(paper, extreme, paper == Paper.BOUNDED ? 20_000 : -5);
        assertThat(ruling.probability(ruling.variate(step / 1e4))).isCloseTo(step / 1e4, withinPercentage(1e-8));
        assertThat(ruling.flow(ruling.ordinate(step))).isCloseTo(step, withinPercentage(1e-8));
    }

    @Test
    void aLineByEyeOnLognormalPaperIsALognormalDistribution() {
        // One standard deviation above the median doubles the flow, so two quadruple it.
        EyeLine line = new EyeLine(
                new Ruling(Paper.LOGNORMAL, Extreme.FLOOD, 0), new Handle(0.5, 100), new Handle(0.158655254, 200));
        assertThat(line.flow(0.022750132)).isCloseTo(400, within(1e-4));
        assertThat(line.probability(50)).isCloseTo(0.841344746, within(1e-8));
        assertThat(new EyeLine(line.ruling(), new Handle(0.5, 100), new Handle(0.1, 90)).rises())
                .isFalse();
        assertThat(new EyeLine(line.ruling(), new Handle(2, 50), line.second()).rises())
                .isFalse();
    }

    @Test
    void classesCountTheShareAtOrAboveEachLowerLimit() {
        double[] flows = {0.1, 0.15, 0.2, 0.3, 0.3, 0.39, 0.5, 0.52};
        assertThat(ClassIntervals.of(flows, Extreme.FLOOD, 4))
                .containsExactly(
                        new FlowClass(0.1, 0.2, 2, 0.1, 1),
                        new FlowClass(0.2, 0.3, 1, 0.2, 0.75),
                        new FlowClass(0.3, 0.4, 3, 0.3, 0.625),
                        new FlowClass(0.4, 0.5, 0, 0.4, 0.25),
                        new FlowClass(0.5, 0.6, 2, 0.5, 0.25));
        assertThat(ClassIntervals.of(flows, Extreme.LOW_FLOW, 4).get(1))
                .isEqualTo(new FlowClass(0.2, 0.3, 1, 0.3, 0.375));
    }
}
