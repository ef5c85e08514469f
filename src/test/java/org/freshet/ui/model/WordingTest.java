package org.freshet.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Fix the bound (such as --bound 0), or use Pearson III.|Fix the bound, or use Pearson III.",
                "If these are minima, choose low flows (--low).|If these are minima, choose low flows.",
                "To read another sheet, pass --sheet.|To read another sheet, use File → Read again with options.",
                "Unless chosen with --column: b.|Unless chosen with File → Read again with options: b.",
                "Bulletin 17C (--estimator ema) uses it.|Bulletin 17C, an estimator of log-Pearson III, uses it.",
                "The cell holds 1--2.|The cell holds 1--2."
            })
    void optionsBecomeControls(String message, String worded) {
        assertThat(Wording.forWindow(message)).isEqualTo(worded);
    }
}
