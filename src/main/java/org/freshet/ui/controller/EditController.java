package org.freshet.ui.controller;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.freshet.export.TableText;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.PastedBlock;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Entry;
import org.freshet.ui.view.record.RecordGrid;
import org.freshet.ui.view.record.RecordGrid.Place;

/** The Edit menu's work on the grid. */
public final class EditController {
    private final Shell shell;
    private final RecordGrid grid;
    private final OpenController opener;

    public EditController(Shell shell, RecordGrid grid, OpenController opener) {
        this.shell = shell;
        this.grid = grid;
        this.opener = opener;
    }

    /** Pastes at the grid's selection while the user is working in its rows; otherwise as a new record. */
    public void paste() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        List<Place> cells = grid.selectedCells();
        boolean everyRow = grid.grid().size() > 1
                && selectedRows().size() >= grid.grid().size()
                && cells.size() > grid.grid().size();
        if (!inGrid()
                || cells.isEmpty()
                || everyRow
                || shell.workspace().study().blank()
                || !clipboard.hasString()
                || clipboard.hasFiles()) {
            pasteRecord();
            return;
        }
        Place corner = cells.get(0);
        PastedBlock block = new PastedBlock(clipboard.getString());
        if (block.standsAlone(corner.column())) {
            pasteRecord();
        } else {
            grid.change(rows -> rows.set(block.cellsFrom(corner.row(), corner.column(), grid::shows)));
        }
    }

    /** Several lines pasted while a one-line field has the keyboard are a record, not that field's text. */
    public void divertPaste(KeyEvent key) {
        if (key.getTarget() instanceof TextField && key.isShortcutDown() && key.getCode() == KeyCode.V) {
            String text = Clipboard.getSystemClipboard().getString();
            if (text != null && text.strip().lines().count() > 1) {
                key.consume();
                if (grid.getEditingCell() != null) {
                    grid.requestFocus();
                }
                paste();
            }
        }
    }

    public void pasteRecord() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        List<Path> files = clipboard.hasFiles()
                ? clipboard.getFiles().stream().map(File::toPath).toList()
                : List.of();
        opener.take(files, clipboard.getString());
    }

    /** Whether the keyboard is in the grid, so that Copy means its cells. */
    public boolean inGrid() {
        return shell.stage().getScene().getFocusOwner() == grid;
    }

    public void copy() {
        Map<Integer, StringJoiner> lines = new TreeMap<>();
        for (Place cell : grid.selectedCells()) {
            String text = cell.column().text(grid.grid().row(cell.row()));
            boolean number = text.matches("-[\\d.]+");
            lines.computeIfAbsent(cell.row(), row -> new StringJoiner("\t", "", "\n"))
                    .add(number ? text : TableText.inert(text));
        }
        if (!lines.isEmpty()) {
            String text = lines.values().stream().map(StringJoiner::toString).collect(Collectors.joining());
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        }
    }

    public void cut() {
        if (inGrid()) {
            copy();
            grid.clearSelectedCells();
        }
    }

    public void insertRow() {
        selectedRows().stream().min(Integer::compare).ifPresent(row -> {
            grid.change(rows -> rows.insert(row));
            grid.goTo(row, GridColumn.YEAR);
        });
    }

    public void deleteRows() {
        Set<Integer> doomed = selectedRows();
        doomed.stream().min(Integer::compare).ifPresent(first -> {
            grid.change(rows -> rows.delete(doomed));
            grid.goTo(Math.min(first, grid.grid().size()), GridColumn.YEAR);
        });
    }

    public void sortBy(GridColumn column) {
        grid.change(rows -> rows.sort(column, true));
    }

    /** Applies what is still being typed in a cell or a field, so that a command acts on what the user sees. */
    public void finishTyping() {
        if (grid.getEditingCell() != null) {
            grid.edit(-1, null);
        } else if (shell.stage().getScene().getFocusOwner() instanceof TextField field
                && field.getParent() instanceof Entry entry) {
            entry.commit();
        }
    }

    public void goToGrid() {
        grid.requestFocus();
        if (grid.selectedCells().isEmpty()) {
            grid.goTo(0, GridColumn.YEAR);
        }
    }

    /** Gives the grid its own small menu. */
    public void offer(MenuItem... items) {
        ContextMenu menu = new ContextMenu(items);
        menu.getItems().addAll(new SeparatorMenuItem(), grid.columnsMenu());
        grid.setContextMenu(menu);
    }

    private Set<Integer> selectedRows() {
        return grid.selectedCells().stream().map(Place::row).collect(Collectors.toSet());
    }
}
