package org.freshet.importer.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A run of cells that hold one kind of thing, each fetched when it is wanted, and where each is for messages. */
public record Column(int size, IntFunction<String> texts, IntFunction<String> places) {

    private static final int MOST_HELD = 10_000;

    public static Column of(CellGrid grid, int[] rows, int column) {
        return new Column(
                rows.length,
                i -> column < 0 ? "" : grid.cell(rows[i], column),
                i -> grid.place(rows[i], Math.max(0, column)));
    }

    /** Columns of one size, one after another. */
    public static Column stacked(List<Column> parts) {
        int each = parts.get(0).size();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Limits.checkRows((long) each * parts.size());
        return new Column(
                each * parts.size(),
                i -> parts.get(i / each).text(i % each),
                i -> parts.get(i / each).place(i % each));
    }

    public static <T> Column stacked(List<T> parts, Function<T, Column> column) {
        return stacked(parts.stream().map(column).toList());
    }

    public String text(int i) {
        return texts.apply(i);
    }

    public String place(int i) {
        return places.apply(i);
    }

    /** Other texts for the same places. */
    public Column with(IntFunction<String> others) {
        return new Column(size, others, places);
    }

    /** The same, but a short column fetches its cells once for all the passes over them. */
    public Column held() {
        if (size > MOST_HELD) {
            return this;
        }
        String[] cells = new String[size];
        Arrays.setAll(cells, texts);
        return with(i -> cells[i]);
    }

    public Column map(UnaryOperator<String> change) {
        return with(i -> change.apply(text(i)));
    }

    /** A sentence about one cell that starts with its place: "Line 7: '12O0' is not a number." */
    public String fault(int i, String problem) {
        String text = text(i);
        String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
        return ReadingNotes.capitalised(place(i)) + ": " + (text.isEmpty() ? "an empty cell" : "'" + shown + "'") + " "
                + problem;
    }

    /** The first few cells that hold anything. */
    public List<String> preview() {
        return IntStream.range(0, Math.min(size, 1000))
                .mapToObj(this::text)
                .filter(text -> !text.isEmpty())
                .limit(5)
                .toList();
    }
}
