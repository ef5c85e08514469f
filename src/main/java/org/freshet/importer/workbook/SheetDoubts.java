package org.freshet.importer.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.series.SeriesWarnings;

/** What is read from one sheet otherwise than it looks in a spreadsheet. Rows and columns count from 0. */
final class SheetDoubts {
    private final BitSet numberColumns = new BitSet();
    private final BitSet hiddenRows = new BitSet();
    final BitSet hiddenColumns = new BitSet();
    private final BitSet digitRows = new BitSet();
    private final BitSet digitColumns = new BitSet();
    /** For each column, its first cell of text that reads as two different numbers. */
    private final Map<Integer, String> ambiguous = new TreeMap<>();

    void number(int row, int column) {
        numberColumns.set(column);
        digitRows.set(row);
        digitColumns.set(column);
    }

    void words(int row, int column, String words) {
        NumberCell cell = NumberCell.parse(words.strip());
        if (cell != null) {
            digitRows.set(row);
            digitColumns.set(column);
            if (cell.isAmbiguous()) {
                ambiguous.putIfAbsent(column, letters(column) + (row + 1) + " ('" + words.strip() + "')");
            }
        }
    }

    void hideRow(int row) {
        Limits.checkRows(row);
        hiddenRows.set(row);
    }

    ReadingNotes notes() {
        ReadingNotes notes = new ReadingNotes();
        List<String> hidden = new ArrayList<>();
        hiddenColumns.stream().filter(digitColumns::get).forEach(column -> hidden.add("column " + letters(column)));
        hiddenRows.stream().filter(digitRows::get).forEach(row -> hidden.add("row " + (row + 1)));
        if (!hidden.isEmpty()) {
            notes.warn(
                    "hidden-cells",
                    "Hidden in the sheet, but treated like the rest: " + SeriesWarnings.listed(hidden)
                            + ". Delete whatever should not count.");
        }
        // Stored numbers have no decimal mark, so they cannot show which one was meant in text beside them.
        List<String> cells = ambiguous.entrySet().stream()
                .filter(entry -> numberColumns.get(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (!cells.isEmpty()) {
            notes.warn(
                    "decimal-mark",
                    "Stored as text among numbers: " + SeriesWarnings.listed(cells) + ". The mark may be decimal or"
                            + " stand for thousands: check how it was read, or retype the cell as a number.");
        }
        return notes;
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
