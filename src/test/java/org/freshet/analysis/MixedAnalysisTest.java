package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.freshet.Fixtures;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.Limbs;
import org.freshet.mixed.Verdict;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

class MixedAnalysisTest {
    private static final FitSettings FIT = FitSettings.usual(Extreme.FLOOD);

    @Test
    void readsTheRiversAsCanfieldAndOthersDid() {
        for (String river : List.of("assiniboine-brandon", "red-emerson")) {
            assertThat(result(river).evidence().verdict()).isNotEqualTo(Verdict.ONE_POPULATION);
            assertThat(MixedAnalysis.notice(Fixtures.sample(river), 1).isPresent())
                    .isEqualTo(result(river).evidence().verdict() == Verdict.BREAK);
        }
        for (String river : List.of("neva-novosaratovka", "kymijoki-pernoo")) {
            MixedResult result = result(river);
            assertThat(result.evidence().verdict()).isEqualTo(Verdict.ONE_POPULATION);
            assertThat(result.evidence().downwardKink()).isNull();
            assertThat(result.hasBreak()).isFalse();
            assertThat(MixedAnalysis.notice(Fixtures.sample(river), 1)).isEmpty();
        }
    }

    @Test
    void pointsOutTheNigersDownwardKinkAndDrawsIt() {
        MixedResult niger = result("niger-dire");
        assertThat(niger.evidence().verdict()).isEqualTo(Verdict.ONE_POPULATION);
        assertThat(niger.evidence().explanation()).contains("kink downward", "storage");
        assertThat(niger.breakFlow()).isEqualTo(niger.evidence().downwardKink());
        Limbs limbs = niger.sheets().get(0).limbs();
        assertThat(limbs.upperRun()).isGreaterThan(limbs.lowerRun());
    }

    @Test
    void redrawsWithTheUsersBoundAndBreak() {
        MixedResult red = MixedAnalysis.redrawn(result("red-emerson"), 3100.0, 1400.0);
        assertThat(red.aboveBreak()).extracting(PlottedPoint::value).containsExactly(2670.0, 1880.0, 1550.0, 1470.0);
        assertThat(red.sheets().get(2).ruling().bound()).isEqualTo(3100);
        assertThatThrownBy(() -> MixedAnalysis.redrawn(red, 2670.0, null)).hasMessageContaining("largest flood, 2,670");
        assertThatThrownBy(() -> MixedAnalysis.redrawn(red, null, 5000.0)).hasMessageContaining("must lie between");
    }

    @Test
    void refusesLowFlowsAndGivesThemNoNotice() {
        assertThatThrownBy(() -> result("salmo-5-day-low"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("low flows");
        assertThat(MixedAnalysis.notice(Fixtures.sample("salmo-5-day-low"), 1)).isEmpty();
    }

    @Test
    void doesNotTakeDryYearsForALimb() {
        double[] floods = Fixtures.sample("kymijoki-pernoo").values();
        AnnualSeries withDryYears = AnnualSeries.of(Extreme.FLOOD, Arrays.copyOf(floods, floods.length + 30));
        MixedResult result = MixedAnalysis.of(withDryYears, MixedSettings.USUAL, FIT);
        assertThat(result.evidence().verdict()).isEqualTo(Verdict.ONE_POPULATION);
        assertThat(result.warnings()).extracting(Warning::code).contains("zero-flows-untested");
    }

    private static MixedResult result(String sample) {
        return MixedAnalysis.of(Fixtures.sample(sample), MixedSettings.USUAL, FIT);
    }
}
