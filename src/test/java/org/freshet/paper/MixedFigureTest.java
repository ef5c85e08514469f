package org.freshet.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.freshet.Fixtures;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedSettings;
import org.freshet.presentation.mixed.MixedFigure;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

class MixedFigureTest {
    private static final AnnualSeries RED = Fixtures.sample("red-emerson");

    @Test
    void coloursBySeasonUnlessThereAreLabels() {
        List<Observation> dated = RED.observations().stream()
                .map(flood -> flood.withDate(LocalDate.of(1950, flood.value() > 1000 ? 12 : 4, 1)))
                .toList();
        assertThat(description(RED.withObservations(dated)))
                .contains("December–February", "March–May")
                .doesNotContain("June–August");
        List<Observation> labelled =
                dated.stream().map(flood -> flood.withLabel("snowmelt")).toList();
        assertThat(description(RED.withObservations(labelled)))
                .contains("snowmelt")
                .doesNotContain("March–May");
    }

    @Test
    void saysHowFarItsBreakCanBeTrusted() {
        assertThat(description(RED)).contains("Suggested break", "Lower limb", "Upper limb", "Verdict: bend");
        assertThat(description(Fixtures.sample("kymijoki-pernoo"))).contains("not significant");
        assertThat(description(Fixtures.sample("niger-dire"))).contains("Downward kink");
    }

    private static String description(AnnualSeries series) {
        return MixedFigure.of(MixedAnalysis.of(series, MixedSettings.USUAL, FitSettings.usual(Extreme.FLOOD)), "")
                .description();
    }
}
