package org.freshet.importer.agency;

import java.util.Arrays;
import java.util.List;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;
import org.freshet.series.Unit;

/** The CSV of the USGS Water Data service: one row a reading, of any parameter and statistic, in any order. */
public final class UsgsWaterData implements RecordFormat {
    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        return page.header("monitoring_location_id", "time", "value")
                .map(UsgsWaterData::stations)
                .orElse(List.of());
    }

    private static List<SourceStation> stations(HeadingRow header) {
        int parameter = header.index("parameter_code");
        int statistic = header.index("statistic_id");
        int site = header.index("monitoring_location_id");
        int[] all = header.rowsWithDigits(header.index("time"), header.index("value"));
        int[] flows = Arrays.stream(all)
                .filter(row -> parameter < 0 || isCode(header.cell(row, parameter), 60))
                .toArray();
        int[] means = Arrays.stream(flows)
                .filter(row -> isCode(header.cell(row, statistic), 3))
                .toArray();
        int[] kept = means.length > 0
                ? means
                : Arrays.stream(flows)
                        .filter(row -> header.cell(row, statistic).isEmpty() || isCode(header.cell(row, statistic), 11))
                        .toArray();
        if (kept.length == 0) {
            throw new Refusal("This USGS file has no daily mean flows. Download parameter 00060 with statistic 00003.");
        }
        return SourceStation.each(
                kept,
                row -> header.cell(row, site),
                (id, rows) -> SourceStation.of(id, "", "value", () -> {
                    RecordColumns days = readings(header, rows);
                    days.name = SourceStation.title(
                            id, header.column(rows, "monitoring_location_name").text(0));
                    if (kept.length < all.length) {
                        days.notes.assume("Rows of other parameters and statistics than mean flow are not used.");
                    }
                    return days;
                }));
    }

    private static RecordColumns readings(HeadingRow header, int[] rows) {
        RecordColumns days =
                RecordColumns.dated("usgs-water-data", header.column(rows, "time"), header.column(rows, "value"));
        days.flags = header.column(rows, "qualifier")
                .map(text -> NumberCell.isMissing(text) ? "" : text.replaceAll("[\\[\\]{}'\"]", ""));
        Column units = header.column(rows, "unit_of_measure");
        days.unit = units.text(0).isEmpty() ? Unit.CUBIC_FEET.id() : Unit.standard(units.text(0));
        days.rowFaults = RecordColumns.oneUnit(units);
        return days;
    }

    /** A spreadsheet turns 00060 into 60. */
    static boolean isCode(String text, int code) {
        NumberCell cell = NumberCell.parse(text);
        return cell != null && cell.withPoint() == code;
    }
}
