package org.freshet.importer.agency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.CandidateColumn.Standing;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DelimitedGrid;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.importer.text.SourcePage;
import org.freshet.series.QuantityKind;

/** The ZRXP exchange format of WISKI: any number of series, each under a header of fields between |*|. */
public final class Zrxp implements RecordFormat {
    private static final Pattern FIELD = Pattern.compile("(SANR|SNAME|SWATER|CNAME|CUNIT|RINVAL|REXCHANGE|LAYOUT)(.*)");
    private static final Pattern BETWEEN_FIELDS = Pattern.compile("\\|\\*\\||;\\*;");

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        DelimitedGrid grid = page.grid();
        if (IntStream.range(0, Math.min(grid.rows(), Cells.INSPECTED))
                .noneMatch(row -> !fields(grid, row).isEmpty())) {
            return List.of();
        }
        // A series may go on under the same header again.
        Map<Map<String, String>, IntStream.Builder> series = new LinkedHashMap<>();
        Map<String, String> fields = new HashMap<>();
        IntStream.Builder rows = null;
        for (int row = 0; row < grid.rows(); row++) {
            Map<String, String> more = fields(grid, row);
            if (!more.isEmpty()) {
                fields = new HashMap<>(rows == null ? fields : Map.of());
                fields.putAll(more);
                rows = null;
            } else if (!grid.isComment(row)
                    && !fields.isEmpty()
                    && !grid.cell(row, 0).isEmpty()) {
                rows = rows == null ? series.computeIfAbsent(fields, key -> IntStream.builder()) : rows;
                rows.add(row);
            }
        }
        Map<String, List<CandidateColumn>> columns = new LinkedHashMap<>();
        Map<String, String> names = new HashMap<>();
        series.forEach((header, built) -> {
            int[] own = built.build().toArray();
            String id = header.getOrDefault("SANR", header.getOrDefault("REXCHANGE", ""));
            names.put(
                    id,
                    Stream.of("SWATER", "SNAME")
                            .map(header::get)
                            .filter(part -> part != null && !part.isEmpty() && !part.equals("---"))
                            .collect(Collectors.joining(" at ")));
            List<CandidateColumn> known = columns.computeIfAbsent(id, key -> new ArrayList<>());
            known.add(new CandidateColumn(
                    header.getOrDefault("CNAME", ""),
                    known.size() + 1,
                    Standing.LIKELY,
                    () -> readings(grid, own, header, SourceStation.title(id, names.getOrDefault(id, "")))));
        });
        return columns.entrySet().stream()
                .map(each -> new SourceStation(each.getKey(), names.getOrDefault(each.getKey(), ""), each::getValue))
                .toList();
    }

    private static RecordColumns readings(CellGrid grid, int[] rows, Map<String, String> header, String name) {
        List<String> layout = List.of(header.getOrDefault("LAYOUT", "timestamp,value")
                .replaceAll("[() ]", "")
                .toLowerCase(Locale.ROOT)
                .split("[,;]", -1));
        RecordColumns readings = RecordColumns.dated(
                "zrxp",
                Column.of(grid, rows, Math.max(0, layout.indexOf("timestamp"))),
                Column.of(grid, rows, Math.max(1, layout.indexOf("value"))));
        readings.name = name;
        readings.unit = HeadingUnit.stated(header.getOrDefault("CUNIT", ""));
        String measure = header.getOrDefault("CNAME", "");
        readings.kind = QuantityKind.of(
                measure.matches("[WHS]") ? "stage" : measure.equals("Q") ? "flow" : measure, readings.unit);
        readings.missing = List.of(header.getOrDefault("RINVAL", "-777"));
        readings.hint = Hint.UNGROUPED;
        return readings;
    }

    /** The fields that matter here; none unless the row is part of a header. */
    private static Map<String, String> fields(DelimitedGrid grid, int row) {
        String line = grid.isComment(row) ? grid.text().line(row).replace("\"", "") : "";
        if (!BETWEEN_FIELDS.matcher(line).find()) {
            return Map.of();
        }
        Map<String, String> fields = new HashMap<>();
        BETWEEN_FIELDS
                .splitAsStream(line)
                .map(field -> FIELD.matcher(field.replaceFirst("^[# ]+", "")))
                .filter(Matcher::matches)
                .forEach(field -> fields.put(field.group(1), field.group(2).strip()));
        return fields;
    }
}
