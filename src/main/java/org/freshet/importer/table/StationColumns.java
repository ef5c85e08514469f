package org.freshet.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.TimeCell;

/** Finds the columns that say which station a row belongs to, in a table that lists one station under another. */
final class StationColumns {
    private StationColumns() {}

    /** Those found among the columns that are free; none if the table is of one station. */
    static List<ColumnSample> find(List<ColumnSample> free, TimeColumnSearch when) {
        List<ColumnSample> groups = free.stream()
                .filter(column -> !column.isEmpty()
                        && column.filled().stream().noneMatch(cell -> cell.matches("[0-9]+[.,][0-9]*[1-9][0-9]*")))
                .toList();
        ColumnSample time = when.keys.isEmpty() ? null : when.keys.get(0);
        boolean timesRepeat =
                time != null && time.distinct() < 0.7 * time.filled().size();
        Optional<ColumnSample> one = groups.stream()
                .filter(column -> column.role() == ColumnRole.STATION
                        && (column.distinct() <= 0.7 * column.filled().size()
                                || (timesRepeat && when.month == null)
                                || column.filled().size() == 1)
                        && (time != null || !column.isNumbers() || column.repeats()))
                .findFirst();
        if (one.isEmpty() && time != null && timesRepeat && when.month == null && when.day == null) {
            one = groups.stream().filter(column -> tellsApart(column, time)).findFirst();
        }
        return one.isPresent() || time == null ? one.stream().toList() : whereTimeStartsAgain(groups, time);
    }

    /** One record for each station; a name that is written only on its first row holds for those below. */
    static List<SourceStation> stations(
            CellGrid grid,
            int[] rows,
            List<ColumnSample> columns,
            BiFunction<String, int[], List<CandidateColumn>> values) {
        if (columns.isEmpty()) {
            return List.of(new SourceStation("", "", () -> values.apply("", rows)));
        }
        String[] parts = new String[columns.size()];
        Arrays.fill(parts, "");
        IntFunction<String> ids = row -> {
            for (int i = 0; i < parts.length; i++) {
                String cell = grid.cell(row, columns.get(i).index());
                parts[i] = cell.isEmpty() ? parts[i] : cell;
            }
            return parts.length == 1 ? parts[0] : String.join(".", parts);
        };
        return SourceStation.each(rows, ids, (id, own) -> new SourceStation(id, "", () -> values.apply(id, own)));
    }

    private static boolean tellsApart(ColumnSample column, ColumnSample time) {
        return column.role() == ColumnRole.UNKNOWN
                && (column.isWords() || (column.repeats() && column.index() < time.index()))
                && column.distinct() > 1
                && column.filled().stream().noneMatch(cell -> cell.contains(":"))
                && keys(List.of(column, time)).stream().distinct().count()
                        > 0.95 * time.cells().size();
    }

    /** Unnamed columns before the times, which stay the same while the years run on, and change as they start again. */
    private static List<ColumnSample> whereTimeStartsAgain(List<ColumnSample> groups, ColumnSample time) {
        List<ColumnSample> key = new ArrayList<>();
        long stations = 1;
        for (ColumnSample column : groups) {
            if (column.index() < time.index()
                    && column.role() == ColumnRole.UNKNOWN
                    && column.repeats()
                    && column.filled().size() == time.cells().size()) {
                key.add(column);
                long more = keys(key).stream().distinct().count();
                if (more == stations) {
                    key.remove(column);
                }
                stations = more;
            }
        }
        return !key.isEmpty() && startsAgain(keys(key), time) ? key : List.of();
    }

    private static boolean startsAgain(List<List<String>> keys, ColumnSample time) {
        // The steps back, on the spot and forward: within one key, and from one to the next.
        int[] within = new int[3];
        int[] between = new int[3];
        for (int i = 1; i < keys.size(); i++) {
            TimeCell before = TimeCell.parse(time.cells().get(i - 1));
            TimeCell now = TimeCell.parse(time.cells().get(i));
            if (before != null && now != null) {
                (keys.get(i).equals(keys.get(i - 1)) ? within : between)
                        [1 + Integer.signum(now.year() - before.year())]++;
            }
        }
        int against = within[2] >= within[0] ? 0 : 2;
        return 20 * within[against] <= within[2 - against]
                && between[against] > 0.3 * IntStream.of(between).sum();
    }

    private static List<List<String>> keys(List<ColumnSample> columns) {
        return IntStream.range(0, columns.get(0).cells().size())
                .mapToObj(row ->
                        columns.stream().map(column -> column.cells().get(row)).toList())
                .toList();
    }
}
