package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.CheckBox;
import org.freshet.Fixtures;
import org.freshet.bayes.ShapePrior;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.presentation.curve.Practice;
import org.freshet.study.Study;
import org.freshet.ui.model.PracticeMemory;
import org.freshet.ui.model.Sample;
import org.junit.jupiter.api.Test;

class PracticeWindowTest extends WindowTest {
    @Test
    void aRejectedFitLeadsToTheRecommendedPracticeWhichIsRemembered() {
        open(Path.of("src/test/resources/inputs/field/gumbel-rejected.csv"));
        assertThat(onFx(() -> view().currentFigure().orElseThrow().notes()))
                .anyMatch(note -> note.contains("rejects this fit"));
        press("Use the recommended practice");
        assertThat(onFx(() -> view().currentTables().get(0).headings())).contains("Predictive", "Flat prior");
        assertThat(onFx(() -> view().currentFigure().orElseThrow().description()))
                .contains("Prior from American rivers", "credible band");
        assertThat(words("#fit-notes")).contains("is the one to design for");

        interact(() -> lookup("#show-shape").queryAs(CheckBox.class).fire());
        settle();
        assertThat(onFx(() -> view().currentFigure().orElseThrow().description()))
                .contains("Posterior: with the record");
        choose("shape-prior", "Your own");
        enter("prior-sd", "-1");
        assertThat(words("#fit-panel")).contains("must be a number above zero");
        enter("prior-sd", "0.1");
        assertThat(study().fit().shapePrior()).isEqualTo(new ShapePrior.Gaussian(0, 0.1));
        assertThat(PracticeMemory.start(Study.of(Fixtures.sample("red-emerson")))
                        .fit()
                        .shapePrior())
                .isEqualTo(ShapePrior.RIVERS);
    }

    @Test
    void usgsPeaksOfferTheirOwnPracticeAndAustraliaGoesByProbability() {
        open(Path.of("src/test/resources/inputs/field/usgs-waterdata-peaks.csv"));
        press("Use the United States practice");
        assertThat(study().fit().method()).isEqualTo(Method.of(Family.LP3, Estimator.EMA));
        press("Leave them out");
        choose("practice", Practice.AUSTRALIA.title());
        assertThat(rows("quantiles").get(5)).startsWith("1%", "100");
    }

    @Test
    void aBatchTakesThePriorOfTheWindow() throws IOException {
        open(Sample.RED);
        choose("practice", Practice.RECOMMENDED.title());
        menu("Batch of stations…");
        picks.add(Fixtures.samplePath("red-emerson"));
        press("Add files…");
        picks.add(folder);
        clickOn("#batch-run");
        await(() -> words("#batch-notes").contains("Analysed 1 record"));
        assertThat(Files.readString(folder.resolve("results.jsonl"))).contains("\"shape_prior\":\"rivers\"");
    }
}
