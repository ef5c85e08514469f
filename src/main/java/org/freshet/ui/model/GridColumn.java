package org.freshet.ui.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.freshet.series.Observation;

/** The columns of the grid, each with the text that it shows and takes. */
public enum GridColumn {
    USE("Use"),
    YEAR("Year"),
    FLOW("Flow"),
    FLAGS("Flags"),
    CAUSE("Cause"),
    HISTORIC("Hist.");

    private static final String YES = "yes";
    private static final String NO = "no";
    private static final Set<String> NOES = Set.of(NO, "n", "false", "0");

    private final String title;

    GridColumn(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Its place from the left, from 0. */
    public int position() {
        return List.of(values()).indexOf(this);
    }

    public boolean isTick() {
        return this == USE || this == HISTORIC;
    }

    public boolean ticked(GridRow row) {
        return this == USE
                ? row.observation().exclusion() == null
                : row.observation().historic();
    }

    /** The text that sets a tick the other way. */
    public String toggled(GridRow row) {
        return ticked(row) ? NO : YES;
    }

    /** The text to edit or copy. */
    public String text(GridRow row) {
        return switch (this) {
            case USE, HISTORIC -> ticked(row) ? YES : NO;
            case YEAR -> row.year();
            case FLOW -> row.flow();
            case FLAGS -> String.join(",", row.observation().flags());
            case CAUSE -> row.observation().label();
        };
    }

    GridRow set(GridRow row, String text, double typical) {
        if (text.equals(text(row))) {
            return row;
        }
        boolean no = NOES.contains(text.toLowerCase(Locale.ROOT));
        return switch (this) {
            case USE -> row.with(each -> each.withExclusion(no ? Observation.EXCLUDED_BY_USER : null));
            case YEAR -> row.typed(text, row.flow(), typical);
            case FLOW -> row.typed(row.year(), text, typical);
            case FLAGS -> row.with(each -> each.withFlags(Typed.items(text.replace(',', ' '))));
            case CAUSE -> row.with(each -> each.withLabel(text));
            case HISTORIC -> row.with(each -> each.withHistoric(!no && !text.isEmpty()));
        };
    }

    Comparator<GridRow> order() {
        return switch (this) {
            case YEAR ->
                Comparator.comparing(row -> row.observation().year(), Comparator.nullsLast(Comparator.naturalOrder()));
            case FLOW -> Comparator.comparingDouble(row -> row.observation().value());
            default -> Comparator.comparing(this::text);
        };
    }
}
