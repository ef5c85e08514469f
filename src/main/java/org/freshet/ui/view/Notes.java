package org.freshet.ui.view;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.message.Warning;
import org.freshet.ui.model.Wording;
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

    public void warn(Warning warning) {
        add(
                new Label(Wording.forWindow(warning.message())),
                Feather.ALERT_TRIANGLE,
                warning.prominent() ? "prominent" : "caution");
    }

    public void remark(String sentence) {
        add(new Label(Wording.forWindow(sentence)), Feather.INFO, "remark");
    }

    /** A sentence that leads to where there is more. */
    public void notice(String sentence, Runnable more) {
        Hyperlink link = new Hyperlink(sentence);
        link.setOnAction(event -> more.run());
        add(link, Feather.EYE, "notice");
    }

    private void add(Labeled text, Feather icon, String style) {
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        HBox line = new HBox(new FontIcon(icon), text);
        line.getStyleClass().addAll("note", style);
        lines.getChildren().add(line);
    }
}
