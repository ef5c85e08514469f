package org.freshet.ui.view.record;

import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.GridRow;
import org.jspecify.annotations.Nullable;

/** A cell of the grid that holds a tick. */
final class TickCell extends TableCell<Integer, GridRow> {
    private final CheckBox box = new CheckBox();
    private final GridColumn column;

    TickCell(RecordGrid grid, GridColumn column) {
        this.column = column;
        getStyleClass().add("tick");
        box.setFocusTraversable(false);
        box.setOnAction(event -> grid.set(getIndex(), column, column.toggled(getItem())));
    }

    @Override
    protected void updateItem(@Nullable GridRow row, boolean empty) {
        super.updateItem(row, empty);
        if (row == null || (row.year().isEmpty() && row.flow().isEmpty())) {
            setGraphic(null);
        } else {
            box.setSelected(column.ticked(row));
            box.setAccessibleText(
                    (column == GridColumn.USE ? "Use row " : "Historic flood in row ") + (getIndex() + 1));
            setGraphic(box);
        }
    }
}
