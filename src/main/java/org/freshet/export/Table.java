package org.freshet.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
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
            return new Cell(Numbers.flow(flow), flow);
        }

        public static Cell flow(double flow, Digits digits) {
            return new Cell(digits.text(flow), flow);
        }

        public static Cell figure(double value, int digits) {
            return new Cell(Numbers.significant(value, digits), value);
        }

        public static Cell percent(double probability) {
            return new Cell(Numbers.percent(probability), probability);
        }

        /** A figure with trailing zeros, so that a column of them lines up. */
        public static Cell decimals(double value, int places) {
            return Double.isFinite(value)
                    ? new Cell(String.format(Locale.ROOT, "%,." + places + "f", value), value)
                    : flow(value);
        }

        public static Cell pValue(double p) {
            return p < 0.001 ? new Cell("< 0.001", p) : decimals(p, 3);
        }

        /** A figure that is only written unrounded, and so needs no text. */
        public static Cell unrounded(double value) {
            return new Cell("", value);
        }

        public static Cell year(@Nullable Integer year) {
            return year == null ? new Cell(Numbers.NONE, Double.NaN) : new Cell(year.toString(), (double) year);
        }
    }

    /** Whether a column holds figures, and so is aligned to the right. */
    public boolean numeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).number() != null);
    }

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String title, List<T> items) {
        return new Builder<>(title, items);
    }

    /** Puts a table together column by column. */
    public static final class Builder<T> {
        private final String title;
        private final List<T> items;
        private final List<String> headings = new ArrayList<>();
        private final List<List<Cell>> columns = new ArrayList<>();

        private Builder(String title, List<T> items) {
            this.title = title;
            this.items = items;
        }

        public Builder<T> column(String heading, Function<T, Cell> cell) {
            headings.add(heading);
            columns.add(items.stream().map(cell).toList());
            return this;
        }

        /** Adds the column unless no row has anything in it. */
        public Builder<T> columnIfAny(String heading, Function<T, Cell> cell) {
            boolean any = items.stream()
                    .map(cell)
                    .map(Cell::text)
                    .anyMatch(text -> !text.isEmpty() && !text.equals(Numbers.NONE));
            return any ? column(heading, cell) : this;
        }

        public Table build() {
            return new Table(
                    title,
                    headings,
                    IntStream.range(0, items.size())
                            .mapToObj(row -> columns.stream()
                                    .map(column -> column.get(row))
                                    .toList())
                            .toList());
        }
    }
}
