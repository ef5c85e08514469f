package org.freshet.ui;

import javafx.beans.InvalidationListener;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.WindowEvent;
import org.freshet.ui.controller.EditController;
import org.freshet.ui.controller.ExportController;
import org.freshet.ui.controller.OpenController;
import org.freshet.ui.controller.ReportController;
import org.freshet.ui.controller.StudyController;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.Sample;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.HelpDialogs;
import org.freshet.ui.view.PageGroup;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.batch.BatchDialog;
import org.freshet.ui.view.controls.TablePane;
import org.freshet.ui.view.manual.Manual;
import org.freshet.ui.view.tools.BlankPaperDialog;
import org.freshet.ui.view.tools.ExperimentDialog;
import org.freshet.ui.view.tools.PmpDialog;
import org.freshet.ui.view.tools.RiskDialog;

/** Every command of the window, declared once with its shortcut. */
final class Menus {
    private final Shell shell;
    private final OpenController opener;
    private final StudyController studies;
    private final EditController editor;
    private final ExportController exporter;

    Menus(
            Shell shell,
            OpenController opener,
            StudyController studies,
            EditController editor,
            ExportController exporter) {
        this.shell = shell;
        this.opener = opener;
        this.studies = studies;
        this.editor = editor;
        this.exporter = exporter;
    }

    MenuBar bar() {
        MenuBar bar = new MenuBar(file(), edit(), view(), tools(), help());
        bar.setUseSystemMenuBar(true);
        shell.stage().addEventFilter(KeyEvent.KEY_PRESSED, key -> MenuKeys.open(bar, key));
        editor.offer(
                item("Cut", "", editor::cut),
                item("Copy", "", editor::copy),
                item("Paste", "", editor::paste),
                new SeparatorMenuItem(),
                item("Insert row", "", editor::insertRow),
                item("Delete rows", "", editor::deleteRows));
        return bar;
    }

    private Menu file() {
        Menu samples = new Menu("Open sa_mple");
        for (Sample sample : Sample.values()) {
            samples.getItems().add(item(sample.title() + ": " + sample.hint(), "", () -> opener.open(sample)));
        }
        return new Menu(
                "_File",
                null,
                item("_New", "Shortcut+N", opener::startAfresh),
                item("_Open…", "Shortcut+O", opener::choose),
                recent(),
                samples,
                item("A_dd stations…", "", opener::addStations),
                item("Read a_gain with options…", "", opener::readAgain),
                new SeparatorMenuItem(),
                item("_Save study", "Shortcut+S", studies::save),
                item("Save study _as…", "Shortcut+Shift+S", studies::saveAs),
                new SeparatorMenuItem(),
                item("Export _picture…", "Shortcut+E", exporter::exportPicture),
                item("Export _tables…", "Shortcut+Shift+E", exporter::exportTables),
                item("Write r_eport…", "Shortcut+R", () -> ReportController.write(shell)),
                new SeparatorMenuItem(),
                item(
                        "_Quit",
                        "Shortcut+Q",
                        () -> shell.stage()
                                .fireEvent(new WindowEvent(shell.stage(), WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private Menu recent() {
        Menu recent = new Menu("Open _recent");
        InvalidationListener fill = change -> {
            recent.getItems()
                    .setAll(studies.recent().stream()
                            .map(file -> {
                                MenuItem item = item(file.toString(), "", () -> opener.open(file));
                                item.setMnemonicParsing(false);
                                return item;
                            })
                            .toList());
            recent.setDisable(studies.recent().isEmpty());
        };
        studies.recent().addListener(fill);
        fill.invalidated(studies.recent());
        return recent;
    }

    private Menu edit() {
        Workspace workspace = shell.workspace();
        MenuItem undo = item("_Undo", "Shortcut+Z", workspace::undo);
        undo.disableProperty().bind(workspace.nothingToUndo());
        MenuItem redo = item("_Redo", "Shortcut+Y", workspace::redo);
        redo.disableProperty().bind(workspace.nothingToRedo());
        return new Menu(
                "_Edit",
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                item("Cu_t", "Shortcut+X", editor::cut),
                item("_Copy", "Shortcut+C", this::copy),
                item("_Paste", "Shortcut+V", editor::paste),
                item("Paste as _new record", "Shortcut+Shift+V", editor::pasteRecord),
                new SeparatorMenuItem(),
                item("Copy pictur_e", "Shortcut+Shift+C", exporter::copyPicture),
                item("Copy t_able", "Shortcut+T", exporter::copyTable),
                new SeparatorMenuItem(),
                item("_Insert row", "Shortcut+I", editor::insertRow),
                item("_Delete rows", "Shortcut+D", editor::deleteRows),
                item("Sort by _year", "", () -> editor.sortBy(GridColumn.YEAR)),
                item("Sort by _flow", "", () -> editor.sortBy(GridColumn.FLOW)));
    }

    private void copy() {
        if (editor.inGrid()) {
            editor.copy();
        } else if (shell.stage().getScene().getFocusOwner() instanceof TablePane) {
            exporter.copyTable();
        } else {
            exporter.copyPicture();
        }
    }

    private Menu view() {
        Menu view = new Menu("_View");
        for (PageGroup group : PageGroup.values()) {
            String shortcut = "Shortcut+" + (view.getItems().size() + 1);
            view.getItems()
                    .add(item(
                            group.title(),
                            shortcut,
                            () -> shell.page().set(group.after(shell.page().get()))));
        }
        CheckMenuItem dark = new CheckMenuItem("_Dark theme");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
        dark.selectedProperty().bindBidirectional(shell.workspace().dark());
        view.getItems().addAll(new SeparatorMenuItem(), item("Go to the _grid", "Shortcut+G", editor::goToGrid), dark);
        return view;
    }

    private Menu tools() {
        return new Menu(
                "_Tools",
                null,
                item("_Risk over a design life…", "", () -> RiskDialog.open(shell)),
                item("Probable _maximum precipitation…", "", () -> PmpDialog.open(shell)),
                new SeparatorMenuItem(),
                item("_Batch of stations…", "", () -> BatchDialog.open(shell)),
                item("_Experiment on a method…", "", () -> ExperimentDialog.open(shell)),
                item("Blank probability _paper…", "", () -> BlankPaperDialog.open(shell)));
    }

    private Menu help() {
        return new Menu(
                "_Help",
                null,
                item(
                        "_Manual",
                        "F1",
                        () -> Manual.show(shell, shell.page().get().manual())),
                item("_Keyboard and mouse", "", () -> HelpDialogs.keys(shell)),
                item("_About Freshet", "", () -> HelpDialogs.about(shell)));
    }

    private MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        item.setOnAction(event -> {
            editor.finishTyping();
            action.run();
        });
        return item;
    }
}
