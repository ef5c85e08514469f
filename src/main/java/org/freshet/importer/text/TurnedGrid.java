package org.freshet.importer.text;

import java.util.Arrays;

/** A table that runs across, seen with these rows as its columns. */
public final class TurnedGrid implements CellGrid {
    private final CellGrid across;
    private final int[] lines;
    private final int rows;

    public TurnedGrid(CellGrid across, int[] lines) {
        this.across = across;
        this.lines = lines;
        this.rows = Arrays.stream(lines).map(across::width).max().orElse(0);
        Limits.checkRows(rows);
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int width(int row) {
        return lines.length;
    }

    @Override
    public String cell(int row, int column) {
        return column < lines.length ? across.cell(lines[column], row) : "";
    }

    @Override
    public String place(int row, int column) {
        return across.place(lines[Math.min(column, lines.length - 1)], row) + ", cell " + (row + 1);
    }

    @Override
    public boolean isComment(int row) {
        return false;
    }

    @Override
    public Delimiter delimiter() {
        return across.delimiter();
    }
}
