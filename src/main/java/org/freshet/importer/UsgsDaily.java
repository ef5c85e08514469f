package org.freshet.importer;

import java.util.ArrayList;
import java.util.List;
import org.freshet.series.Unit;

/** USGS daily values, as tab-separated RDB. Each station has its own row of headings. */
final class UsgsDaily implements Format {
    private static final String DISCHARGE = "_00060";
    private static final String MEAN_DISCHARGE = DISCHARGE + "_00003";

    @Override
    public List<Station> stations(Page page, ReadOptions options) {
        Header first = page.header("site_no", "datetime").orElse(null);
        if (first == null) {
            return List.of();
        }
        UsgsSites sites = new UsgsSites(first);
        int site = first.index("site_no");
        List<Station> stations = new ArrayList<>();
        Station.group(first.rowsWithDigits(first.index("datetime"), -1), row -> UsgsSites.id(first.cell(row, site)))
                .forEach((id, rows) -> stations.add(new Station(id, sites.name(id), () -> {
                    int above = rows[0];
                    while (above > first.row() && !first.cell(above, site).equalsIgnoreCase("site_no")) {
                        above--;
                    }
                    return columns(page.headerAt(above), rows, Station.title(id, sites.name(id)));
                })));
        return stations;
    }

    /** The code A only says that a value is approved, so it is no flag. */
    static String flag(String code) {
        return code.equals("A") ? "" : code.replaceFirst("^A[: ]", "");
    }

    private static List<FlowColumn> columns(Header header, int[] rows, String name) {
        List<String> headings = header.headings();
        String wanted = headings.stream().anyMatch(each -> each.endsWith(MEAN_DISCHARGE)) ? MEAN_DISCHARGE : DISCHARGE;
        List<FlowColumn> columns = new ArrayList<>();
        for (String heading : headings) {
            if (heading.matches(".*_[0-9]{5}")) {
                FlowColumn.Standing standing =
                        heading.endsWith(wanted) ? FlowColumn.Standing.LIKELY : FlowColumn.Standing.UNLIKELY;
                columns.add(new FlowColumn(heading, header.index(heading) + 1, standing, () -> {
                    Readings days =
                            Readings.dated("usgs-daily", header.column(rows, "datetime"), header.column(rows, heading));
                    days.flags = header.column(rows, heading + "_cd").map(UsgsDaily::flag);
                    days.name = name;
                    days.unit = heading.contains(DISCHARGE) ? Unit.CUBIC_FEET.id() : "";
                    days.notes.assume("The flows are column " + heading + ".");
                    if (!heading.endsWith(wanted)) {
                        days.notes.warnProminently("not-mean-flow", heading + " is not the daily mean flow.");
                    }
                    return days;
                }));
            }
        }
        return columns;
    }
}
