package org.freshet.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
        boolean words = at == GridColumn.FLAGS || at == GridColumn.CAUSE || at.isTick();
        return !words
                && lines.size() > 2
                && lines.get(0).stream().noneMatch(cell -> cell.matches("\\s*[<>+-]?[\\d.].*"))
                && !String.join("", lines.get(0)).isBlank();
    }

    /** Its cells, laid down and to the right from this one. */
    public List<CellText> cellsFrom(int row, GridColumn column) {
        List<List<String>> block = lines;
        int first = column.position();
        Optional<List<Observation>> flows = column.compareTo(GridColumn.FLOW) <= 0 ? asFlows() : Optional.empty();
        if (flows.isPresent() && flows.get().stream().allMatch(each -> each.year() != null)) {
            block = flows.get().stream().map(each -> cells(each, true)).toList();
            first = GridColumn.YEAR.position();
        } else if (flows.isPresent() && column == GridColumn.FLOW) {
            block = flows.get().stream().map(each -> cells(each, false)).toList();
        }
        List<CellText> cells = new ArrayList<>();
        for (List<String> line : block) {
            if (first + line.size() > GridColumn.values().length) {
                throw new Refusal("That block is wider than the grid. Use Edit → Paste as new record.");
            }
            for (int across = 0; across < line.size(); across++) {
                cells.add(new CellText(row, List.of(GridColumn.values()).get(first + across), line.get(across)));
            }
            row++;
        }
        return cells;
    }

    // The reader judges decimal marks from the whole column. Whatever it cannot take line for line goes in as typed.
    private Optional<List<Observation>> asFlows() {
        if (lines.stream().anyMatch(line -> line.size() > 2)) {
            return Optional.empty();
        }
        try {
            List<Observation> read =
                    RecordReader.read(Source.text("", text), ReadOptions.USUAL).observations();
            boolean twoColumns = lines.stream().anyMatch(line -> line.size() == 2);
            boolean whole = read.size() == lines.size()
                    && read.stream().allMatch(each -> each.interval() == null && (each.year() != null || !twoColumns));
            return whole ? Optional.of(read) : Optional.empty();
        } catch (Refusal unread) {
            return Optional.empty();
        }
    }

    private static List<String> cells(Observation observation, boolean withYear) {
        GridRow row = GridRow.of(observation);
        return Stream.of(withYear ? row.year() : "", row.flow(), GridColumn.FLAGS.text(row))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
