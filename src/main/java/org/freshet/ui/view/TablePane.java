package org.freshet.ui.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.freshet.export.Table;

/** Shows a {@link Table}, read-only. */
public final class TablePane extends TableView<List<Table.Cell>> {
    private static final double LETTER = 6.2;
    private static final double PADDING = 15;
    private static final double SCROLL_BAR = 14;

    private List<String> headings = List.of();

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
            getColumns().get(at).setMinWidth(widestCell(table, at) * LETTER + PADDING);
        }
        spread();
        getItems().setAll(table.rows());
    }

    // JavaFX's own way of filling the width takes away the scroll bar, and so hides the columns that do not fit.
    private void spread() {
        double needed =
                getColumns().stream().mapToDouble(TableColumn::getMinWidth).sum();
        double spare =
                Math.max(0, getWidth() - SCROLL_BAR - needed) / getColumns().size();
        getColumns().forEach(column -> column.setPrefWidth(Math.floor(column.getMinWidth() + spare)));
    }

    private static int widestCell(Table table, int at) {
        int widest = table.rows().stream()
                .mapToInt(row -> row.get(at).text().length())
                .max()
                .orElse(0);
        return Math.max(widest, table.headings().get(at).length());
    }

    private static TableColumn<List<Table.Cell>, String> column(Table table, int at) {
        TableColumn<List<Table.Cell>, String> column =
                new TableColumn<>(table.headings().get(at));
        column.setCellValueFactory(row -> new ReadOnlyStringWrapper(
                at < row.getValue().size() ? row.getValue().get(at).text() : ""));
        column.setSortable(false);
        column.setReorderable(false);
        if (table.numeric(at)) {
            column.getStyleClass().add("numeric");
        }
        return column;
    }
}
