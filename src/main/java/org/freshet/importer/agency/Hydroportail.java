package org.freshet.importer.agency;

import java.util.List;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.importer.text.SourcePage;
import org.freshet.series.QuantityKind;

/** France's Hydroportail: flows or stages at irregular times, with the unit in the heading and codes beside them. */
public final class Hydroportail implements RecordFormat {
    private static final String DOUBTFUL = "12";

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        HeadingRow header = page.header("date (tu)").orElse(null);
        String value = header == null
                ? null
                : header.headings().stream()
                        .filter(each -> each.startsWith("valeur (en "))
                        .findFirst()
                        .orElse(null);
        if (header == null || value == null) {
            return List.of();
        }
        int[] rows = header.rowsWithDigits(header.index("date (tu)"), header.index(value));
        return List.of(SourceStation.of("", "", header.cell(header.row(), header.index(value)), () -> {
            RecordColumns readings =
                    RecordColumns.dated("hydroportail", header.column(rows, "date (tu)"), header.column(rows, value));
            readings.flags = header.column(rows, "qualification").map(code -> code.equals(DOUBTFUL) ? "doubtful" : "");
            readings.unit = HeadingUnit.stated(
                    value.replaceAll("valeur \\(en |\\).*", "").replace("a³", "³"));
            // Its stages may be in mm, which elsewhere means rain.
            readings.kind = readings.unit.endsWith("/s") ? QuantityKind.FLOW : QuantityKind.LEVEL;
            readings.hint = Hint.UNGROUPED;
            readings.notes.assume("Days run from midnight UTC.");
            return readings;
        }));
    }
}
