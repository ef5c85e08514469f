package org.freshet.ui.view.reading;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.SourceTable;
import org.freshet.ui.view.controls.TextWidth;
import org.jspecify.annotations.Nullable;

/** A whole source as cells, with its marks. Only the cells in view are ever cut out. */
final class SourceGrid extends TableView<Integer> {
    /** JavaFX builds a heading for every column, in view or not. */
    static final int MOST_COLUMNS = 200;

    private static final int ROWS_MEASURED = 40;
    private static final int LONGEST_CELL = 200;
    private static final double NARROWEST = 76;
    private static final double WIDEST = 170;

    private @Nullable SourceTable table;
    private ReadOptions marks = ReadOptions.USUAL;

    SourceGrid() {
        setId("source-grid");
        setAccessibleText("The source. Select a cell, then mark its row or its column.");
        getStyleClass().addAll("figures", "record");
        getSelectionModel().setCellSelectionEnabled(true);
        setPlaceholder(new Label());
        setSortPolicy(unsorted -> false);
    }

    /** From 1; 0 if no cell is selected. */
    int row() {
        return getSelectionModel().getSelectedIndex() + 1;
    }

    /** From 1; 0 among the rows' numbers or if no cell is selected. */
    int column() {
        return getSelectionModel().getSelectedCells().stream()
                .mapToInt(cell -> cell.getColumn())
                .filter(column -> column > 0)
                .findFirst()
                .orElse(0);
    }

    void show(SourceTable shown) {
        int row = Math.max(1, row());
        int column = Math.max(1, column());
        int columns = Math.min(shown.columns(), MOST_COLUMNS);
        table = shown;
        if (getItems().size() != shown.rows()) {
            setItems(FXCollections.observableList(numbers(shown.rows())));
        }
        getColumns()
                .remove(Math.min(columns + 1, getColumns().size()), getColumns().size());
        getColumns()
                .addAll(IntStream.rangeClosed(getColumns().size(), columns)
                        .mapToObj(this::newColumn)
                        .toList());
        int step = Math.max(1, shown.rows() / ROWS_MEASURED);
        for (int at = 1; at <= columns; at++) {
            int each = at;
            double width = TextWidth.ofCells(IntStream.iterate(shown.rows(), line -> line > 0, line -> line - step)
                    .mapToObj(line -> text(line, each)));
            TextWidth.give(getColumns().get(at), Math.max(NARROWEST, Math.min(columns == 1 ? 600 : WIDEST, width)));
        }
        TextWidth.give(getColumns().get(0), 20 + TextWidth.ofCells(Stream.of(String.valueOf(shown.rows()))));
        if (columns > 0) {
            getSelectionModel()
                    .clearAndSelect(
                            Math.min(row, shown.rows()) - 1, getColumns().get(Math.min(column, columns)));
        }
        mark(marks);
    }

    void mark(ReadOptions options) {
        marks = options;
        for (int at = 1; at < getColumns().size(); at++) {
            String role = Marks.of(options, at);
            getColumns().get(at).setText(role.isEmpty() ? String.valueOf(at) : at + ": " + role);
        }
        refresh();
    }

    private String text(int row, int column) {
        String text = column == 0 ? String.valueOf(row) : table == null ? "" : table.cell(row, column);
        return text.substring(0, Math.min(text.length(), LONGEST_CELL));
    }

    private TableColumn<Integer, String> newColumn(int at) {
        TableColumn<Integer, String> column = new TableColumn<>(at == 0 ? "Row" : "");
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text(cell.getValue(), at)));
        column.setCellFactory(owner -> new MarkedCell(at));
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    /** A million rows cost nothing, since none is stored. */
    private static List<Integer> numbers(int rows) {
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return index + 1;
            }

            @Override
            public int size() {
                return rows;
            }
        };
    }

    /** Pale outside the marked rows, and tinted where a marked column crosses them. */
    private final class MarkedCell extends TableCell<Integer, String> {
        private final int column;

        MarkedCell(int column) {
            this.column = column;
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(text);
            restyle();
        }

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            restyle();
        }

        private void restyle() {
            ReadOptions.Rows rows = marks.rows();
            int row = getIndex() + 1;
            boolean inside = !isEmpty() && (rows == null || (row >= rows.first() && row <= rows.last()));
            boolean marked =
                    column == 0 ? rows != null : !Marks.of(marks, column).isEmpty();
            pseudoClassStateChanged(PseudoClass.getPseudoClass("left-out"), !inside || column == 0);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("marked"), inside && marked);
        }
    }
}
