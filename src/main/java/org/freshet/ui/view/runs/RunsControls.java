package org.freshet.ui.view.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.analysis.RunRecord;
import org.freshet.analysis.RunScenario;
import org.freshet.analysis.RunSettings;
import org.freshet.message.Numbers;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The row of choices above the drought runs. Those about a record belong to the study; a question with no record has
 * its own, so that trying one never changes the other.
 */
final class RunsControls extends HBox {
    private final Workspace workspace;
    private final Runnable changed;
    private final CheckBox noRecord = Controls.tick("runs-no-record", "No record", ticked -> ask(ticked));
    private final Entry share =
            setting("runs-q", "Share of dry years, q", "", (old, text) -> old.withQ(Typed.number(text)));
    private final Entry threshold = setting("runs-threshold", "Threshold", "from q", this::withThreshold);
    private final Entry rho =
            setting("runs-rho", "Lag-one correlation", "the record's", (old, text) -> old.withRho(parameter(text)));
    private final Entry skew =
            setting("runs-skew", "Skew", "the record's", (old, text) -> old.withSkew(parameter(text)));
    private final Entry samples =
            setting("runs-samples", "Records to simulate", "", (old, text) -> old.withSamples(Typed.whole(text)));
    private final Entry years = question(
            "runs-years",
            "Record length in years",
            "",
            (old, text) -> new RunScenario(Typed.whole(text), old.length(), old.deficit()));
    private final Entry length = question(
            "runs-length",
            "Length of a drought in years",
            "optional",
            (old, text) -> new RunScenario(old.years(), text.isBlank() ? null : Typed.whole(text), old.deficit()));
    private final Entry deficit = question(
            "runs-deficit",
            "Deficit of a drought in standard deviations",
            "optional",
            (old, text) -> new RunScenario(old.years(), old.length(), Typed.optional(text)));
    private final VBox thresholdField = Controls.field("Threshold", threshold);
    private final List<VBox> questionFields = List.of(
            Controls.field("Record length N", years),
            Controls.field("Length (years)", length),
            Controls.field("Deficit (sd)", deficit));

    private boolean recordSetAside;
    private Question question = new Question(
            new RunScenario(100, null, null), RunSettings.USUAL.withRho(0.0).withSkew(0.0));

    /** All that is asked when there is no record. */
    record Question(RunScenario scenario, RunSettings settings) {}

    /** {@code changed} hears of changes that are not edits of the study. */
    RunsControls(Workspace workspace, Runnable changed) {
        this.workspace = workspace;
        this.changed = changed;
        HBox fields = Controls.row(
                questionFields.get(0),
                Controls.field("Dry share q", share),
                thresholdField,
                Controls.field("Correlation ρ", rho),
                Controls.field("Skew γ", skew),
                questionFields.get(1),
                questionFields.get(2),
                Controls.field("Simulations", samples));
        setHgrow(fields, Priority.ALWAYS);
        noRecord.setMinWidth(USE_PREF_SIZE);
        noRecord.setTooltip(new Tooltip("Work from N, q, ρ and γ alone"));
        getChildren().addAll(fields, noRecord);
        getStyleClass().add("runs-controls");
        workspace.follow(study -> update());
    }

    /** The question, unless the study's record is in use. */
    Optional<Question> question(Study study) {
        return recordSetAside || study.blank() ? Optional.of(question) : Optional.empty();
    }

    /** Fills in whichever of q and the threshold follows from the other. */
    void showDerived(RunRecord record) {
        if (workspace.study().runs().threshold() == null) {
            threshold.show(Numbers.flow(record.threshold()).replace(",", ""));
        } else {
            share.show(Numbers.significant(record.model().q(), 3));
        }
    }

    private boolean asking() {
        return question(workspace.study()).isPresent();
    }

    private void update() {
        boolean asking = asking();
        RunSettings settings = asking ? question.settings() : workspace.study().runs();
        noRecord.setSelected(asking);
        noRecord.setDisable(workspace.study().blank());
        Controls.showIf(thresholdField, !asking);
        questionFields.forEach(field -> Controls.showIf(field, asking));
        if (settings.threshold() == null) {
            share.show(settings.q());
            threshold.show("");
        } else {
            threshold.show(settings.threshold());
        }
        rho.show(settings.rho());
        skew.show(settings.skew());
        samples.show(Integer.toString(settings.samples()));
        years.show(Integer.toString(question.scenario().years()));
        length.show(Objects.toString(question.scenario().length(), ""));
        deficit.show(question.scenario().deficit());
    }

    private void ask(boolean withoutRecord) {
        recordSetAside = withoutRecord;
        ask(question);
    }

    private void ask(Question next) {
        question = next;
        update();
        changed.run();
    }

    private Entry setting(String id, String name, String prompt, BiFunction<RunSettings, String, RunSettings> change) {
        return new Entry(id, name, prompt, text -> {
            if (asking()) {
                ask(new Question(question.scenario(), change.apply(question.settings(), text)));
            } else {
                workspace.edit(study -> study.withRuns(change.apply(study.runs(), text)));
            }
        });
    }

    private Entry question(String id, String name, String prompt, BiFunction<RunScenario, String, RunScenario> change) {
        return new Entry(
                id,
                name,
                prompt,
                text -> ask(new Question(change.apply(question.scenario(), text), question.settings())));
    }

    private RunSettings withThreshold(RunSettings old, String text) {
        double typical = Arrays.stream(workspace.study().series().annualMeans().values())
                .average()
                .orElse(Double.NaN);
        return old.withThreshold(text.isBlank() ? null : Typed.number(text, typical));
    }

    // Blank stands for the record's own, so with no record a number is needed.
    private @Nullable Double parameter(String text) {
        return asking() ? Double.valueOf(Typed.number(text)) : Typed.optional(text);
    }
}
