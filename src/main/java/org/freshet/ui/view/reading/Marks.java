package org.freshet.ui.view.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.ReadOptions.Rows;

/** What the user has marked in a table, seen as changes to the reading options. Rows and columns count from 1. */
final class Marks {
    private Marks() {}

    /** What a column can be marked as. Time and station may take several, in the order of their marking. */
    enum Role {
        TIME("_Time"),
        VALUE("_Value"),
        FLAG("Fla_g"),
        CAUSE("_Cause"),
        STATION("_Station");

        final String button;

        Role(String button) {
            this.button = button;
        }

        String title() {
            return button.replace("_", "");
        }

        List<String> columns(ReadOptions options) {
            return switch (this) {
                case TIME -> options.timeColumns();
                case VALUE -> Stream.ofNullable(options.column()).toList();
                case FLAG -> Stream.ofNullable(options.flagColumn()).toList();
                case CAUSE -> Stream.ofNullable(options.labelColumn()).toList();
                case STATION -> options.stationColumns();
            };
        }

        private ReadOptions with(ReadOptions options, List<String> columns) {
            String last = columns.isEmpty() ? null : columns.get(columns.size() - 1);
            return options.with(
                    switch (this) {
                        case TIME -> draft -> draft.timeColumns = columns;
                        case VALUE -> draft -> draft.column = last;
                        case FLAG -> draft -> draft.flagColumn = last;
                        case CAUSE -> draft -> draft.labelColumn = last;
                        case STATION -> draft -> draft.stationColumns = columns;
                    });
        }
    }

    /** Gives a column this role in place of any other, or takes the role away if it has it. */
    static ReadOptions toggled(ReadOptions options, Role role, int column) {
        String name = nameOf(column);
        ReadOptions changed = options;
        for (Role each : Role.values()) {
            List<String> columns = new ArrayList<>(each.columns(options));
            if (!columns.remove(name) && each == role) {
                columns.remove(ReadOptions.NO_TIME);
                columns.add(name);
            }
            changed = each.with(changed, columns);
        }
        return changed;
    }

    /** Such as "Value" or "Time 2"; empty if the column is not marked. */
    static String of(ReadOptions options, int column) {
        for (Role role : Role.values()) {
            List<String> columns = role.columns(options);
            int at = columns.indexOf(nameOf(column));
            if (at >= 0) {
                return role.title() + (columns.size() > 1 ? " " + (at + 1) : "");
            }
        }
        return "";
    }

    private static String nameOf(int column) {
        return "#" + column;
    }

    static ReadOptions from(ReadOptions options, int first, int rowsInAll) {
        Rows rows = options.rows();
        int last = rows == null || rows.last() < first ? rowsInAll : rows.last();
        return options.with(draft -> draft.rows = new Rows(first, last));
    }

    static ReadOptions upTo(ReadOptions options, int last) {
        Rows rows = options.rows();
        int first = rows == null || rows.first() > last ? 1 : rows.first();
        return options.with(draft -> draft.rows = new Rows(first, last));
    }

    static ReadOptions cleared(ReadOptions options) {
        ReadOptions changed = options.with(draft -> draft.rows = null);
        for (Role role : Role.values()) {
            changed = role.with(changed, List.of());
        }
        return changed;
    }
}
