package org.freshet.importer.agency;

import java.util.ArrayList;
import java.util.List;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.CandidateColumn.Standing;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.SourcePage;
import org.freshet.series.QuantityKind;
import org.freshet.series.Unit;

/** USGS daily values, as tab-separated RDB. Each station has its own row of headings. */
public final class UsgsDaily implements RecordFormat {
    private static final String DISCHARGE = "_00060";
    private static final String STAGE = "_00065";
    private static final String RAIN = "_00045";
    private static final String MEAN = "_00003";

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        HeadingRow first = page.header("site_no", "datetime").orElse(null);
        if (first == null) {
            return List.of();
        }
        UsgsSites sites = new UsgsSites(first);
        int site = first.index("site_no");
        int[] all = first.rowsWithDigits(first.index("datetime"), -1);
        return SourceStation.each(
                all,
                row -> UsgsSites.id(first.cell(row, site)),
                (id, rows) -> new SourceStation(id, sites.name(id), () -> {
                    int above = rows[0];
                    while (above > first.row() && !first.cell(above, site).equalsIgnoreCase("site_no")) {
                        above--;
                    }
                    return columns(
                            page.headerAt(above),
                            rows,
                            SourceStation.title(id, sites.name(id)),
                            options.quantity() == QuantityKind.LEVEL);
                }));
    }

    /** The code A only says that a value is approved, so it is no flag. */
    static String flag(String code) {
        return code.equals("A") ? "" : code.replaceFirst("^A[: ]", "");
    }

    private static List<CandidateColumn> columns(HeadingRow header, int[] rows, String name, boolean levels) {
        List<String> headings = header.headings();
        String parameter = levels ? STAGE : DISCHARGE;
        String wanted =
                headings.stream().anyMatch(each -> each.endsWith(parameter + MEAN)) ? parameter + MEAN : parameter;
        List<CandidateColumn> columns = new ArrayList<>();
        for (String heading : headings) {
            if (heading.matches(".*_[0-9]{5}")) {
                Standing standing = heading.endsWith(wanted) ? Standing.LIKELY : Standing.UNLIKELY;
                columns.add(new CandidateColumn(heading, header.index(heading) + 1, standing, () -> {
                    RecordColumns days = RecordColumns.dated(
                            "usgs-daily", header.column(rows, "datetime"), header.column(rows, heading));
                    days.flags = header.column(rows, heading + "_cd").map(UsgsDaily::flag);
                    days.name = name;
                    days.unit = heading.contains(DISCHARGE)
                            ? Unit.CUBIC_FEET.id()
                            : heading.contains(STAGE) ? "ft" : heading.contains(RAIN) ? "in" : "";
                    days.kind = days.unit.isEmpty() ? QuantityKind.OTHER : null;
                    days.notes.assume("The " + (heading.contains(DISCHARGE) ? "flows" : "values") + " are column "
                            + heading + ".");
                    if (!heading.endsWith(wanted)) {
                        days.notes.warnProminently(
                                "not-mean-flow", heading + " is not the daily mean " + (levels ? "stage." : "flow."));
                    }
                    return days;
                }));
            }
        }
        return columns;
    }
}
