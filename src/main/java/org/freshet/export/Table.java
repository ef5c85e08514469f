package org.freshet.export;

import java.util.List;
import org.freshet.message.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headings: the one form in which the window, the command line, spreadsheets and reports get a table.
 */
public record Table(String title, List<String> headings, List<List<Cell>> rows) {
    public Table {
        headings = List.copyOf(headings);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /**
     * One entry.
     *
     * @param text as people read it
     * @param number the unrounded figure behind the text; null for words, NaN for a figure that does not exist
     */
    public record Cell(String text, @Nullable Double number) {
        public static Cell words(String text) {
            return new Cell(text, null);
        }

        public static Cell flow(double flow) {
            return new Cell(Figures.flow(flow), flow);
        }

        public static Cell figure(double value, int digits) {
            return new Cell(Figures.significant(value, digits), value);
        }

        public static Cell percent(double probability) {
            return new Cell(Figures.percent(probability), probability);
        }

        public static Cell year(@Nullable Integer year) {
            return year == null ? new Cell(Figures.NONE, Double.NaN) : new Cell(year.toString(), (double) year);
        }
    }

    /** Whether a column holds figures, and so is aligned to the right. */
    public boolean numeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).number() != null);
    }
}
