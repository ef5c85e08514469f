package org.freshet.ui.view.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TableView.TableViewSelectionModel;
import org.jspecify.annotations.Nullable;

/** The selected cells of the grid. JavaFX's own model takes time in the square of the rows to let them go. */
@SuppressWarnings("rawtypes") // JavaFX declares its list of cells so.
final class GridSelection extends TableViewSelectionModel<Integer> {
    /** Under this key JavaFX keeps the cell from which Shift extends a selection. */
    private static final String ANCHOR = "anchor";

    private final TableView<Integer> table;
    private final ObservableList<TablePosition> cells = FXCollections.observableArrayList();
    private final Map<TableColumn<?, ?>, BitSet> rowsByColumn = new HashMap<>();

    GridSelection(TableView<Integer> table) {
        super(table);
        this.table = table;
        setCellSelectionEnabled(true);
        setSelectionMode(SelectionMode.MULTIPLE);
    }

    List<Integer> rows() {
        BitSet rows = new BitSet();
        rowsByColumn.values().forEach(rows::or);
        return rows.stream().boxed().toList();
    }

    /** Adds these columns of these rows in one step, and puts the cursor on the last. */
    void add(IntStream rows, List<? extends TableColumn<Integer, ?>> columns) {
        List<TablePosition> added = new ArrayList<>();
        rows.filter(row -> row >= 0 && row < getItemCount()).forEachOrdered(row -> {
            for (TableColumn<Integer, ?> column : columns) {
                if (!isSelected(row, column)) {
                    rowsOf(column).set(row);
                    added.add(new TablePosition<>(table, row, column));
                }
            }
        });
        cells.addAll(added);
        if (!added.isEmpty()) {
            moveCursor(added.get(added.size() - 1).getRow(), columns.get(columns.size() - 1));
        }
    }

    /** Lets go of the cells that are no longer in the grid. */
    void prune() {
        remove(cell -> cell.getRow() >= getItemCount() || !cell.getTableColumn().isVisible());
    }

    @Override
    public ObservableList<TablePosition> getSelectedCells() {
        return cells;
    }

    @Override
    public boolean isEmpty() {
        return cells.isEmpty();
    }

    /** No row is selected as a whole. */
    @Override
    public boolean isSelected(int row, @Nullable TableColumn<Integer, ?> column) {
        return row >= 0 && column != null && rowsOf(column).get(row);
    }

    @Override
    public void select(int row) {
        select(row, null);
    }

    @Override
    public void select(int row, @Nullable TableColumn<Integer, ?> column) {
        add(IntStream.of(row), column == null ? table.getVisibleLeafColumns() : List.of(column));
        if (isSelected(row, column)) {
            moveCursor(row, Objects.requireNonNull(column));
        }
    }

    @Override
    public void clearAndSelect(int row) {
        clearAndSelect(row, null);
    }

    @Override
    public void clearAndSelect(int row, @Nullable TableColumn<Integer, ?> column) {
        if (row >= 0 && row < getItemCount()) {
            table.getProperties().remove(ANCHOR);
            clearSelection();
            select(row, column);
        }
    }

    @Override
    public void selectAll() {
        clearSelection();
        add(IntStream.range(0, getItemCount()), table.getVisibleLeafColumns());
    }

    @Override
    public void selectRange(int fromRow, TableColumnBase<Integer, ?> from, int toRow, TableColumnBase<Integer, ?> to) {
        List<TableColumn<Integer, ?>> shown = table.getVisibleLeafColumns();
        int first = Math.max(0, shown.indexOf(from));
        int last = Math.max(0, shown.indexOf(to));
        add(
                IntStream.rangeClosed(Math.min(fromRow, toRow), Math.max(fromRow, toRow)),
                shown.subList(Math.min(first, last), Math.max(first, last) + 1));
        select(toRow, shown.get(last));
    }

    @Override
    public void clearSelection() {
        rowsByColumn.clear();
        cells.clear();
    }

    @Override
    public void clearSelection(int row, @Nullable TableColumn<Integer, ?> column) {
        remove(cell -> cell.getRow() == row && (column == null || column.equals(cell.getTableColumn())));
    }

    @Override
    public void selectLeftCell() {
        step(0, -1);
    }

    @Override
    public void selectRightCell() {
        step(0, 1);
    }

    @Override
    public void selectAboveCell() {
        step(-1, 0);
    }

    @Override
    public void selectBelowCell() {
        step(1, 0);
    }

    private void step(int down, int right) {
        TablePosition<?, ?> cursor = table.getFocusModel().getFocusedCell();
        TableColumn<Integer, ?> column = table.getVisibleLeafColumn(Math.max(0, cursor.getColumn()) + right);
        if (column != null) {
            select(cursor.getRow() + down, column);
        }
    }

    private void remove(Predicate<TablePosition> gone) {
        if (cells.stream().anyMatch(gone)) {
            cells.stream()
                    .filter(gone)
                    .forEach(cell -> rowsOf(cell.getTableColumn()).clear(cell.getRow()));
            cells.setAll(cells.stream().filter(gone.negate()).toList());
        }
    }

    private void moveCursor(int row, TableColumn<Integer, ?> column) {
        setSelectedIndex(row);
        table.getFocusModel().focus(row, column);
    }

    private BitSet rowsOf(TableColumn<?, ?> column) {
        return rowsByColumn.computeIfAbsent(column, unused -> new BitSet());
    }
}
