package org.freshet.ui.view;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.image.Image;

/** The look of the window, light or dark. The paper stays white in both. */
public final class Theme {
    private Theme() {}

    /** Styles a scene and keeps it in step with the choice of theme. */
    public static void apply(Scene scene, BooleanProperty dark) {
        scene.getStylesheets().add(resource("/org/freshet/ui/freshet.css"));
        dark.addListener((property, before, after) -> choose(after));
        choose(dark.get());
    }

    public static Image icon(int size) {
        return new Image(resource("/org/freshet/icons/freshet-" + size + ".png"));
    }

    private static void choose(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Theme.class.getResource(name), name).toExternalForm();
    }
}
