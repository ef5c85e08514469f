package org.freshet.ui.view.curve;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.analysis.FitSettings;
import org.freshet.bayes.ShapePrior;
import org.freshet.estimate.Family;
import org.freshet.estimate.MethodInput;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;

/** The part of the fitting panel that chooses the prior on the shape. */
final class PriorSection extends VBox {
    private static final Named FLAT =
            new NamedEntry(ShapePrior.FLAT.text(), "Flat", "The record alone; wide if it is short.");
    private static final Named GEOPHYSICAL =
            new NamedEntry(ShapePrior.GEOPHYSICAL.text(), "Geophysical", "Martins and Stedinger's.");
    private static final Named RIVERS =
            new NamedEntry(ShapePrior.RIVERS.text(), "From rivers", "Did best on American rivers.");
    private static final Named NORMAL = new NamedEntry("0:0.3", "Your own", "A normal distribution.");

    private final Workspace workspace;
    private final Chooser<Named> kind =
            new Chooser<>("shape-prior", "Prior on the shape", chosen -> set(ShapePrior.parse(chosen.id())));
    private final Entry mean = new Entry(
            "prior-mean",
            "Mean of the prior",
            "",
            text -> change(old -> new ShapePrior.Gaussian(Typed.number(text, 1), old.sd())));
    private final Entry sd = new Entry(
            "prior-sd",
            "Standard deviation of the prior",
            "",
            text -> change(old -> new ShapePrior.Gaussian(old.mean(), Typed.number(text, 1))));
    private final HBox values = Controls.row(Controls.field("Mean", mean), Controls.field("Standard deviation", sd));
    private final VBox kindField = Controls.field("Prior on the shape", kind);

    PriorSection(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("section");
        getChildren().addAll(kindField, values);
        workspace.follow(study -> show(study.fit()));
    }

    private void show(FitSettings settings) {
        ShapePrior prior = settings.shapePrior();
        List<Named> choices = settings.method().family() == Family.GEV
                ? List.of(FLAT, GEOPHYSICAL, RIVERS, NORMAL)
                : List.of(FLAT, NORMAL);
        kind.show(
                choices,
                choices.stream()
                        .filter(each -> each.id().equals(prior.text()))
                        .findAny()
                        .orElse(NORMAL));
        if (prior instanceof ShapePrior.Gaussian normal) {
            mean.show(normal.mean());
            sd.show(normal.sd());
        }
        Controls.showIf(values, prior instanceof ShapePrior.Gaussian);
        // Where there is a skew to choose, a regional one is the prior.
        Controls.showIf(kindField, !settings.method().takes(MethodInput.SKEW) || !prior.equals(ShapePrior.FLAT));
    }

    private void change(UnaryOperator<ShapePrior.Gaussian> change) {
        if (workspace.study().fit().shapePrior() instanceof ShapePrior.Gaussian old) {
            set(change.apply(old));
        }
    }

    private void set(ShapePrior prior) {
        workspace.editFit(draft -> draft.shapePrior = prior);
    }
}
