package org.freshet.ui.view.controls;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** A part of a panel that is built only once it is wanted, since styling hidden controls slows the window's start. */
public final class Lazy extends VBox {
    private final Supplier<Node> content;

    public Lazy(Supplier<Node> content) {
        this.content = content;
        Controls.showIf(this, false);
    }

    public void showIf(boolean shown) {
        if (shown && getChildren().isEmpty()) {
            getChildren().add(content.get());
        }
        Controls.showIf(this, shown);
    }
}
