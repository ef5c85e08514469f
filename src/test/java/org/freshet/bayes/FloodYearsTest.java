package org.freshet.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.junit.jupiter.api.Test;

class FloodYearsTest {
    private static final AnnualSeries SERIES = AnnualSeries.of(
                    Extreme.FLOOD,
                    List.of(
                            Observation.of(1901, 900).withHistoric(true),
                            Observation.of(1905, 700).withHistoric(true).withInterval(new FlowRange(600, 800)),
                            Observation.of(1907, 650).withHistoric(true).withExclusion("dam break"),
                            Observation.of(1950, 30).withLabel("snow"),
                            Observation.of(1951, 50).withLabel("rain"),
                            Observation.of(1952, 10).withLabel("snow").withInterval(FlowRange.below(10))))
            .withPeriods(List.of(new PerceptionPeriod(1900, 1949, 500)));

    @Test
    void aListedYearIsNeverAlsoQuiet() {
        FloodYears years = FloodYears.of(SERIES);
        assertThat(years.exact()).containsExactly(30.0, 50.0, 900.0);
        assertThat(years.intervals())
                .isEqualTo(Map.of(FlowRange.below(500), 47, new FlowRange(600, 800), 1, FlowRange.below(10), 1));
        assertThat(years.count()).isEqualTo(52);
    }

    @Test
    void onlyFlowsStrictlyBelowTheThresholdAreCensored() {
        FloodYears years = FloodYears.of(SERIES).censoredBelow(50);
        assertThat(years.exact()).containsExactly(50.0, 900.0);
        assertThat(years.intervals())
                .isEqualTo(Map.of(FlowRange.below(500), 47, new FlowRange(600, 800), 1, FlowRange.below(50), 2));
    }

    @Test
    void aCauseLiesBelowThePeaksOfTheOthers() {
        FloodYears rain = FloodYears.ofCause(SERIES, peak -> peak.label().equals("rain"));
        assertThat(rain)
                .isEqualTo(new FloodYears(List.of(50.0), Map.of(FlowRange.below(30), 1, FlowRange.below(10), 1)));
    }

    @Test
    void nonsenseIsRefused() {
        assertThatThrownBy(() -> FloodYears.of(AnnualSeries.of(Extreme.LOW_FLOW, 1, 2)))
                .hasMessageContaining("floods only");
        assertThatThrownBy(() -> FloodYears.of(1, Double.NaN)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> FloodYears.NONE.plus(new FlowRange(5, 3), 1)).hasMessageContaining("lower end first");
        assertThatThrownBy(() -> FloodYears.NONE.censoredBelow(0)).hasMessageContaining("above zero");
    }
}
