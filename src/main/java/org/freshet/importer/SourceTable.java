package org.freshet.importer;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.SourcePage;
import org.freshet.importer.text.SourceText;

/**
 * A whole source, or one of its sheets, as rows of cells. Rows and columns count from 1, as {@link ReadOptions} takes
 * them. Cells are cut out on request, so a large source costs little.
 */
public final class SourceTable {
    private final SourceText text;
    private final CellGrid grid;
    private final List<String> sheets;
    private final int columns;

    SourceTable(SourcePage page, List<String> sheets) {
        this.text = page.grid().text();
        this.grid = page.columns();
        this.sheets = sheets;
        this.columns =
                IntStream.range(0, grid.rows()).map(page.grid()::width).max().orElse(0);
    }

    public int rows() {
        return text.number(text.rows()) - 1;
    }

    /** How many cells the widest row has. */
    public int columns() {
        return columns;
    }

    /** Empty beyond the end of a row, and on the further lines of a cell that holds line breaks. */
    public String cell(int row, int column) {
        int at = text.rowFrom(row);
        return column >= 1 && at < grid.rows() && text.number(at) == row ? grid.cell(at, column - 1) : "";
    }

    /** The sheet that is shown; empty unless the source is a workbook. */
    public String sheet() {
        return text.sheet();
    }

    /** Every sheet, hidden ones too; none unless the source is a workbook. */
    public List<String> sheets() {
        return sheets;
    }
}
