package org.freshet.ui.view.region;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.freshet.export.Table;
import org.freshet.ui.view.controls.TextWidth;
import org.jspecify.annotations.Nullable;

/** A table of stations, each with a tick. Space ticks the selected one, and a heading sorts by its column. */
final class StationTicks extends TableView<List<Table.Cell>> {
    private static final double TICK_WIDTH = 40;
    private static final double SCROLL_BAR = 16;
    private static final PseudoClass LEFT_OUT = PseudoClass.getPseudoClass("left-out");
    private static final Comparator<Table.Cell> ORDER = Comparator.comparing(
                    (Table.Cell cell) -> Optional.ofNullable(cell.number())
                            .filter(number -> !number.isNaN())
                            .orElse(Double.NEGATIVE_INFINITY))
            .thenComparing(Table.Cell::text);

    private final Consumer<Set<String>> change;
    private final TableColumn<List<Table.Cell>, String> ticks = new TableColumn<>();
    private List<String> headings = List.of();
    private Set<String> ticked = Set.of();

    /** {@code change} hears the ids that the user wants ticked. */
    StationTicks(Consumer<Set<String>> change) {
        this.change = change;
        setId("region-stations");
        setAccessibleHelp("Space ticks the selected station, or takes its tick away.");
        getStyleClass().addAll(Styles.STRIPED, "figures", "record");
        setPlaceholder(new Label());
        ticks.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(id(row.getValue())));
        ticks.setCellFactory(unused -> new Tick());
        ticks.setSortable(false);
        ticks.setReorderable(false);
        ticks.setMinWidth(TICK_WIDTH);
        ticks.setMaxWidth(TICK_WIDTH);
        widthProperty().addListener(unused -> spread());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            List<Table.Cell> selected = getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && selected != null) {
                toggle(id(selected));
                event.consume();
            }
        });
    }

    /** The ticks follow the study at once, before the figures do. */
    void showTicks(String heading, Set<String> ids) {
        ticks.setText(heading);
        ticked = ids;
        refresh();
    }

    /** The first column holds the ids. The order and the selection stay. */
    void show(Table table) {
        setAccessibleText(table.title());
        String selected = Optional.ofNullable(getSelectionModel().getSelectedItem())
                .map(StationTicks::id)
                .orElse("");
        if (!table.headings().equals(headings)) {
            headings = table.headings();
            getItems().clear();
            getColumns().setAll(List.of(ticks));
            IntStream.range(0, headings.size()).forEach(at -> getColumns().add(column(table, at)));
        }
        for (int at = 0; at < headings.size(); at++) {
            int column = at;
            Stream<String> texts = Stream.concat(
                    Stream.of(headings.get(at)),
                    table.rows().stream().map(row -> row.get(column).text()));
            getColumns().get(at + 1).setMinWidth(TextWidth.ofCells(texts));
        }
        spread();
        List<TableColumn<List<Table.Cell>, ?>> order = List.copyOf(getSortOrder());
        getItems().setAll(table.rows());
        getSortOrder().setAll(order);
        sort();
        getItems().stream().filter(row -> id(row).equals(selected)).findFirst().ifPresent(getSelectionModel()::select);
    }

    private void spread() {
        double needed =
                getColumns().stream().mapToDouble(TableColumn::getMinWidth).sum() + SCROLL_BAR;
        double spare = Math.max(0, getWidth() - needed) / Math.max(1, headings.size());
        getColumns().stream().skip(1).forEach(column -> TextWidth.give(column, column.getMinWidth() + spare));
    }

    private void toggle(String id) {
        Set<String> wanted = new HashSet<>(ticked);
        if (!wanted.remove(id)) {
            wanted.add(id);
        }
        change.accept(wanted);
        refresh();
    }

    private TableColumn<List<Table.Cell>, Table.Cell> column(Table table, int at) {
        TableColumn<List<Table.Cell>, Table.Cell> column =
                new TableColumn<>(table.headings().get(at));
        column.setCellValueFactory(
                row -> new ReadOnlyObjectWrapper<>(row.getValue().get(at)));
        column.setCellFactory(unused -> new Figures());
        column.setComparator(ORDER);
        column.setReorderable(false);
        if (table.numeric(at)) {
            column.getStyleClass().add("numeric");
        }
        return column;
    }

    private static String id(List<Table.Cell> row) {
        return row.get(0).text();
    }

    private final class Tick extends TableCell<List<Table.Cell>, String> {
        private final CheckBox box = new CheckBox();

        Tick() {
            getStyleClass().add("tick");
            box.setFocusTraversable(false);
            box.setOnAction(event -> {
                getSelectionModel().select(getIndex());
                toggle(getItem());
            });
        }

        @Override
        protected void updateItem(@Nullable String id, boolean empty) {
            super.updateItem(id, empty);
            setGraphic(id == null ? null : box);
            if (id != null) {
                box.setId("tick-" + id);
                box.setSelected(ticked.contains(id));
                box.setAccessibleText(ticks.getText() + " " + id);
            }
        }
    }

    private final class Figures extends TableCell<List<Table.Cell>, Table.Cell> {
        @Override
        protected void updateItem(Table.@Nullable Cell cell, boolean empty) {
            super.updateItem(cell, empty);
            setText(cell == null ? null : cell.text());
            pseudoClassStateChanged(
                    LEFT_OUT, cell != null && !ticked.contains(id(getItems().get(getIndex()))));
        }
    }
}
