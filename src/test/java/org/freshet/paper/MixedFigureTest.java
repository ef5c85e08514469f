package org.freshet.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.freshet.Fixtures;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedSettings;
import org.freshet.chart.style.Pen;
import org.freshet.extension.AddedYears;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.presentation.mixed.MixedFigure;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

class MixedFigureTest {
    private static final AnnualSeries RED = Fixtures.sample("red-emerson");

    @Test
    void oneTypedCauseLeavesTheOtherFloodsTheirSeasons() {
        List<Observation> dated = RED.observations().stream()
                .map(flood -> flood.withDate(LocalDate.of(1950, flood.value() > 1000 ? 12 : 4, 1))
                        .withLabel(flood.value() == 2670 ? "ice jam" : ""))
                .toList();
        assertThat(description(RED.withObservations(dated)))
                .contains("When the floods came", "December", "January–November", "ice jam")
                .doesNotContain("Unlabelled");
    }

    @Test
    void aCauseKeepsItsMarkWhateverOtherCausesTheRecordHas() {
        List<PlottedPoint> points = PlottedPoint.of(RED, PlottingPosition.WEIBULL);
        CauseMarks few = new CauseMarks(points, point -> point.rank() < 9 ? "snowmelt" : "rain");
        CauseMarks many = new CauseMarks(
                points, point -> List.of("Rain", "dam break", "ice", "Snowmelt").get(point.rank() % 4));
        assertThat(many.mark("Rain")).isEqualTo(few.mark("rain"));
        assertThat(many.mark("Snowmelt")).isEqualTo(few.mark("snowmelt"));
        assertThat(many.names().stream().map(many::mark)).doesNotHaveDuplicates();
        for (List<String> seasons :
                List.of(List.of("November", "December–October"), List.of("3 May–9 Jun", "10 Jun–2 May"))) {
            CauseMarks marks = new CauseMarks(points, point -> seasons.get(point.rank() < 9 ? 0 : 1));
            assertThat(seasons)
                    .extracting(name -> marks.mark(name).rgb())
                    .containsExactly(Pen.RED.rgb(), Pen.BLUE.rgb());
        }
    }

    @Test
    void addedYearsHaveAnEntryOfTheirOwn() {
        List<Observation> extended = RED.observations().stream()
                .map(flood -> flood.value() < 300 ? flood.withFlags(List.of(AddedYears.FLAG)) : flood)
                .toList();
        assertThat(description(RED.withObservations(extended)))
                .contains("Added by record extension")
                .doesNotContain("Flagged");
    }

    @Test
    void saysHowFarItsBreakCanBeTrusted() {
        assertThat(description(RED))
                .contains("Suggested break", "Lower limb", "Upper limb", "Bend: a heavy tail or a mixture");
        assertThat(description(Fixtures.sample("kymijoki-pernoo"))).contains("not significant");
        assertThat(description(Fixtures.sample("niger-dire"))).contains("Downward kink");
    }

    private static String description(AnnualSeries series) {
        return new MixedFigure(
                        MixedAnalysis.of(series, MixedSettings.USUAL, FitSettings.usual(Extreme.FLOOD)), "", false)
                .papers()
                .description();
    }
}
