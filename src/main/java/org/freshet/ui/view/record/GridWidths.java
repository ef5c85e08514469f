package org.freshet.ui.view.record;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.freshet.ui.model.Grid;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.GridRow;
import org.freshet.ui.view.controls.TextWidth;

/** Sizes the grid's columns to their text, since a flow cut short would read as another flow. */
final class GridWidths {
    private static final double SCROLL_BAR = 22;
    private static final int ROWS_MEASURED = 2000;

    private GridWidths() {}

    /** Sets the least width of each column, and gives the width at which all are in view. */
    static double fit(TableView<?> table, Grid grid) {
        double sum = SCROLL_BAR;
        for (GridColumn column : GridColumn.values()) {
            double width = switch (column) {
                case USE -> 30;
                case YEAR -> 46;
                case DATE -> TextWidth.ofCells(Stream.of("2000-00-00"));
                case FLOW -> measured(grid, GridRow::shownFlow, 60, 150);
                case FLAGS -> measured(grid, column::text, 38, 116);
                case CAUSE -> measured(grid, column::text, 42, 96);
                case HISTORIC -> 34;
            };
            TableColumn<?, ?> shown = table.getColumns().get(column.position());
            shown.setMinWidth(width);
            if (column != GridColumn.FLOW) {
                TextWidth.give(shown, width);
            }
            sum += shown.isVisible() ? width : 0;
        }
        return sum;
    }

    /** Gives the flows whatever room the other columns leave. */
    static void spread(TableView<?> table) {
        TableColumn<?, ?> flows = table.getColumns().get(GridColumn.FLOW.position());
        TextWidth.give(flows, flows.getMinWidth() + Math.max(0, table.getWidth() - table.getMinWidth()));
    }

    private static double measured(Grid grid, Function<GridRow, String> text, double least, double most) {
        double widest = TextWidth.ofCells(IntStream.range(0, Math.min(grid.size(), ROWS_MEASURED))
                .mapToObj(grid::row)
                .map(text));
        return Math.min(most, Math.max(least, widest));
    }
}
