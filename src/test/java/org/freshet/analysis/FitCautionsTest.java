package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.estimate.Family;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.junit.jupiter.api.Test;

class FitCautionsTest {
    private static final FitSettings GUMBEL = FitSettings.usual(Extreme.FLOOD);
    /** Made up, and skewed to the left. */
    private static final AnnualSeries RECORD = AnnualSeries.of(
            Extreme.FLOOD, 60, 110, 135, 150, 160, 168, 173, 177, 181, 184, 186, 188, 190, 191, 193, 194, 195, 197);

    @Test
    void aPlainFitHasNone() {
        assertThat(FrequencyAnalysis.of(RECORD, GUMBEL).warnings()).isEmpty();
    }

    @Test
    void aHistoricFloodThatTheMethodCannotUseIsNamed() {
        AnnualSeries series = with(Observation.of(1890, 900).withHistoric(true));

        assertThat(message(series, GUMBEL, "history-not-used")).contains("900 in 1890");
    }

    @Test
    void soIsAPerceptionPeriod() {
        AnnualSeries series = RECORD.withPeriods(List.of(new PerceptionPeriod(1870, 1928, 500)));

        assertThat(message(series, GUMBEL, "history-not-used")).contains("1870–1928");
    }

    @Test
    void whatTheReaderLeftOutIsNamedButNotWhatTheUserDid() {
        Observation peak = Observation.of(1972, 900);

        assertThat(message(with(peak.withExclusion("dam failure")), GUMBEL, "values-left-out"))
                .contains("900 in 1972 (dam failure)");
        assertThat(message(with(peak.withExclusion(Observation.EXCLUDED_BY_USER)), GUMBEL, "values-left-out"))
                .isEmpty();
    }

    @Test
    void aLimitThatIsOnlyTheCurveIsPointedOut() {
        AnnualSeries skewed =
                AnnualSeries.of(Extreme.LOW_FLOW, 52, 55, 57, 60, 62, 66, 69, 74, 80, 88, 97, 112, 135, 170, 240, 410);
        assertThat(message(skewed, FitSettings.usual(Extreme.LOW_FLOW), "limit-at-curve"))
                .contains("10, 20");
        assertThat(message(RECORD, GUMBEL.withFamily(Family.FRECHET), "limit-at-curve"))
                .isEmpty();
    }

    @Test
    void aFlowAboveTheBoundIsExplained() {
        FitSettings settings = GUMBEL.withFamily(Family.GEV).with(draft -> draft.flows = List.of(150.0, 400.0));

        assertThat(message(RECORD, settings, "flow-beyond-curve"))
                .contains("400")
                .doesNotContain("150");
    }

    private static AnnualSeries with(Observation extra) {
        return RECORD.withObservations(
                Stream.concat(RECORD.observations().stream(), Stream.of(extra)).toList());
    }

    private static String message(AnnualSeries series, FitSettings settings, String code) {
        return FrequencyAnalysis.of(series, settings).warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Warning::message)
                .collect(Collectors.joining());
    }
}
