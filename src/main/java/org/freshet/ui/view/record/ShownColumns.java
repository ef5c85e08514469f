package org.freshet.ui.view.record;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import org.freshet.ui.model.GridColumn;

/** Which columns the grid shows: those that the record fills, and those that the user has asked for. */
final class ShownColumns {
    private final RecordGrid table;
    private final Set<GridColumn> asked = EnumSet.noneOf(GridColumn.class);
    private String record = "";

    ShownColumns(RecordGrid table) {
        this.table = table;
        table.setTableMenuButtonVisible(true);
        table.skinProperty().addListener(change -> takeOverCornerButton());
    }

    /** Follows the rows. What was asked for one record is not kept for the next. */
    void show(String recordName) {
        if (!recordName.equals(record)) {
            record = recordName;
            asked.clear();
        }
        for (GridColumn column : GridColumn.values()) {
            table.tableColumn(column)
                    .setVisible(asked.contains(column) || table.grid().fills(column));
        }
        table.setMinWidth(GridWidths.fit(table, table.grid()));
        GridWidths.spread(table);
    }

    void ask(GridColumn column, boolean wanted) {
        if (column.isOptional() && (wanted ? asked.add(column) : asked.remove(column))) {
            show(record);
        }
    }

    Menu menu() {
        Menu menu = new Menu("Columns");
        menu.getItems().setAll(items());
        menu.setOnShowing(event -> menu.getItems().setAll(items()));
        return menu;
    }

    private List<MenuItem> items() {
        return Stream.of(GridColumn.values())
                .filter(GridColumn::isOptional)
                .map(this::item)
                .toList();
    }

    private MenuItem item(GridColumn column) {
        CheckMenuItem item = new CheckMenuItem(column == GridColumn.HISTORIC ? "Historic" : column.title());
        item.setSelected(table.shows(column));
        item.setDisable(table.grid().fills(column));
        item.setOnAction(event -> ask(column, item.isSelected()));
        return item;
    }

    // JavaFX's own menu would let the years and flows be hidden.
    private void takeOverCornerButton() {
        Node corner = table.lookup(".show-hide-columns-button");
        if (corner != null) {
            Tooltip.install(corner, new Tooltip("More columns: date, flags, cause, historic"));
            ContextMenu menu = new ContextMenu();
            corner.setOnMousePressed(press -> {
                menu.getItems().setAll(items());
                menu.show(corner, Side.BOTTOM, 0, 0);
                press.consume();
            });
        }
    }
}
