package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.freshet.Fixtures;
import org.freshet.analysis.FitSettings;
import org.freshet.estimate.Family;
import org.freshet.presentation.trend.TrendChoices;
import org.freshet.trend.Covariate;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.junit.jupiter.api.Test;

class TrendWindowTest extends WindowTest {
    @Test
    void theNoticeLeadsToTheShiftAndADesignLifeToItsLevel() {
        open(Sample.NILE);
        press("Fit the shift");
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.TREND);
        result();
        assertThat(choices().covariate()).isEqualTo(new Covariate.Shift());
        assertThat(words("#trend-verdict")).startsWith("The change is more than chance");
        assertThat(subtitle()).contains("step in 1899");

        choose("trend-covariate", "The year");
        enter("trend-life", "1971-2020");
        enter("trend-risk", "5");
        assertThat(words("#trend-level"))
                .startsWith("For a 5% risk over 1971–2020")
                .contains("Stationary");
        assertThat(words("#trend-notes")).contains("beyond the record");
        interact(() -> lookup("#trend-notes .remedy").queryButton().fire());
        result();
        assertThat(lookup("#trend-hold").queryAs(CheckBox.class).isSelected()).isTrue();
        assertThat(words("#trend-notes")).doesNotContain("beyond the record");

        enter("trend-at", "1900");
        clickOn("#trend-show-curve");
        assertThat(subtitle()).startsWith("Floods in 1900");
        clickOn("#trend-list-risks");
        assertThat(onFx(() -> view().currentTables()).get(0).headings()).contains("Risk in 1971–2020");

        choose("trend-covariate", "A step in a known year");
        enter("trend-step", "1875");
        assertThat(failure()).contains("each side needs 10");
    }

    @Test
    void aCovariateIsPastedOrOpened() {
        open(Sample.NILE);
        go(Page.TREND);
        String table = IntStream.rangeClosed(1871, 1970)
                .mapToObj(year -> year + "\t" + (year - 1800) / 10.0 + "\t" + (year % 7 - 3))
                .collect(Collectors.joining("\n", "year\tmade-up area\tmade-up index\n", "\n"));
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, table)));
        clickOn("#trend-paste");
        await(() -> workspace().study().settings(TrendChoices.SECTION).covariate() instanceof Covariate.Measured);
        result();
        assertThat(subtitle()).contains("changing with made-up area");
        choose("trend-covariate", "made-up index");
        assertThat(((Covariate.Measured) choices().covariate()).valueIn(1876)).isEqualTo(-3);

        picks.add(Fixtures.samplePath("nile-aswan"));
        clickOn("#trend-file");
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        assertThat(words(".dialog-pane")).contains("No covariate was found");
    }

    @Test
    void aRefusalsDistributionIsTheTrendsOwn() {
        paste(IntStream.range(0, 30)
                .mapToObj(i -> 1980 + i + "," + i * 37 % 101)
                .collect(Collectors.joining("\n", "year,flow\n", "\n")));
        go(Page.TREND);
        FitSettings curve = study().fit();
        choose("trend-distribution", "Lognormal");
        press("Use the GEV");
        assertThat(choices().family()).isEqualTo(Family.GEV);
        assertThat(study().fit()).isEqualTo(curve);
    }

    private TrendChoices choices() {
        return study().settings(TrendChoices.SECTION);
    }

    private String subtitle() {
        return onFx(() -> view().currentFigure().orElseThrow().subtitle());
    }
}
