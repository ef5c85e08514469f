package org.freshet.ui.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.message.Version;
import org.freshet.ui.view.controls.Controls;

/** The Help menu's dialogs. */
public final class HelpDialogs {
    private static final List<List<String>> KEYS = List.of(
            List.of("In the grid", ""),
            List.of("Type, or F2", "Edit the cell. A flow may be an interval: 100-200, <100 or >100."),
            List.of("Enter, Tab", "Keep the edit and move on. Escape drops it."),
            List.of("Space", "Leave the year out of the fit, or put it back."),
            List.of("Ctrl+V", "Paste cells at the selection. Text with a heading replaces the record."),
            List.of("Ctrl+Tab", "Leave the grid. Ctrl+G comes back."),
            List.of("On a plot", ""),
            List.of("Hover, click", "Read a point or the curve; select a point in the grid."),
            List.of("Wheel, + and −", "Zoom."),
            List.of("Drag, arrows", "Pan."),
            List.of("Right-click, menu key", "Titles, ranges, labels and legend; copy and export."),
            List.of("Anywhere", ""),
            List.of("F1", "Read the manual's page for the view."),
            List.of("Ctrl+1, Ctrl+2…", "Go to a view."),
            List.of("Alt, or F10", "Go to the menus, which show the other shortcuts."));

    private HelpDialogs() {}

    public static void keys(Shell shell) {
        GridPane table = new GridPane(18, 5);
        for (List<String> line : keysOn(System.getProperty("os.name", ""))) {
            Label keys = line.get(1).isEmpty() ? Controls.heading(line.get(0)) : new Label(line.get(0));
            table.addRow(table.getRowCount(), keys, new Label(line.get(1)));
        }
        show(shell, "Keyboard and mouse", table);
    }

    /** On macOS the shortcuts take Cmd, except Ctrl+Tab, and the menus are the system's. */
    static List<List<String>> keysOn(String system) {
        return !system.startsWith("Mac")
                ? KEYS
                : KEYS.stream()
                        .map(line -> line.stream()
                                .map(words -> words.replaceAll("Ctrl\\+(?!Tab)", "Cmd+")
                                        .replace("Alt, or F10", "Ctrl+F2"))
                                .toList())
                        .toList();
    }

    public static void about(Shell shell) {
        Label name = new Label("Freshet " + Version.number());
        name.getStyleClass().add(Styles.TITLE_3);
        VBox words = new VBox(
                6,
                name,
                new Label("Flood and drought frequency analysis on probability paper."),
                Controls.hint("It makes no network call: your records stay on this computer."));
        show(shell, "About Freshet", new HBox(16, new ImageView(Theme.icon(64)), words));
    }

    private static void show(Shell shell, String title, Node content) {
        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
