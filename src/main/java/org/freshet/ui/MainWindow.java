package org.freshet.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.freshet.study.Stations;
import org.freshet.ui.controller.EditController;
import org.freshet.ui.controller.ExportController;
import org.freshet.ui.controller.OpenController;
import org.freshet.ui.controller.RemedyController;
import org.freshet.ui.controller.StudyController;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.FirstPaint;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.Pages;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.StatusBar;
import org.freshet.ui.view.Theme;
import org.freshet.ui.view.Welcome;
import org.freshet.ui.view.controls.RemedyEvent;
import org.freshet.ui.view.record.RecordGrid;
import org.freshet.ui.view.record.RecordPanel;
import org.freshet.ui.view.record.StationList;

/** Puts one window together: the record on the left, the views beside it, the menus and the status bar. */
public final class MainWindow {
    private static final List<Integer> ICON_SIZES = List.of(16, 32, 48, 128, 256);

    private final Shell shell;
    private final StudyController studies;
    private final OpenController opener;

    public MainWindow(Stage stage, FilePicker files) {
        Workspace workspace = new Workspace();
        // Before any control is made, or JavaFX first loads a theme of its own.
        BorderPane root = new BorderPane();
        Scene scene = new Scene(root, 1280, 720);
        Theme.apply(scene, workspace.dark());
        shell = new Shell(workspace, stage, files, new SimpleObjectProperty<>(Page.CURVE));
        studies = new StudyController(shell);
        opener = new OpenController(shell, studies);

        RecordPanel record =
                new RecordPanel(workspace, new StationList(workspace, opener::addStations, opener::readStationTable));
        EditController editor = new EditController(shell, record.grid(), opener);
        Pages pages = new Pages(shell, () -> FirstPaint.holding(stage, welcome(editor, record.grid())));
        Region left = FirstPaint.holding(stage, record);
        SplitPane middle = new SplitPane(left, pages);
        SplitPane.setResizableWithParent(left, false);
        middle.setDividerPositions(0);
        record.minWidthProperty().addListener((property, before, after) -> middle.setDividerPositions(0));

        MenuBar menus = new Menus(shell, opener, studies, editor, new ExportController(shell, pages)).bar();
        root.setCenter(middle);
        root.setTop(menus);
        root.setBottom(new StatusBar(workspace));
        opener.acceptDrops(scene);
        RemedyController remedies = new RemedyController(shell, pages, opener);
        scene.addEventHandler(RemedyEvent.CHOSEN, event -> remedies.apply(event.remedy()));
        stage.setScene(scene);
        stage.setMinWidth(960);
        stage.setMinHeight(560);
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> title(workspace), workspace.studyProperty(), workspace.unsaved(), workspace.file()));
        ICON_SIZES.forEach(size -> stage.getIcons().add(Theme.icon(size)));
        // The grid is not in the scene until the split pane has its skin, so it cannot take the keyboard sooner.
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> FirstPaint.then(stage, editor::goToGrid));
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, event -> editor.finishTyping());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, editor::divertPaste);
        scene.addEventFilter(KeyEvent.KEY_TYPED, typed -> MenuKeys.take(menus, typed));
    }

    /** Opens a record or a saved study. */
    public void open(Path file) {
        opener.open(file);
    }

    public void show() {
        studies.start();
        OpeningSize.hold(shell.stage());
        shell.stage().show();
    }

    Shell shell() {
        return shell;
    }

    // When the welcome goes, JavaFX would hand the keyboard to the record's name, selected, for a stray key to erase.
    private Welcome welcome(EditController editor, RecordGrid grid) {
        Welcome welcome = new Welcome(editor::pasteRecord, opener::choose, opener::open);
        welcome.addEventFilter(ActionEvent.ACTION, event -> {
            grid.getSelectionModel().clearSelection();
            grid.requestFocus();
        });
        return welcome;
    }

    private static String title(Workspace workspace) {
        String name = workspace
                .file()
                .get()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(Stations.nameOf(workspace.study()));
        return (workspace.unsaved().get() ? "*" : "") + (name.isEmpty() ? "" : name + " – ") + "Freshet";
    }
}
