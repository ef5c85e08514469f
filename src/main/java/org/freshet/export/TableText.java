package org.freshet.export;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.freshet.message.Numbers;

/** A table as plain text. */
public final class TableText {
    private TableText() {}

    /** In aligned columns under its title, for a terminal. */
    public static String aligned(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.headings());
        table.rows().forEach(row -> lines.add(row.stream().map(Table.Cell::text).toList()));
        List<StringBuilder> text =
                lines.stream().map(line -> new StringBuilder()).toList();
        for (int column = 0; column < table.headings().size(); column++) {
            int width = 0;
            for (List<String> line : lines) {
                width = Math.max(width, line.get(column).length());
            }
            boolean right = table.numeric(column);
            for (int line = 0; line < lines.size(); line++) {
                String cell = lines.get(line).get(column);
                String padding = " ".repeat(width - cell.length());
                text.get(line).append("  ").append(right ? padding + cell : cell + padding);
            }
        }
        return table.title() + "\n"
                + text.stream().map(line -> line.toString().stripTrailing()).collect(Collectors.joining("\n"));
    }

    /** With tabs between unrounded figures, for pasting into a spreadsheet, which expects the system's decimal mark. */
    public static String tabbed(Table table) {
        StringBuilder text = new StringBuilder(
                tabbedLine(table.headings().stream().map(Table.Cell::words).toList()));
        table.rows().forEach(row -> text.append(tabbedLine(row)));
        return text.toString();
    }

    /** Words made safe for a cell of a spreadsheet, which would run them if they began like a formula. */
    public static String inert(String words) {
        String line = words.replaceAll("[\\t\\r\\n]", " ");
        return line.matches("(?s)\\s*[=+\\-@\"].*") ? "'" + line : line;
    }

    private static String tabbedLine(List<Table.Cell> cells) {
        char mark = DecimalFormatSymbols.getInstance().getDecimalSeparator();
        return cells.stream()
                .map(cell -> cell.number() == null
                        ? unrounded(cell)
                        : unrounded(cell).replace('.', mark))
                .collect(Collectors.joining("\t", "", "\n"));
    }

    /** A figure with all its digits, or words made inert. */
    public static String unrounded(Table.Cell cell) {
        Double number = cell.number();
        if (number == null) {
            return inert(cell.text());
        }
        return Double.isFinite(number) ? Numbers.exact(number) : "";
    }
}
