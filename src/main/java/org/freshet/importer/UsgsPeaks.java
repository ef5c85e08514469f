package org.freshet.importer;

import java.util.ArrayList;
import java.util.List;

/** USGS annual peaks, as tab-separated RDB. */
final class UsgsPeaks implements Format {
    @Override
    public List<Station> stations(Page page, ReadOptions options) {
        return page.header("peak_dt", "peak_va").map(UsgsPeaks::stations).orElse(List.of());
    }

    private static List<Station> stations(Header header) {
        UsgsSites sites = new UsgsSites(header);
        int site = header.index("site_no");
        List<Station> stations = new ArrayList<>();
        Station.group(
                        header.rowsWithDigits(header.index("peak_dt"), header.index("peak_va")),
                        row -> UsgsSites.id(header.cell(row, site)))
                .forEach((id, rows) -> stations.add(Station.of(id, sites.name(id), "peak_va", () -> {
                    Readings peaks = UsgsCodes.peaks(
                            "usgs-peaks",
                            header.column(rows, "peak_dt"),
                            header.column(rows, "peak_va"),
                            // A spreadsheet may have taken the codes 2,7 for a number.
                            header.column(rows, "peak_cd")
                                    .map(codes -> codes.replace(".0", "").replace('.', ',')));
                    peaks.name = Station.title(id, sites.name(id));
                    return peaks;
                })));
        return stations;
    }
}
