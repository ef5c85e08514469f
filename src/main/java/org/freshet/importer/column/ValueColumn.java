package org.freshet.importer.column;

import java.util.function.IntFunction;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.message.Refusal;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** A column read as flows, with one decimal mark and one unit. */
final class ValueColumn {
    private final Column column;
    private final DecimalMark mark;
    private final MissingCodes codes;
    private final IntFunction<String> rowFaults;
    private @Nullable Unit unit;
    private int firstDry = -1;

    /**
     * One cell's meaning.
     *
     * @param value NaN if it is missing or at fault
     * @param fault empty unless it cannot be read
     */
    record Flow(double value, String flag, String fault) {
        boolean isMissing() {
            return Double.isNaN(value) && fault.isEmpty();
        }
    }

    /** The row faults say what is wrong with a whole row, and are empty for a sound one. */
    ValueColumn(Column column, DecimalMark mark, MissingCodes codes, IntFunction<String> rowFaults) {
        this.codes = codes;
        this.column = column;
        this.mark = mark;
        this.rowFaults = rowFaults;
    }

    Column column() {
        return column;
    }

    /** The unit written after the values read so far, if any. */
    @Nullable
    Unit unit() {
        return unit;
    }

    Flow at(int i) {
        String rowFault = rowFaults.apply(i);
        if (!rowFault.isEmpty()) {
            return new Flow(Double.NaN, "", ReadingNotes.capitalised(column.place(i)) + " " + rowFault);
        }
        String text = column.text(i);
        NumberCell cell = NumberCell.parse(text);
        if (cell == null) {
            if (firstDry < 0 && NumberCell.isDry(text) && !codes.isCode(text)) {
                firstDry = i;
            }
            return NumberCell.isMissing(text) || codes.isCode(text)
                    ? new Flow(Double.NaN, "", "")
                    : fault(i, "is not a number. Correct it, or leave the cell empty if the value is missing.");
        }
        if (codes.isCode(cell, mark)) {
            return new Flow(Double.NaN, "", "");
        }
        if (Double.isNaN(cell.value(mark))) {
            return fault(
                    i,
                    "is not a number with a decimal " + mark.id() + ", which the column is read with. Correct it, or"
                            + " state the decimal mark.");
        }
        if (cell.unit() != null && unit != null && cell.unit() != unit) {
            return fault(i, "is in another unit than the values above it. Convert it to " + unit.title() + ".");
        }
        unit = cell.unit() == null ? unit : cell.unit();
        return new Flow(cell.value(mark), cell.flag(), "");
    }

    /** As {@link #at}, but a cell that cannot be read is refused. */
    Flow soundAt(int i) {
        Flow flow = at(i);
        if (!flow.fault().isEmpty()) {
            throw new Refusal(flow.fault());
        }
        return flow;
    }

    /** Leaving out the driest readings makes a river look wetter than it is, which the user must not overlook. */
    void warnOfDryCells(ReadingNotes notes) {
        if (firstDry >= 0) {
            notes.warnProminently(
                    "dry-not-zero",
                    column.fault(
                            firstDry,
                            "is taken as missing, as is every such cell. If the river was dry, write 0 instead, or"
                                    + " low flows will come out too high."));
        }
    }

    private Flow fault(int i, String problem) {
        return new Flow(Double.NaN, "", column.fault(i, problem));
    }
}
