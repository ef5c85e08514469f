package org.freshet.ui.view.controls;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The settings of a view, in a column at its side that scrolls to whatever has the keyboard. */
public class ChoicePanel extends ScrollPane {
    private final VBox column = new VBox();

    protected ChoicePanel(String id) {
        column.getStyleClass().add("side-panel");
        setId(id);
        getStyleClass().add("side-scroll");
        setContent(column);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setPrefWidth(226);
        Controls.keepFocusInView(this);
    }

    protected final void add(Node... controls) {
        column.getChildren().addAll(controls);
    }
}
