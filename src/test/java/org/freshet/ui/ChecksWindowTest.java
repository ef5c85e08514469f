package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.plot.ChartPane;
import org.junit.jupiter.api.Test;

class ChecksWindowTest extends WindowTest {
    @Test
    void theNilesShiftLeadsFromANoticeToTheChecksAndTheirTable() throws IOException {
        open(Sample.NILE);
        await(() -> words("#fit-notes").contains("Go to Checks"));
        assertThat(words("#fit-notes")).contains("after 1898");
        press("Go to Checks");
        settle();
        assertThat(words("#checks")).contains("Shift (Pettitt)\nFailed\n1,617\n< 0.001\nThe mean shifts");

        ChartPane plot = lookup("#check-plot").query();
        await(plot::isSettled);
        clickOn(onFx(() -> plot.screenPosition(0, 1913, 456)));
        assertThat(onFx(() -> workspace().selection().get())).containsExactly(1913 - 1871);

        Path table = folder.resolve("checks.csv");
        picks.add(table);
        menu("Export tables…");
        await(() -> Files.exists(table));
        assertThat(Files.readString(table)).contains("456 (1913) lies below");
    }

    @Test
    void aSortedRecordIsGivenNoTrendAndToldWhy() {
        open(Sample.RED);
        go(Page.CHECKS);
        assertThat(words("#checks")).contains("Trend (Mann-Kendall)\nNot made").doesNotContain("Sen's slope");
        assertThat(words("#check-notes")).contains("sorted by size");
    }
}
