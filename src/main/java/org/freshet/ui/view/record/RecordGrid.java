package org.freshet.ui.view.record;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.freshet.message.Refusal;
import org.freshet.series.QuantityKind;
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

    private final Workspace workspace;
    private final ObjectProperty<Grid> grid;
    private final ShownColumns shownColumns;
    private final GridSelection selection = new GridSelection(this);
    private String firstKeys = "";

    /** Where a run of Tabs along a row began, and where it has come to. */
    private List<Place> tabbed = List.of();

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
        getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("/org/freshet/ui/grid.css"))
                        .toExternalForm());
        setEditable(true);
        widthProperty().addListener(change -> GridWidths.spread(this));
        COLUMNS.forEach(column -> getColumns().add(newColumn(column)));
        shownColumns = new ShownColumns(this);
        setSelectionModel(selection);
        selection.getSelectedCells().addListener((InvalidationListener) change -> shareSelection());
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
                .filter(cell -> cell.getTableColumn().isVisible())
                .map(cell -> new Place(cell.getRow(), columnOf(cell)))
                .sorted(Comparator.comparingInt(Place::row).thenComparing(Place::column))
                .toList();
    }

    public boolean shows(GridColumn column) {
        return tableColumn(column).isVisible();
    }

    /** A menu of the columns that are shown only on request while they are empty. */
    public Menu columnsMenu() {
        return shownColumns.menu();
    }

    /** Makes an edit, or says in the status bar why it cannot be made. */
    public void change(Function<Grid, Study> edit) {
        made(edit);
    }

    private boolean made(Function<Grid, Study> edit) {
        try {
            workspace.edit(study -> edit.apply(grid()));
            return true;
        } catch (Refusal refusal) {
            workspace.status().set(Refusal.explain(refusal));
            return false;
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

    /** Puts the cursor in a cell, whose column then stays on show. */
    public void goTo(int row, GridColumn column) {
        shownColumns.ask(column, true);
        getSelectionModel().clearAndSelect(row, tableColumn(column));
        reveal(row);
    }

    /** Whether the cell took the text. */
    boolean set(int row, GridColumn column, String text) {
        boolean taken = made(rows -> rows.set(List.of(new CellText(row, column, text))));
        String caution = grid().caution(grid().row(row), GridColumn.YEAR);
        if (taken && !caution.isEmpty()) {
            workspace.status().set(caution);
        }
        return taken;
    }

    /** Opens a cell's editor with this text in it. */
    void type(Place place, String text) {
        goTo(place.row(), place.column());
        layout();
        firstKeys = text;
        edit(place.row(), tableColumn(place.column()));
    }

    TableColumn<Integer, ?> tableColumn(GridColumn column) {
        return getColumns().get(column.position());
    }

    /** What was typed to start the edit that is opening. */
    Optional<String> takeFirstKeys() {
        Optional<String> keys = Optional.of(firstKeys).filter(text -> !text.isEmpty());
        firstKeys = "";
        return keys;
    }

    /**
     * Tab goes across from the year to the flow and on to the next row. Enter goes down, to the column where the Tabs
     * began. Shift goes back.
     */
    void moveOn(KeyEvent key) {
        Place place = cursor();
        Place began = tabbed.lastIndexOf(place) == 1 ? tabbed.get(0) : place;
        int step = key.isShiftDown() || key.getCode() == KeyCode.UP ? -1 : 1;
        int row = place.row() + step;
        GridColumn column = key.getCode() == KeyCode.ENTER ? began.column() : place.column();
        if (key.getCode() == KeyCode.TAB) {
            boolean wraps = step > 0 ? column.compareTo(GridColumn.FLOW) >= 0 : column.compareTo(GridColumn.YEAR) <= 0;
            List<GridColumn> shown = COLUMNS.stream().filter(this::shows).toList();
            row = wraps ? row : place.row();
            column = wraps ? (step > 0 ? GridColumn.YEAR : GridColumn.FLOW) : shown.get(shown.indexOf(column) + step);
        }
        tabbed = row == place.row() ? List.of(began, new Place(row, column)) : List.of();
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
        return new Place(Math.max(0, cell.getRow()), columnOf(cell));
    }

    private GridColumn columnOf(TablePosition<?, ?> cell) {
        TableColumn<?, ?> column = cell.getTableColumn();
        return column == null || !column.isVisible()
                ? GridColumn.YEAR
                : COLUMNS.get(getColumns().indexOf(column));
    }

    private TableColumn<Integer, GridRow> newColumn(GridColumn column) {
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
        boolean hadYears = grid().hasYears();
        grid.set(new Grid(study));
        shownColumns.show(study.series().name());
        QuantityKind kind = study.series().kind();
        tableColumn(GridColumn.FLOW).setText(kind == QuantityKind.OTHER ? "Value" : kind.title());
        if (hadYears != grid().hasYears()) {
            // Rows that have not changed gain or lose their caution.
            refresh();
        }
        int wanted = grid().size() + SPARE_ROWS;
        if (getItems().size() > wanted) {
            getItems().remove(wanted, getItems().size());
        } else {
            getItems().addAll(IntStream.range(getItems().size(), wanted).boxed().toList());
        }
        selection.prune();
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
        boolean toEnd = key.getCode() == KeyCode.HOME || key.getCode() == KeyCode.END;
        if (key.getTarget() == this && toEnd && key.isShortcutDown() && key.isShiftDown()) {
            // JavaFX would add the cells one at a time, and redraw the plot's selection for each.
            TableColumn<Integer, ?> column = tableColumn(cursor().column());
            int end = key.getCode() == KeyCode.HOME ? 0 : getItems().size() - 1;
            selection.selectRange(cursor().row(), column, end, column);
            reveal(end);
            key.consume();
        }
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
            type(place, typed);
            key.consume();
        }
    }

    private void shareSelection() {
        quietly(() -> workspace.selection().set(grid().observationsIn(selection.rows())));
    }

    private void followSelection(Set<Integer> observations) {
        quietly(() -> {
            List<Integer> rows = grid().rowsOf(observations);
            selection.clearSelection();
            selection.add(
                    rows.stream().mapToInt(row -> row),
                    List.of(tableColumn(GridColumn.YEAR), tableColumn(GridColumn.FLOW)));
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
