package org.freshet.ui.view.reading;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.ui.model.Origin;
import org.freshet.ui.view.Shell;

/** Says why a source was not read, and offers the ways on. */
public final class ReadingError {
    public static final String HEADING = "The record was not read";

    /** The styles of the dialogs of this folder. */
    static final String STYLES = Objects.requireNonNull(ReadingError.class.getResource("/org/freshet/ui/reading.css"))
            .toExternalForm();

    private ReadingError() {}

    /** A remedy that names its value is carried out at once; all others are made by marking the table. */
    public static void show(Shell shell, Origin origin, Warning why, Consumer<Origin> readAgain) {
        Map<ButtonType, Runnable> ways = new LinkedHashMap<>();
        for (Remedy remedy : why.remedies()) {
            origin.mendedBy(remedy).ifPresent(mended -> ways.put(way(remedy.label()), () -> readAgain.accept(mended)));
        }
        Setting wanted =
                why.remedies().stream().map(Remedy::setting).findFirst().orElse(Setting.ROWS);
        ways.put(way(MarkingDialog.TITLE), () -> MarkingDialog.ask(shell, origin, wanted, readAgain));
        Alert alert = shell.own(new Alert(Alert.AlertType.WARNING, why.message(), ButtonType.CLOSE), "Freshet");
        alert.setHeaderText(HEADING);
        ways.keySet().forEach(way -> add(alert.getDialogPane(), way));
        // Later, so that this dialog has gone before another opens.
        alert.setOnHidden(
                event -> Optional.ofNullable(ways.get(alert.getResult())).ifPresent(Platform::runLater));
        alert.show();
    }

    /** Adds a button that is as wide as its own words. */
    static void add(DialogPane pane, ButtonType button) {
        pane.getButtonTypes().add(button);
        pane.getButtonTypes().forEach(each -> ButtonBar.setButtonUniformSize(pane.lookupButton(each), false));
    }

    static ButtonType way(String text) {
        return new ButtonType(text, ButtonBar.ButtonData.LEFT);
    }
}
