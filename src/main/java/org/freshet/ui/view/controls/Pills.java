package org.freshet.ui.view.controls;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** A row of joined buttons, of which one is always down. */
public final class Pills<T> extends HBox {
    private final Map<T, ToggleButton> buttons = new HashMap<>();
    private boolean following;

    /** The first choice starts down. {@code choose} hears the user only. */
    public Pills(List<T> choices, Function<T, String> id, Function<T, String> title, Consumer<T> choose) {
        ToggleGroup group = new ToggleGroup();
        for (T choice : choices) {
            ToggleButton button = new ToggleButton(title.apply(choice));
            button.setId(id.apply(choice));
            button.setToggleGroup(group);
            button.setSelected(buttons.isEmpty());
            button.setMinWidth(USE_PREF_SIZE);
            boolean last = buttons.size() == choices.size() - 1;
            button.getStyleClass()
                    .add(buttons.isEmpty() ? Styles.LEFT_PILL : last ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            buttons.put(choice, button);
            getChildren().add(button);
        }
        group.selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null) {
                group.selectToggle(before);
            } else if (before != null && !following) {
                choose.accept(choices.get(group.getToggles().indexOf(now)));
            }
        });
    }

    public void show(T chosen) {
        following = true;
        Objects.requireNonNull(buttons.get(chosen)).setSelected(true);
        following = false;
    }

    public void offer(T choice, boolean offered) {
        Objects.requireNonNull(buttons.get(choice)).setDisable(!offered);
    }
}
