package org.freshet.ui.view.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.VBox;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.presentation.curve.Practice;
import org.freshet.study.Study;
import org.freshet.ui.model.PracticeMemory;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;

/** The choice at the top of the fitting panel. It shows the practice that the settings amount to, if any. */
final class PracticeChooser extends VBox {
    private static final Named OWN = new NamedEntry("own", "Your own", "");

    private final Chooser<Named> chooser = new Chooser<>("practice", "Practice", this::choose);
    private final Workspace workspace;
    private Optional<Practice> last = PracticeMemory.last();

    PracticeChooser(Workspace workspace) {
        this.workspace = workspace;
        getChildren().add(Controls.field("Practice", chooser));
        workspace.follow(this::show);
    }

    private void choose(Named chosen) {
        if (chosen instanceof Practice practice) {
            last = Optional.of(practice);
            PracticeMemory.choose(workspace, practice);
            show(workspace.study());
        }
    }

    /** For low flows several practices are alike, and then the one chosen stays on show. */
    private void show(Study study) {
        Optional<Practice> inForce = last.filter(practice -> practice.governs(study.fit(), study.series()))
                .or(() -> Practice.of(study.fit(), study.series()));
        List<Named> choices = new ArrayList<>(List.of(Practice.values()));
        choices.addAll(inForce.isEmpty() ? List.of(OWN) : List.of());
        chooser.show(choices, inForce.<Named>map(practice -> practice).orElse(OWN));
    }
}
