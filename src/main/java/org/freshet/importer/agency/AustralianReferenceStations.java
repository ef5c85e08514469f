package org.freshet.importer.agency;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.SourcePage;
import org.freshet.series.Unit;

/** The daily CSV of the Bureau of Meteorology's Hydrologic Reference Stations, in megalitres a day. */
public final class AustralianReferenceStations implements RecordFormat {
    private static final Pattern STATION = Pattern.compile("(.+) \\(([A-Z]{0,2}[0-9]{5,}[A-Z]?)\\)");
    private static final String FLOW = "flow (ml)";

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        HeadingRow header = page.header(FLOW, "date", "bureau qcode").orElse(null);
        if (header == null) {
            return List.of();
        }
        Optional<Matcher> station = page.comments(header.row()).stream()
                .map(STATION::matcher)
                .filter(Matcher::matches)
                .findFirst();
        String id = station.map(found -> found.group(2)).orElse("");
        String name = station.map(found -> found.group(1)).orElse("");
        int[] rows = header.rowsWithDigits(header.index("date"), header.index(FLOW));
        return List.of(SourceStation.of(id, name, "Flow (ML)", () -> {
            RecordColumns days = RecordColumns.dated("bom-hrs", header.column(rows, "date"), header.column(rows, FLOW));
            // A is the best quality, so it qualifies nothing.
            days.flags = header.column(rows, "bureau qcode").map(code -> code.equals("A") ? "" : code);
            days.name = SourceStation.title(id, name);
            days.unit = Unit.MEGALITRES.id();
            return days;
        }));
    }
}
