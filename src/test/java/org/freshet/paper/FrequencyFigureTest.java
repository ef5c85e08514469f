package org.freshet.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.freshet.Fixtures;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;
import org.freshet.chart.Grip;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.graphical.Ruling;
import org.freshet.presentation.curve.FrequencyFigure;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.junit.jupiter.api.Test;

class FrequencyFigureTest {
    private static final AnnualSeries NOTTAWASAGA = Fixtures.sample("nottawasaga-baxter");

    @Test
    void theLegendNamesTheMethodAndTheAxesTheirUnits() {
        Writing writing = draw(NOTTAWASAGA, draft -> {
            draft.band = BandKind.CLASSIC;
            draft.confidence = 0.95;
            draft.positions = PlottingPosition.CUNNANE;
        });

        assertThat(writing.texts())
                .contains(
                        "Nottawasaga River near Baxter, Ontario",
                        "18 years, 1948–1965 · Extremal paper",
                        "Annual maximum daily flow (cfs)",
                        "Observed (Cunnane plotting positions)",
                        "Gumbel by finite-sample factors",
                        "Extrapolated beyond the record",
                        "95% confidence band (classic)");
    }

    @Test
    void thePaperReadsThePublishedFloodAndItsLimits() {
        DrawnChart chart = draw(NOTTAWASAGA, draft -> {
                    draft.band = BandKind.CLASSIC;
                    draft.confidence = 0.95;
                })
                .chart();
        Point2D place = chart.position(0.01, 5000);

        // Coulson (1966) prints 13,213, 8,325 and 18,101, from rounded factors.
        assertThat(chart.readout(place.getX(), place.getY()))
                .matches("Return period 100 years \\(1%\\)\nGumbel.*: 13,225\n95% limits: 8,3\\d\\d to 18,1\\d\\d");
    }

    @Test
    void anyFitShowsItsFiveHundredYearEventOnAnyPaper() {
        for (String sample : List.of("red-emerson", "salmo-5-day-low")) {
            for (Paper paper : Paper.values()) {
                FitResult result = fit(Fixtures.sample(sample), draft -> {
                    draft.method = Method.of(Family.LP3);
                    draft.paper = paper;
                    draft.returnPeriods = List.of(2.0, 10.0);
                });
                Writing writing = Writing.of(FrequencyFigure.of(result));
                Point2D rare = writing.chart().position(0.002, result.fit().flow(0.002));

                writing.assertLegible();
                assertThat(writing.chart().frame.shows(rare.getX(), rare.getY()))
                        .as("%s on %s", sample, paper)
                        .isTrue();
            }
        }
    }

    @Test
    void aCurveThatPassesTheBoundOfThePaperSaysSo() {
        Writing writing = draw(AnnualSeries.of(Extreme.FLOOD, 1, 2, 4, 9, 11), draft -> draft.paper = Paper.BOUNDED);

        assertThat(writing.text()).contains("is beyond this paper's bound");
        assertThat(draw(NOTTAWASAGA, draft -> {}).text()).doesNotContain("bound");
    }

    @Test
    void aWildBandDoesNotSquashTheRecord() {
        Band wild = new Band() {
            @Override
            public String method() {
                return "wild";
            }

            @Override
            public double confidence() {
                return 0.9;
            }

            @Override
            public Limits limits(double probability) {
                return new Limits(0, probability < 0.01 ? Double.POSITIVE_INFINITY : 1e9 / probability);
            }
        };
        PaperChart paper = FrequencyFigure.chart(fit(NOTTAWASAGA, draft -> draft.band = BandKind.NONE));

        DrawnChart chart =
                Writing.of(Figure.of("", paper.band(wild, Pen.BLUE).build())).chart();

        double record =
                chart.position(0.5, 1450).getY() - chart.position(0.5, 9430).getY();
        assertThat(record).isGreaterThan(0.3 * chart.area().getHeight());
    }

    @Test
    void zerosLieOnTheEdgeOfALogScaleAndAreCounted() {
        AnnualSeries dry = AnnualSeries.of(Extreme.LOW_FLOW, 0, 0, 0, 0.02, 0.1, 0.3, 0.4, 0.9, 1.1, 2.5);

        Writing writing = draw(dry, draft -> draft.method = Method.of(Family.LOGNORMAL));

        DrawnChart chart = writing.chart();
        assertThat(writing.texts()).contains("3 zero flows, on the lower edge");
        assertThat(chart.readout(
                        chart.position(2 / 11.0, 1).getX(), chart.area().getMaxY()))
                .startsWith("0\nReturn period 5.5 years");
    }

    @Test
    void designLowFlowsAreNamedOnTheCurve() {
        assertThat(draw(Fixtures.sample("salmo-5-day-low"), draft -> {}).texts())
                .contains("5Q10 = 122", "5Q2 = 174");
    }

    @Test
    void eachKindOfPointHasItsOwnEntry() {
        List<Observation> all =
                new ArrayList<>(NOTTAWASAGA.excluding(List.of(1950)).observations());
        all.set(0, all.get(0).withFlags(List.of("6")));
        all.set(1, all.get(1).withLabel("rain"));
        all.add(Observation.of(1966, 40));
        all.add(Observation.of(1912, 15_000).withHistoric(true).withInterval(new FlowRange(12_500, 18_000)));
        AnnualSeries series =
                NOTTAWASAGA.withObservations(all).withPeriods(List.of(new PerceptionPeriod(1900, 1947, 12_000)));

        Writing writing = draw(series, draft -> draft.method = Method.of(Family.LP3, Estimator.EMA));

        writing.assertLegible();
        assertThat(writing.texts())
                .contains("Historical flood", "Low outlier", "Left out of the fit", "Known only as an interval")
                .contains("rain", "Flagged in the source", "Low-outlier threshold 1,450");
        assertThat(writing.text()).contains("Hirsch–Stedinger");
    }

    @Test
    void aLineDrawnOnAnotherPaperKeepsItsHandlesBesideTheHistogram() {
        EyeLine line = new EyeLine(
                new Ruling(Paper.LOGNORMAL, Extreme.FLOOD, 0),
                new EyeLine.Handle(0.5, 4000),
                new EyeLine.Handle(0.01, 30_000));

        Writing writing = draw(NOTTAWASAGA, draft -> {
            draft.eyeLine = line;
            draft.classes = 8;
        });

        writing.assertLegible();
        Point2D second = writing.chart().position(0.01, 30_000);
        assertThat(writing.chart().area().contains(second)).isTrue();
        assertThat(writing.chart().gripAt(second.getX(), second.getY()).map(Grip::name))
                .contains(FrequencyFigure.SECOND_HANDLE);
        assertThat(writing.text()).contains("Line drawn by eye", "Years in each class");
    }

    private static FitResult fit(AnnualSeries series, Consumer<FitSettings.Draft> change) {
        return FrequencyAnalysis.of(series, FitSettings.usual(series.extreme()).with(change));
    }

    private static Writing draw(AnnualSeries series, Consumer<FitSettings.Draft> change) {
        return Writing.of(FrequencyFigure.of(fit(series, change)));
    }
}
