package org.freshet.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Refusal;
import org.freshet.series.Observation;
import org.freshet.ui.model.Grid.CellText;

/** Text pasted into a grid that already has rows. */
public final class PastedBlock {
    private final String text;
    private final List<List<String>> lines;

    public PastedBlock(String text) {
        this.text = text;
        lines = text.stripTrailing()
                .lines()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
    }

    /** Whether it is a record of its own, with a heading or a title, rather than some cells. */
    public boolean standsAlone(GridColumn at) {
        boolean numbers = at == GridColumn.YEAR || at == GridColumn.FLOW;
        return numbers
                && !isHeadedColumn(at)
                && lines.size() > 2
                && lines.get(0).stream().noneMatch(cell -> cell.matches("\\s*[<>+-]?[\\d.].*"))
                && !String.join("", lines.get(0)).isBlank();
    }

    /** Its cells, laid down and to the right from this one, over the columns that are shown. */
    public List<CellText> cellsFrom(int row, GridColumn column, Predicate<GridColumn> shown) {
        List<GridColumn> across = columnsFrom(column, shown);
        boolean numbers = column != GridColumn.DATE
                && column.compareTo(GridColumn.FLOW) <= 0
                && !across.contains(GridColumn.DATE);
        List<Observation> flows = numbers && !isHeadedColumn(column) ? asFlows() : List.of();
        if (!flows.isEmpty() && (column == GridColumn.FLOW || flows.stream().allMatch(each -> each.year() != null))) {
            return cellsOf(flows, row);
        }
        List<List<String>> block = isHeadedColumn(column) ? lines.subList(1, lines.size()) : lines;
        UnaryOperator<String> dates = TypedDates.settledBy(cellsAt(across.indexOf(GridColumn.DATE)));
        List<CellText> cells = new ArrayList<>();
        for (List<String> line : block) {
            if (line.size() > across.size()) {
                throw new Refusal("That block is wider than the grid. Use Edit → Paste as new record.");
            }
            for (int at = 0; at < line.size(); at++) {
                String cell = across.get(at) == GridColumn.DATE ? dates.apply(line.get(at)) : line.get(at);
                cells.add(new CellText(row, across.get(at), cell));
            }
            row++;
        }
        return cells;
    }

    /** Dates are told by their look, so that years with flows go in the right places whether or not dates show. */
    private List<GridColumn> columnsFrom(GridColumn first, Predicate<GridColumn> shown) {
        List<String> dates = cellsAt(GridColumn.DATE.position() - first.position());
        boolean dated = dates.stream().anyMatch(cell -> !cell.matches("\\s*\\d+\\s*") && TypedDates.isDate(cell))
                || (shown.test(GridColumn.DATE)
                        && !dates.isEmpty()
                        && dates.stream().allMatch(String::isBlank));
        List<GridColumn> all = List.of(GridColumn.values());
        int lastShown =
                all.stream().filter(shown).mapToInt(GridColumn::position).max().orElse(0);
        return all.stream()
                .skip(first.position())
                .filter(each -> each == first
                        || (each == GridColumn.DATE ? dated : shown.test(each) || each.position() > lastShown))
                .toList();
    }

    private List<String> cellsAt(int place) {
        return lines.stream()
                .filter(line -> place >= 0 && place < line.size())
                .map(line -> line.get(place))
                .toList();
    }

    /** Whether it is just years, or dates, under a heading, and is being pasted where those belong. */
    private boolean isHeadedColumn(GridColumn at) {
        if (lines.size() < 2
                || lines.stream().anyMatch(line -> line.size() > 1)
                || !lines.get(0).get(0).matches("\\s*\\p{L}\\D*")) {
            return false;
        }
        List<String> body = cellsAt(0).stream().skip(1).map(String::strip).toList();
        return at == GridColumn.DATE
                || (at == GridColumn.YEAR && body.stream().allMatch(cell -> cell.matches("(1[5-9]|20)\\d\\d|")));
    }

    // The reader judges decimal marks from the whole column. Whatever it cannot take line for line goes in as typed.
    private List<Observation> asFlows() {
        if (lines.stream().anyMatch(line -> line.size() > 2)) {
            return List.of();
        }
        try {
            List<Observation> read =
                    RecordReader.read(Source.text("", text), ReadOptions.USUAL).observations();
            boolean twoColumns = lines.stream().anyMatch(line -> line.size() == 2);
            boolean whole = read.size() == lines.size()
                    && read.stream().allMatch(each -> each.interval() == null && (each.year() != null || !twoColumns));
            return whole ? read : List.of();
        } catch (Refusal unread) {
            return List.of();
        }
    }

    private static List<CellText> cellsOf(List<Observation> flows, int firstRow) {
        List<CellText> cells = new ArrayList<>();
        for (int at = 0; at < flows.size(); at++) {
            GridRow read = GridRow.of(flows.get(at));
            for (GridColumn column : List.of(GridColumn.YEAR, GridColumn.DATE, GridColumn.FLOW, GridColumn.FLAGS)) {
                if (!column.text(read).isEmpty()) {
                    cells.add(new CellText(firstRow + at, column, column.text(read)));
                }
            }
        }
        return cells;
    }
}
