package org.freshet.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class TcevTest extends DistributionContract {
    @Override
    List<Distribution> distributions() {
        return List.of(new Tcev(100, 20, 6, 0.4), new Tcev(0, 1, 1.01, 0.99), new Tcev(5, 2, 40, 1e-4));
    }

    /** The floods are SciPy's roots of F₁·F₂ = 1 − 1/T for Gumbel(100, 20) and Gumbel(0, 120). */
    @Test
    void itIsTheLargerOfTwoGumbelFloods() {
        Tcev both = new Tcev(100, 20, 6, Math.exp(-100.0 / 120));
        assertThat(both.upperQuantile(0.5)).isCloseTo(122.0775952, within(1e-6));
        assertThat(both.upperQuantile(0.01)).isCloseTo(552.0179090, within(1e-6));
        assertThat(both.ordinary()).isEqualTo(Gev.gumbel(100, 20));
        assertThat(both.outlying().location()).isCloseTo(0, within(1e-12));
        assertThat(both.outlying().scale()).isEqualTo(120);
    }
}
