package org.freshet.ui.view.controls;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Small pieces that the views share, so that they look alike. */
public final class Controls {
    private Controls() {}

    /** A control under its caption. */
    public static VBox field(String caption, Node control) {
        Label label = new Label(caption);
        label.getStyleClass().add("caption");
        label.setLabelFor(control);
        VBox field = new VBox(label, control);
        field.getStyleClass().add("field");
        return field;
    }

    /** Controls side by side, sharing the width equally. */
    public static HBox row(Region... controls) {
        HBox row = new HBox(8, controls);
        for (Region control : controls) {
            control.setPrefWidth(0);
            control.setMinWidth(0);
            control.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(control, Priority.ALWAYS);
        }
        return row;
    }

    public static Label heading(String text) {
        Label label = new Label(text.toUpperCase(Locale.ROOT));
        label.getStyleClass().add("heading");
        return label;
    }

    /** Text that wraps and is never cut short. */
    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A paragraph in small, quiet type. */
    public static Label hint(String text) {
        Label label = paragraph(text);
        label.getStyleClass().add("hint");
        return label;
    }

    public static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A tick box; {@code change} hears the user only. */
    public static CheckBox tick(String id, String text, Consumer<Boolean> change) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.setOnAction(event -> change.accept(box.isSelected()));
        return box;
    }

    /** Shows a node, or hides it and gives up its room. */
    public static void showIf(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Gives the keyboard to the control with this id, if there is one. */
    public static void focus(Scene scene, String id) {
        // A view that is new has no controls in the scene until it is styled.
        scene.getRoot().applyCss();
        Optional.ofNullable(scene.lookup("#" + id)).ifPresent(Node::requestFocus);
    }

    /** Scrolls to whatever in the pane takes the keyboard, which JavaFX does not do for nested controls. */
    public static void keepFocusInView(ScrollPane pane) {
        pane.sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, before, focused) -> {
            Node content = pane.getContent();
            if (focused == null
                    || Stream.iterate(focused, Objects::nonNull, Node::getParent)
                            .noneMatch(content::equals)) {
                return;
            }
            Bounds place = content.sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
            double view = pane.getViewportBounds().getHeight();
            double hidden = content.getLayoutBounds().getHeight() - view;
            if (hidden > 0) {
                double top = Math.max(pane.getVvalue() * hidden, place.getMaxY() + 8 - view);
                pane.setVvalue(Math.min(top, place.getMinY() - 24) / hidden);
            }
        });
    }
}
