package org.freshet.ui.view.curve;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.graphical.ClassIntervals;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Numbers;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;

/** The part of the fitting panel that adds to the table and the plot. */
final class ExtrasSection extends VBox {
    private final Workspace workspace;
    private final Supplier<Optional<FitResult>> result;
    private final Chooser<PlottingPosition> positions;
    private final Entry returnPeriods;
    private final Entry designLife;
    private final Entry durations;
    private final Entry classCount;
    private final Entry title;
    private final Entry seed;
    private final CheckBox expected;
    private final CheckBox byProbability;
    private final CheckBox byEye = Controls.tick("by-eye", "Line drawn by eye", this::drawByEye);
    private final CheckBox classes = Controls.tick("classes", "Class intervals and histogram", this::countInClasses);
    private final Label eyeHint = Controls.hint("Drag its two handles on the paper.");
    private final VBox durationField;
    private final VBox classField;

    ExtrasSection(Workspace workspace, Supplier<Optional<FitResult>> result) {
        this.workspace = workspace;
        this.result = result;
        positions = new Chooser<>(
                "positions", "Plotting positions", chosen -> workspace.editFit(draft -> draft.positions = chosen));
        returnPeriods = entry(
                "return-periods",
                "Return periods",
                "",
                (draft, text) -> draft.returnPeriods = Typed.items(text.replace(',', ' ')).stream()
                        .map(Typed::number)
                        .toList());
        designLife =
                entry("design-life", "Design life in years", "", (draft, text) -> draft.designLife = Typed.whole(text));
        durations = entry(
                "durations",
                "Other durations in days",
                "Such as 1, 30, 90",
                (draft, text) -> draft.durations = Typed.items(text.replace(',', ' ')).stream()
                        .map(Typed::whole)
                        .toList());
        classCount = entry("class-count", "Number of classes", "", (draft, text) -> draft.classes = Typed.whole(text));
        title = entry("title", "Title of the plot", "The record's name", (draft, text) -> draft.title = text);
        seed = entry("seed", "Seed of the simulations", "", (draft, text) -> draft.seed = Typed.whole(text));
        expected = Controls.tick(
                "expected",
                "Expected-probability curve",
                on -> workspace.editFit(draft -> draft.expectedProbability = on));
        byProbability = Controls.tick(
                "by-probability",
                "Label by probability (AEP)",
                on -> workspace.editFit(draft -> draft.byProbability = on));
        durationField = Controls.field("Other durations (days)", durations);
        classField = Controls.field("About this many classes", classCount);
        getStyleClass().add("section");
        getChildren()
                .addAll(
                        Controls.field("Plotting positions", positions),
                        Controls.field("Return periods (years)", returnPeriods),
                        durationField,
                        byProbability,
                        expected,
                        byEye,
                        eyeHint,
                        classes,
                        classField,
                        Controls.row(Controls.field("Design life (years)", designLife), Controls.field("Seed", seed)),
                        Controls.field("Title of every plot", title));
        workspace.follow(this::show);
    }

    private Entry entry(String id, String accessibleText, String prompt, BiConsumer<FitSettings.Draft, String> change) {
        return new Entry(id, accessibleText, prompt, text -> workspace.editFit(draft -> change.accept(draft, text)));
    }

    private void show(Study study) {
        FitSettings settings = study.fit();
        returnPeriods.show(settings.returnPeriods().stream().map(Numbers::exact).collect(Collectors.joining(", ")));
        positions.show(List.of(PlottingPosition.values()), settings.positions());
        designLife.show(String.valueOf(settings.designLife()));
        durations.show(settings.durations().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        classCount.show(String.valueOf(settings.classes()));
        title.show(settings.title());
        seed.show(String.valueOf(settings.seed()));
        byProbability.setSelected(settings.byProbability());
        expected.setSelected(settings.expectedProbability());
        byEye.setSelected(settings.eyeLine() != null);
        classes.setSelected(settings.classes() > 0);
        Controls.showIf(
                durationField,
                study.series().daily() != null || !settings.durations().isEmpty());
        Controls.showIf(eyeHint, settings.eyeLine() != null);
        Controls.showIf(classField, settings.classes() > 0);
    }

    private void drawByEye(boolean on) {
        Optional<EyeLine> line = on ? result.get().flatMap(ExtrasSection::startingLine) : Optional.empty();
        byEye.setSelected(line.isPresent());
        workspace.editFit(draft -> draft.eyeLine = line.orElse(null));
        if (on && line.isEmpty()) {
            workspace.status().set("A line by eye needs points on the paper to draw it through.");
        }
    }

    private static Optional<EyeLine> startingLine(FitResult fitted) {
        return EyeLine.across(fitted.ruling(), fitted.pointsInFit());
    }

    private void countInClasses(boolean on) {
        int usual = ClassIntervals.usualCount(workspace.study().series().values().length);
        workspace.editFit(draft -> draft.classes = on ? usual : 0);
    }
}
