package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.freshet.Fixtures;
import org.freshet.estimate.Estimator;
import org.freshet.extension.AddedYears;
import org.freshet.importer.ReadOptions;
import org.freshet.presentation.region.RegionChoices;
import org.freshet.region.GrowthFamily;
import org.freshet.series.Observation;
import org.freshet.study.StationTable;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.study.UnfinishedRow;
import org.freshet.ui.view.Page;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RegionWindowTest extends WindowTest {
    @BeforeEach
    void openTheRegionAtHazel() {
        Study read = Stations.read(List.of(Fixtures.samplePath("made-up-region")), ReadOptions.USUAL);
        Study placed = StationTable.read(Fixtures.samplePath("made-up-region-stations"), read)
                .study();
        interact(() -> workspace().open(Stations.inFront(placed, "Hazel"), null));
    }

    @Test
    void ticksAndSettingsRefitTheRegionAndEachIsUndone() {
        show(Page.REGION);
        assertThat(words("#region-notes")).contains("flood at Hazel is 166 m³/s", "differ more than chance");
        press("Leave out Willow");
        assertThat(subtitle()).contains("11 stations");
        assertThat(words("#region-notes")).contains("differ no more than chance", "Fit with the region's shape");

        clickOn("#tick-Birch");
        assertThat(subtitle()).contains("10 stations");
        interact(() -> lookup("#region-stations").<TableView<?>>query().requestFocus());
        push(KeyCode.SPACE);
        assertThat(subtitle()).contains("11 stations");

        choose("region-distribution", "Generalised Pareto");
        interact(() -> lookup(".remedy").queryButton().fire());
        assertThat(study().stations())
                .allMatch(each -> each.settings(RegionChoices.SECTION).family() != GrowthFamily.GPA);
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.REGION);

        enter("region-nearest", "5");
        assertThat(subtitle()).contains("5 stations");
        enter("region-nearest", "");
        enter("index-flood", "50");
        enter("index-error", "0.04");
        clickOn("#region-flows");
        assertThat(subtitle()).contains("Mean annual flood 50 m³/s");
        assertThat(rows("region-table")).hasSize(9);
        assertThat(onFx(() -> view().currentTables().get(0).title())).isEqualTo("Pooled floods at the ungauged site");

        press("Untick all");
        assertThat(words("#region-refusal")).contains("at least 2 stations");
        menu("Undo");
        assertThat(subtitle()).contains("11 stations");
    }

    @Test
    void theOverlayHasTicksOfItsOwnAndTheShapeBecomesAPrior() {
        show(Page.REGION);
        clickOn("#region-overlay");
        assertThat(subtitle()).contains("6 stations");
        clickOn("#tick-Birch");
        choose("overlay-scale", "Per unit area");
        assertThat(subtitle()).contains("5 stations");
        assertThat(onFx(() -> view().currentTables().get(0).headings())).contains("Annual maximum flow (m³/s per km²)");
        clickOn("#region-growth");
        assertThat(subtitle()).contains("12 stations");

        press("Fit with the region's shape");
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.CURVE);
        assertThat(study().fit().method().estimator()).isEqualTo(Estimator.BAYES);
    }

    @Test
    void yearsAreAddedAndTakenOutInOneStepEach() {
        UnfinishedRow blank = new UnfinishedRow(14, "2010", "", Observation.of(null, 0), "");
        interact(() -> workspace().edit(study -> study.withUnfinished(List.of(blank))));
        Study before = study();
        show(Page.EXTEND);
        press("Add 24 years");
        assertThat(AddedYears.of(study().series())).hasSize(24);
        assertThat(study().checked().series().gaps()).isEmpty();
        assertThat(lookup("#add-years").queryButton().isDisabled()).isTrue();
        menu("Undo");
        assertThat(study()).isEqualTo(before);
        menu("Redo");
        settle();

        choose("extend-from", "Elm (cannot serve)");
        assertThat(words("#extend-refusal")).contains("share 0 usable years");
        press("Take the added years out");
        assertThat(study().series()).isEqualTo(before.series());
        menu("Undo");
        assertThat(AddedYears.of(study().series())).hasSize(24);
    }

    private void show(Page page) {
        interact(() -> shell().page().set(page));
        result();
        settle();
    }

    private String subtitle() {
        result();
        settle();
        return onFx(() -> view().currentFigure().orElseThrow().subtitle());
    }
}
