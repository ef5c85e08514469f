package org.freshet.ui.view.record;

import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.freshet.extension.AddedYears;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.GridRow;
import org.jspecify.annotations.Nullable;

/** A cell of the grid that holds text. It shows why its text cannot be read, and edits like a spreadsheet's. */
final class GridCell extends TableCell<Integer, GridRow> {
    private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");
    private static final PseudoClass LEFT_OUT = PseudoClass.getPseudoClass("left-out");

    private static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");
    private static final PseudoClass ADDED = PseudoClass.getPseudoClass("added");

    private final RecordGrid grid;
    private final GridColumn column;
    private @Nullable TextField editor;
    private int editedRow;

    GridCell(RecordGrid grid, GridColumn column) {
        this.grid = grid;
        this.column = column;
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::onButton);
        addEventFilter(MouseEvent.MOUSE_RELEASED, this::onButton);
    }

    @Override
    protected void updateItem(@Nullable GridRow row, boolean empty) {
        super.updateItem(row, empty);
        boolean bad = row != null
                && !row.problem().isEmpty()
                && column == (row.badYear() ? GridColumn.YEAR : GridColumn.FLOW);
        String exclusion = row == null ? null : row.observation().exclusion();
        String caution = row == null ? "" : grid.grid().caution(row, column);
        boolean added = row != null && AddedYears.isAdded(row.observation());
        pseudoClassStateChanged(BAD, bad);
        pseudoClassStateChanged(LEFT_OUT, exclusion != null);
        pseudoClassStateChanged(DOUBTFUL, !caution.isEmpty());
        pseudoClassStateChanged(ADDED, added);
        String reason = bad && row != null ? row.problem() : caution.isEmpty() ? exclusion : caution;
        if (reason == null && added) {
            reason = "Added by record extension: estimated from another station, not observed.";
        }
        String tip = reason == null && row != null && column.compareTo(GridColumn.FLOW) > 0 ? column.text(row) : reason;
        setTooltip(tip == null || tip.isEmpty() ? null : new Tooltip(tip));
        setAccessibleHelp(reason);
        if (row == null || editor != null) {
            setText(null);
        } else if (column == GridColumn.YEAR && !caution.isEmpty()) {
            setText("year?");
        } else {
            setText(column == GridColumn.FLOW ? row.shownFlow() : column.text(row));
        }
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing() || editor != null) {
            return;
        }
        TextField field = new TextField(grid.takeFirstKeys().orElse(column.text(getItem())));
        field.setAccessibleText(getTableColumn().getText() + " of row " + (getIndex() + 1));
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        field.focusedProperty().addListener((property, had, has) -> {
            // Turning to another program is not leaving the cell.
            if (!has && getScene() != null && getScene().getFocusOwner() != field) {
                close(true);
            }
        });
        editor = field;
        editedRow = getIndex();
        setText(null);
        setGraphic(field);
        field.applyCss();
        field.requestFocus();
        field.end();
    }

    // JavaFX cancels an edit on a click elsewhere or a scroll, where a spreadsheet keeps what was typed.
    @Override
    public void cancelEdit() {
        super.cancelEdit();
        close(true);
    }

    // JavaFX opens the editor at one click on a selected cell, and what is typed next is then added to the old flow.
    private void onButton(MouseEvent click) {
        boolean plain = click.getButton() == MouseButton.PRIMARY && !click.isShiftDown() && !click.isShortcutDown();
        if (plain && click.getClickCount() == 1 && isSelected() && editor == null) {
            grid.requestFocus();
            grid.goTo(getIndex(), column);
            click.consume();
        }
    }

    private void onKey(KeyEvent key) {
        KeyCode code = key.getCode();
        if (code == KeyCode.ESCAPE) {
            close(false);
            key.consume();
        } else if (code == KeyCode.ENTER || code == KeyCode.TAB || code == KeyCode.UP || code == KeyCode.DOWN) {
            String typed = editor == null ? "" : editor.getText();
            if (close(true) || column != GridColumn.DATE) {
                grid.moveOn(key);
            } else {
                // A row has no place for a date that cannot be read, so the text stays in the editor.
                grid.type(new RecordGrid.Place(editedRow, column), typed);
            }
            key.consume();
        }
    }

    /** False if the text was refused. */
    private boolean close(boolean keep) {
        TextField field = editor;
        if (field == null) {
            return true;
        }
        editor = null;
        if (field.isFocused()) {
            grid.requestFocus();
        }
        grid.edit(-1, null);
        setGraphic(null);
        updateItem(getItem(), isEmpty());
        return !keep || grid.set(editedRow, column, field.getText());
    }
}
