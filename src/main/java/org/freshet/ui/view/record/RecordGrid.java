package org.freshet.ui.view.record;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.freshet.message.Refusal;
import org.freshet.study.Study;
import org.freshet.ui.model.Grid;
import org.freshet.ui.model.Grid.CellText;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.GridRow;
import org.freshet.ui.model.Workspace;

/** The data-entry grid. Its items are row numbers, so that an edit leaves the selection and the scroll alone. */
public final class RecordGrid extends TableView<Integer> {
    private static final List<GridColumn> COLUMNS = List.of(GridColumn.values());
    private static final int SPARE_ROWS = 1;
    private static final int SELECTED_BY_CELL = 60;

    private final Workspace workspace;
    private final ObjectProperty<Grid> grid;
    private String firstKeys = "";
    private boolean syncing;
    private boolean leaving;

    /** A cell's place. */
    public record Place(int row, GridColumn column) {}

    RecordGrid(Workspace workspace) {
        this.workspace = workspace;
        grid = new SimpleObjectProperty<>(new Grid(workspace.study()));
        setId("grid");
        setAccessibleText("The record, one year a row. Type to edit; Control Tab leaves the grid.");
        getStyleClass().addAll(Styles.BORDERED, "figures", "record");
        setEditable(true);
        widthProperty().addListener(change -> GridWidths.spread(this));
        COLUMNS.forEach(column -> getColumns().add(tableColumn(column)));
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        getSelectionModel().getSelectedIndices().addListener((InvalidationListener) change -> shareSelection());
        workspace.selection().addListener((property, before, after) -> followSelection(after));
        setSortPolicy(table -> sortByHeading());
        addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        addEventHandler(KeyEvent.KEY_TYPED, this::onTyped);
        workspace.follow(this::show);
    }

    public Grid grid() {
        return grid.get();
    }

    /** The selected cells, row by row. */
    public List<Place> selectedCells() {
        return getSelectionModel().getSelectedCells().stream()
                .filter(cell -> cell.getRow() >= 0 && cell.getColumn() >= 0)
                .map(cell -> new Place(cell.getRow(), COLUMNS.get(cell.getColumn())))
                .sorted(Comparator.comparingInt(Place::row).thenComparing(Place::column))
                .toList();
    }

    /** Makes an edit, or says in the status bar why it cannot be made. */
    public void change(Function<Grid, Study> edit) {
        try {
            workspace.edit(study -> edit.apply(grid()));
        } catch (Refusal refusal) {
            workspace.status().set(Refusal.explain(refusal));
        }
    }

    /** Empties the selected cells that hold text. */
    public void clearSelectedCells() {
        List<CellText> cleared = selectedCells().stream()
                .filter(cell -> !cell.column().isTick())
                .map(cell -> new CellText(cell.row(), cell.column(), ""))
                .toList();
        change(rows -> rows.set(cleared));
    }

    /** Puts the cursor in a cell. */
    public void goTo(int row, GridColumn column) {
        getSelectionModel().clearAndSelect(row, getColumns().get(column.position()));
        reveal(row);
    }

    void set(int row, GridColumn column, String text) {
        change(rows -> rows.set(List.of(new CellText(row, column, text))));
    }

    /** What was typed to start the edit that is opening. */
    Optional<String> takeFirstKeys() {
        Optional<String> keys = Optional.of(firstKeys).filter(text -> !text.isEmpty());
        firstKeys = "";
        return keys;
    }

    /** Enter goes down, and Tab across the year and the flow and on to the next row; Shift goes back. */
    void moveOn(KeyEvent key) {
        Place place = cursor();
        int step = key.isShiftDown() || key.getCode() == KeyCode.UP ? -1 : 1;
        int row = place.row() + step;
        GridColumn column = place.column();
        if (key.getCode() == KeyCode.TAB) {
            boolean wraps = step > 0 ? column.compareTo(GridColumn.FLOW) >= 0 : column.compareTo(GridColumn.YEAR) <= 0;
            row = wraps ? row : place.row();
            column = wraps ? (step > 0 ? GridColumn.YEAR : GridColumn.FLOW) : COLUMNS.get(column.position() + step);
        }
        if (key.getCode() == KeyCode.TAB && key.isControlDown()) {
            leave(key.isShiftDown());
        } else if (row >= 0 && row < getItems().size()) {
            goTo(row, column);
        } else if (key.getCode() == KeyCode.TAB) {
            leave(key.isShiftDown());
        }
    }

    // JavaFX 21 has no call that moves the keyboard on, so the table is handed a Tab that the grid lets through.
    private void leave(boolean backwards) {
        leaving = true;
        try {
            fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
        } finally {
            leaving = false;
        }
    }

