package org.freshet.importer;

import java.util.ArrayList;
import java.util.List;
import org.freshet.series.Unit;

/** A station file of the Global Runoff Data Centre. */
final class Grdc implements Format {
    @Override
    public List<Station> stations(Page page, ReadOptions options) {
        Header header = page.header("yyyy-mm-dd", "hh:mm").orElse(null);
        if (header == null) {
            return List.of();
        }
        List<String> comments = page.comments(header.row());
        String id = field(comments, "GRDC-No.:");
        String river = field(comments, "River:");
        String place = field(comments, "Station:");
        String name = river.isEmpty() || place.isEmpty() ? river + place : river + " at " + place;
        String unit = Unit.standard(field(comments, "Unit of measure:"));
        int[] rows = header.rowsWithDigits(header.index("yyyy-mm-dd"), header.index("value", "original"));
        List<FlowColumn> columns = new ArrayList<>();
        for (String heading : List.of("Value", "Original", "Calculated")) {
            int column = header.index(Role.plain(heading));
            if (column >= 0) {
                columns.add(new FlowColumn(heading, column + 1, FlowColumn.Standing.LIKELY, () -> {
                    Readings days = Readings.dated(
                            "grdc", header.column(rows, "yyyy-mm-dd"), Column.of(header.grid(), rows, column));
                    days.name = Station.title(id, name);
                    // The ³ of m³/s seldom survives a change of encoding.
                    days.unit = unit.matches("|m.{1,3}/s") ? Unit.CUBIC_METRES.id() : unit;
                    return days;
                }));
            }
        }
        return columns.isEmpty() ? List.of() : List.of(new Station(id, name, () -> columns));
    }

    private static String field(List<String> comments, String key) {
        return comments.stream()
                .filter(comment -> comment.startsWith(key))
                .map(comment -> comment.substring(key.length()).strip())
                .findFirst()
                .orElse("");
    }
}
