package org.freshet.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;

class ShapePriorTest {
    @Test
    void itsTextReadsBack() {
        for (String text : List.of("flat", "geophysical", "rivers", "-0.15:0.125")) {
            assertThat(ShapePrior.parse(text).text()).isEqualTo(text);
        }
        assertThat(ShapePrior.parse(" −.1 : 3e-1")).isEqualTo(new ShapePrior.Gaussian(-0.1, 0.3));
    }

    @Test
    void whatIsNoPriorIsRefused() {
        for (String text : List.of("", "steep", "0.1", "0:1:2", "NaN:1", "0,1:0,2", "1f:2d")) {
            assertThatThrownBy(() -> ShapePrior.parse(text))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("not a prior");
        }
        assertThatThrownBy(() -> ShapePrior.parse("0:-0.3")).hasMessageContaining("above zero, not -0.3");
        assertThatThrownBy(() -> ShapePrior.parse("0:0")).hasMessageContaining("above zero");
    }

    @Test
    void aPriorThatCannotApplyIsRefused() {
        FloodYears years = FloodYears.of(1, 2, 3, 4, 5, 6);
        assertThatThrownBy(() -> Posterior.of(BayesFamily.LP3, years, ShapePrior.RIVERS, 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("cannot apply to the log-Pearson III");
        assertThatThrownBy(() -> ShapePrior.GEOPHYSICAL.check(BayesFamily.GLO))
                .hasMessageContaining("shape of the GEV");
        assertThatThrownBy(() -> ShapePrior.parse("0:1").check(BayesFamily.GUMBEL))
                .hasMessageContaining("no shape");
        assertThatThrownBy(() -> ShapePrior.parse("2.5:1").check(BayesFamily.LP3))
                .hasMessageContaining("between −2 and 2");
    }

    @Test
    void itsWordsNameWhatItAppliesTo() {
        assertThat(ShapePrior.parse("-0.1:0.3").words(BayesFamily.LP3)).isEqualTo("Normal prior: skew = −0.1 ± 0.3");
        assertThat(ShapePrior.FLAT.words(BayesFamily.GEV)).isEqualTo("Flat prior: shape k from −2 to 1");
        assertThat(ShapePrior.RIVERS.words(BayesFamily.GEV)).contains("American", "−0.2 ± 0.18");
        assertThat(ShapePrior.FLAT.words(BayesFamily.TCEV)).contains("simulation", "λ", "θ");
    }
}
