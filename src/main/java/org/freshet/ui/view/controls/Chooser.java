package org.freshet.ui.view.controls;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.freshet.message.Named;
import org.jspecify.annotations.Nullable;

/** A drop-down list of catalogue entries, with the chosen one's hint beneath. */
public final class Chooser<T extends Named> extends VBox {
    private final ComboBox<T> box = new ComboBox<>();
    private final Label hint = Controls.hint("");
    private boolean following;

    /** {@code choose} hears the user's choices only, not those put on show. */
    public Chooser(String id, String accessibleText, Consumer<T> choose) {
        box.setId(id);
        box.setAccessibleText(accessibleText);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setVisibleRowCount(16);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T entry) {
                return entry == null ? "" : entry.title();
            }

            @Override
            public T fromString(String title) {
                return box.getValue();
            }
        });
        box.valueProperty().addListener((property, before, chosen) -> {
            if (!following && chosen != null) {
                choose.accept(chosen);
            }
        });
        getChildren().addAll(box, hint);
    }

    public T chosen() {
        return box.getValue();
    }

    public void show(List<T> choices, T chosen) {
        following = true;
        if (!box.getItems().equals(choices)) {
            box.getItems().setAll(choices);
        }
        box.setValue(chosen);
        following = false;
        hint.setText(chosen.hint());
        box.setAccessibleHelp(chosen.hint());
        Controls.showIf(hint, !chosen.hint().isEmpty());
    }
}
