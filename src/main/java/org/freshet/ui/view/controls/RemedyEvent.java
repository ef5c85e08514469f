package org.freshet.ui.view.controls;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.Button;
import org.freshet.message.Remedy;
import org.freshet.message.Warning;

/** The user has chosen a remedy. It rises through the scene to the controller that carries it out. */
public final class RemedyEvent extends Event {
    public static final EventType<RemedyEvent> CHOSEN = new EventType<>(Event.ANY, "REMEDY");

    private static final long serialVersionUID = 1L;

    private final transient Remedy remedy;

    public RemedyEvent(Remedy remedy) {
        super(CHOSEN);
        this.remedy = remedy;
    }

    public Remedy remedy() {
        return remedy;
    }

    /** A button for each of a warning's remedies. Those that read alike, such as several periods, share one. */
    public static List<Button> buttons(Warning warning) {
        Set<String> labels = new HashSet<>();
        return warning.remedies().stream()
                .filter(remedy -> labels.add(remedy.label()))
                .map(RemedyEvent::button)
                .toList();
    }

    private static Button button(Remedy remedy) {
        Button button = new Button(remedy.label());
        button.getStyleClass().add("remedy");
        button.setMnemonicParsing(false);
        button.setOnAction(event -> button.fireEvent(new RemedyEvent(remedy)));
        return button;
    }
}
