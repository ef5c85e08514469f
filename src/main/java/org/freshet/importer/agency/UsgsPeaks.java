package org.freshet.importer.agency;

import java.util.List;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.SourcePage;

/** USGS annual peaks, as tab-separated RDB. */
public final class UsgsPeaks implements RecordFormat {
    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        return page.header("peak_dt", "peak_va").map(UsgsPeaks::stations).orElse(List.of());
    }

    private static List<SourceStation> stations(HeadingRow header) {
        UsgsSites sites = new UsgsSites(header);
        int site = header.index("site_no");
        int[] all = header.rowsWithDigits(header.index("peak_dt"), header.index("peak_va"));
        return SourceStation.each(
                all,
                row -> UsgsSites.id(header.cell(row, site)),
                (id, rows) -> SourceStation.of(id, sites.name(id), "peak_va", () -> {
                    RecordColumns peaks = UsgsCodes.peaks(
                            "usgs-peaks",
                            header.column(rows, "peak_dt"),
                            header.column(rows, "peak_va"),
                            // A spreadsheet may have taken the codes 2,7 for a number.
                            header.column(rows, "peak_cd")
                                    .map(codes -> codes.replace(".0", "").replace('.', ',')));
                    peaks.name = SourceStation.title(id, sites.name(id));
                    return peaks;
                }));
    }
}
