package org.freshet.ui.view.controls;

import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.message.Warning;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A scrolling list of sentences: warnings, notices and plain remarks. */
public final class Notes extends ScrollPane {
    private final VBox lines = new VBox();

    public Notes(String accessibleText) {
        setAccessibleText(accessibleText);
        setContent(lines);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(true);
        getStyleClass().add("notes");
        lines.getStyleClass().add("note-lines");
    }

    public void clear() {
        lines.getChildren().clear();
    }

    /** Shows a warning, with a button for each of its remedies. */
    public void warn(Warning warning) {
        add(warning, Feather.ALERT_TRIANGLE, warning.prominent() ? "prominent" : "caution");
    }

    /** Shows something that is worth a look, with the button that leads to it. */
    public void notice(Warning notice) {
        add(notice, Feather.EYE, "notice");
    }

    public void remark(String sentence) {
        add(new Warning("remark", sentence), Feather.INFO, "remark");
    }

    private void add(Warning note, Feather icon, String style) {
        VBox words = new VBox(3, Controls.paragraph(note.message()));
        HBox.setHgrow(words, Priority.ALWAYS);
        if (!note.remedies().isEmpty()) {
            FlowPane buttons = new FlowPane(4, 3);
            buttons.getChildren().addAll(RemedyEvent.buttons(note));
            words.getChildren().add(buttons);
        }
        HBox line = new HBox(new FontIcon(icon), words);
        line.getStyleClass().addAll("note", style);
        lines.getChildren().add(line);
    }
}
