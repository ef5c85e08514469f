package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.freshet.Fixtures;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.message.Numbers;
import org.freshet.series.PerceptionPeriod;
import org.freshet.ui.view.Page;
import org.junit.jupiter.api.Test;

/** Historical floods and the options of Bulletin 17C, on a made-up USGS peak file. */
class HistoryWindowTest extends WindowTest {
    private static final Path PEAKS = Fixtures.resource("bulletin17c/made-up-peaks.rdb");

    @Test
    void aHistoricFloodGetsItsPeriodAndTheCurveChanges() {
        open(PEAKS);
        chooseBulletin();
        assertThat(failure()).contains("1902", "perception period");

        go(Page.HISTORY);
        assertThat(study().series().periods()).isEmpty();
        clickOn("#proposal-0-confirm");
        assertThat(study().series().periods()).containsExactly(new PerceptionPeriod(1902, 1949, 21_000));
        assertThat(onFx(() -> shell().stage().getScene().getFocusOwner().getId()))
                .isEqualTo("new-period-first");
        go(Page.CURVE);
        double asProposed = hundredYearFlood();

        go(Page.HISTORY);
        enter("period-0-first", "1800");
        result();
        String note = words("#history-notes");
        go(Page.CURVE);

        // The same flood, alone in a longer period, is rarer.
        assertThat(hundredYearFlood()).isLessThan(0.95 * asProposed);
        assertThat(note).contains(Numbers.flow(hundredYearFlood()), "149 years below a perception threshold");
        menu("Undo");
        assertThat(hundredYearFlood()).isEqualTo(asProposed);
    }

    @Test
    void periodsAreAddedRefusedAndRemoved() {
        open(PEAKS);
        go(Page.HISTORY);
        clickOn("#new-period-first").write("1870\t1928\t18,000").push(KeyCode.ENTER);
        assertThat(study().series().periods()).containsExactly(new PerceptionPeriod(1870, 1928, 18_000));

        clickOn("#new-period-first").write("1920\t1949\t9000").push(KeyCode.ENTER);
        assertThat(words("#periods")).contains("both include 1920");
        assertThat(lookup("#new-period-last").queryTextInputControl().getText()).isEqualTo("1949");
        enter("new-period-first", "1929");
        assertThat(study().series().periods()).hasSize(2);

        enter("period-0-threshold", "25000");
        result();
        assertThat(words("#history-notes")).contains("1902, 21,000, is below the threshold of 25,000");

        clickOn("#period-0-remove");
        assertThat(study().series().periods()).containsExactly(new PerceptionPeriod(1929, 1949, 9000));
        assertThat(lookup("#proposal-0-last").queryTextInputControl().getText()).isEqualTo("1928");
        clickOn("#period-0-remove");
        assertThat(study().series().periods()).isEmpty();

        clickOn("#proposal-0-confirm");
        result();
        press("Fit by Bulletin 17C");
        assertThat(study().fit().method().estimator()).isEqualTo(Estimator.EMA);
        assertThat(hundredYearFlood()).isPositive();
    }

    @Test
    void thePanelSetsTheLowOutlierRuleAndTheWeighting() {
        open(Fixtures.resource("bulletin17c/zero/record.csv"));
        chooseBulletin();
        result();
        assertThat(words("#fit-notes")).contains("5 below 3,890, by the Multiple Grubbs-Beck test");

        choose("low-outliers", "None");
        assertThat(failure()).contains("zero has no logarithm");

        choose("low-outliers", "Fixed threshold");
        enter("low-outlier-threshold", "5000");
        choose("skew-source", "Weighted with a regional skew");
        choose("skew-weighting", "HWN");
        result();
        assertThat(words("#fit-notes")).contains("below 5,000, by the threshold given", "Weighting: HWN");
    }

    private void chooseBulletin() {
        choose("distribution", Family.LP3.title());
        choose("estimator", Estimator.EMA.title());
    }

    private double hundredYearFlood() {
        result();
        List<String> row = rows("quantiles").stream()
                .filter(cells -> cells.get(0).equals("100"))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(row.get(2).replace(",", ""));
    }
}
