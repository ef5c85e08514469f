package org.freshet.ui.model;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.freshet.series.Observation;
import org.jspecify.annotations.Nullable;

/** The columns of the grid, each with the text that it shows and takes. */
public enum GridColumn {
    USE("Use"),
    YEAR("Year"),
    DATE("Date"),
    FLOW("Flow"),
    FLAGS("Flags"),
    CAUSE("Cause"),
    HISTORIC("Hist.");

    private static final String YES = "yes";
    private static final String NO = "no";
    private static final Set<String> NOES = Set.of(NO, "n", "false", "0");

    private static final Pattern FLAG = Pattern.compile(GridRow.DAYS_MISSING.pattern() + "|[^,;\\s]+");

    private final String title;

    GridColumn(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Its place from the left among all the columns, shown or not, from 0. */
    public int position() {
        return List.of(values()).indexOf(this);
    }

    /** Whether it stays out of the way while it is empty. */
    public boolean isOptional() {
        return this != USE && this != YEAR && this != FLOW;
    }

    boolean filled(GridRow row) {
        return switch (this) {
            case USE, YEAR, FLOW -> true;
            case DATE -> row.observation().date() != null;
            case FLAGS -> !row.observation().flags().isEmpty();
            case CAUSE -> !row.observation().label().isEmpty();
            case HISTORIC -> ticked(row);
        };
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
            case DATE -> Objects.toString(row.observation().date(), "");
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
            case DATE -> row.dated(text.isEmpty() ? null : TypedDates.date(text));
            case FLOW -> row.typed(row.year(), text, typical);
            case FLAGS ->
                row.with(each -> each.withFlags(
                        FLAG.matcher(text).results().map(MatchResult::group).toList()));
            case CAUSE -> row.with(each -> each.withLabel(text));
            case HISTORIC -> row.with(each -> each.withHistoric(!no && !text.isEmpty()));
        };
    }

    Comparator<GridRow> order() {
        return switch (this) {
            case YEAR ->
                Comparator.comparing(row -> row.observation().year(), Comparator.nullsLast(Comparator.naturalOrder()));
            // By day of the year, which gathers each season's floods. The Year column gives the order in time.
            case DATE -> Comparator.comparing(GridColumn::dayOfYear, Comparator.nullsLast(Comparator.naturalOrder()));
            case FLOW -> Comparator.comparingDouble(row -> row.observation().value());
            default -> Comparator.comparing(this::text);
        };
    }

    private static @Nullable MonthDay dayOfYear(GridRow row) {
        LocalDate date = row.observation().date();
        return date == null ? null : MonthDay.from(date);
    }
}
