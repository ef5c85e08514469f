package org.freshet.ui.view.controls;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.freshet.export.Table;

/** Shows a {@link Table}, read-only. Rows change in place, since new items would make JavaFX build every cell anew. */
public final class TablePane extends TableView<ObjectProperty<List<Table.Cell>>> {
    private static final double SCROLL_BAR = 14;

    private List<String> headings = List.of();
    private List<String> expendable = List.of();

    public TablePane() {
        getStyleClass().addAll(Styles.STRIPED, "figures");
        widthProperty().addListener(change -> spread());
        setPlaceholder(new Label());
    }

    public void show(Table table) {
        setAccessibleText(table.title());
        if (!table.headings().equals(headings)) {
            headings = table.headings();
            getItems().clear();
            getColumns()
                    .setAll(IntStream.range(0, headings.size())
                            .mapToObj(at -> column(table, at))
                            .toList());
        }
        for (int at = 0; at < headings.size(); at++) {
            getColumns().get(at).setMinWidth(width(table, at));
        }
        spread();
        List<List<Table.Cell>> rows = table.rows();
        if (rows.size() == getItems().size()) {
            IntStream.range(0, rows.size()).forEach(row -> getItems().get(row).set(rows.get(row)));
        } else {
            getItems().setAll(rows.stream().map(SimpleObjectProperty::new).toList());
        }
    }

    /** Names, by how their headings start, the columns to hide in turn when there is no room for all. */
    public void spare(String... starts) {
        expendable = List.of(starts);
    }

    /** The width at which every column is in view. */
    public double neededWidth() {
        return getColumns().stream().mapToDouble(TableColumn::getMinWidth).sum() + SCROLL_BAR;
    }

    // JavaFX's own way of filling the width takes away the scroll bar, and so hides the columns that do not fit.
    private void spread() {
        double width = neededWidth();
        Set<TableColumn<?, ?>> hidden = new HashSet<>();
        for (String start : expendable) {
            for (TableColumn<?, ?> column : getColumns()) {
                if (getWidth() > 0 && width > getWidth() && column.getText().startsWith(start) && hidden.add(column)) {
                    width -= column.getMinWidth();
                }
            }
        }
        double spare = Math.max(0, getWidth() - width) / (getColumns().size() - hidden.size());
        for (TableColumn<?, ?> column : getColumns()) {
            column.setVisible(!hidden.contains(column));
            TextWidth.give(column, column.getMinWidth() + spare);
        }
    }

    private static double width(Table table, int at) {
        return Math.max(
                TextWidth.ofHeading(table.headings().get(at)),
                TextWidth.ofCells(table.rows().stream().map(row -> row.get(at).text())));
    }

    private static TableColumn<ObjectProperty<List<Table.Cell>>, String> column(Table table, int at) {
        TableColumn<ObjectProperty<List<Table.Cell>>, String> column =
                new TableColumn<>(table.headings().get(at));
        column.setCellValueFactory(row ->
                row.getValue().map(cells -> at < cells.size() ? cells.get(at).text() : ""));
        column.setSortable(false);
        column.setReorderable(false);
        if (table.numeric(at)) {
            column.getStyleClass().add("numeric");
        }
        return column;
    }
}
