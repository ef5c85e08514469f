package org.freshet.ui.view;

import javafx.scene.layout.VBox;
import org.freshet.ui.model.Workspace;

/** The part of the fitting panel with the options of Bulletin 17C. */
final class EmaSection extends VBox {
    EmaSection(Workspace workspace) {
        getStyleClass().add("section");
        setDisable(workspace.study().blank());
    }
}