    private Place cursor() {
        TablePosition<?, ?> cell = getFocusModel().getFocusedCell();
        return new Place(
                Math.max(0, cell.getRow()), cell.getColumn() < 0 ? GridColumn.YEAR : COLUMNS.get(cell.getColumn()));
    }

    private TableColumn<Integer, GridRow> tableColumn(GridColumn column) {
        TableColumn<Integer, GridRow> shown = new TableColumn<>(column.title());
        shown.setCellValueFactory(row -> grid.map(rows -> rows.row(row.getValue())));
        shown.setCellFactory(unused -> column.isTick() ? new TickCell(this, column) : new GridCell(this, column));
        shown.setEditable(!column.isTick());
        shown.setSortable(!column.isTick());
        shown.setReorderable(false);
        shown.setResizable(false);
        if (column == GridColumn.YEAR || column == GridColumn.FLOW) {
            shown.getStyleClass().add("numeric");
        }
        return shown;
    }

    private void show(Study study) {
        grid.set(new Grid(study));
        setMinWidth(GridWidths.fit(this, grid()));
        GridWidths.spread(this);
        int wanted = grid().size() + SPARE_ROWS;
        if (getItems().size() > wanted) {
            getItems().remove(wanted, getItems().size());
        } else {
            getItems().addAll(IntStream.range(getItems().size(), wanted).boxed().toList());
        }
        if (!syncing) {
            getSortOrder().clear();
        }
        shareSelection();
    }

    private boolean sortByHeading() {
        if (!getSortOrder().isEmpty()) {
            TableColumn<Integer, ?> heading = getSortOrder().get(0);
            boolean ascending = heading.getSortType() == TableColumn.SortType.ASCENDING;
            quietly(() -> change(rows -> rows.sort(COLUMNS.get(getColumns().indexOf(heading)), ascending)));
            shareSelection();
        }
        return true;
    }

    private void onKey(KeyEvent key) {
        boolean command = key.getCode() != KeyCode.TAB && (key.isShortcutDown() || key.isControlDown());
        if (key.getTarget() != this || leaving || command || key.isAltDown() || key.isMetaDown()) {
            return;
        }
        Place place = cursor();
        switch (key.getCode()) {
            case ENTER, TAB -> moveOn(key);
            case DELETE, BACK_SPACE -> clearSelectedCells();
            case SPACE -> {
                GridColumn tick = place.column().isTick() ? place.column() : GridColumn.USE;
                if (place.row() < grid().size()) {
                    set(place.row(), tick, tick.toggled(grid().row(place.row())));
                }
            }
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void onTyped(KeyEvent key) {
        String typed = key.getCharacter();
        Place place = cursor();
        boolean printable = !typed.isBlank() && !Character.isISOControl(typed.charAt(0));
        // With no cell selected, a stray key must not write over the first year.
        boolean aimed = !getSelectionModel().isEmpty() || grid().size() == 0;
        if (key.getTarget() == this
                && printable
                && aimed
                && !key.isShortcutDown()
                && !key.isAltDown()
                && !place.column().isTick()) {
            goTo(place.row(), place.column());
            layout();
            firstKeys = typed;
            edit(place.row(), getColumns().get(place.column().position()));
            key.consume();
        }
    }

    private void shareSelection() {
        quietly(() -> workspace
                .selection()
                .set(grid().observationsIn(getSelectionModel().getSelectedIndices())));
    }

    private void followSelection(Set<Integer> observations) {
        quietly(() -> {
            List<Integer> rows = grid().rowsOf(observations);
            getSelectionModel().clearSelection();
            if (rows.size() > SELECTED_BY_CELL) {
                // Cell by cell, JavaFX takes many seconds over a few thousand rows.
                getSelectionModel()
                        .selectIndices(
                                rows.get(0),
                                rows.stream().skip(1).mapToInt(row -> row).toArray());
            } else {
                for (int row : rows) {
                    getSelectionModel().select(row, getColumns().get(GridColumn.YEAR.position()));
                    getSelectionModel().select(row, getColumns().get(GridColumn.FLOW.position()));
                }
            }
            rows.stream().findFirst().ifPresent(this::reveal);
        });
    }

    /** Runs a change of one side of the shared selection without the other side answering it. */
    private void quietly(Runnable change) {
        if (!syncing) {
            syncing = true;
            try {
                change.run();
            } finally {
                syncing = false;
            }
        }
    }

    // TableView.scrollTo would put the row at the top even when it is already in view.
    private void reveal(int row) {
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            layout();
            flow.scrollTo(row);
        }
    }
}
