package org.freshet.importer.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.Selection;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.importer.text.MonthNames;
import org.freshet.importer.text.TimeCell;
import org.freshet.importer.text.YearPatterns;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** Which columns of a hand-made table hold the years or dates, the flows, the stations, the flags and the labels. */
final class ColumnLayout {
    final List<ColumnSample> columns;
    /** The columns that say when; several if the table stands in blocks, none if it is a list of values. */
    final List<ColumnSample> times;
    /** Columns of dates beside the years. */
    final List<ColumnSample> dates;

    final @Nullable ColumnSample month;
    final @Nullable ColumnSample day;
    /** The columns that together name the station; none if there is only one. */
    final List<ColumnSample> stations;

    final @Nullable HistoricMarks historic;
    /** The columns that may be flows. */
    final List<ColumnSample> values;
    /** Those of them that there is no telling apart. */
    final List<ColumnSample> likely;

    private final List<ColumnSample> inspected;
    private final @Nullable ColumnSample statedFlags;
    /** How many columns there are from one block of the table to the next; 0 if it is all one. */
    private final int blockWidth;

    ColumnLayout(List<ColumnSample> columns, ReadOptions options) {
        this.columns = columns;
        inspected = columns.subList(0, Math.min(columns.size(), Cells.INSPECTED));
        TimeColumnSearch when = new TimeColumnSearch(inspected);
        List<ColumnSample> found = when.keys;
        month = when.month;
        day = when.day;
        dates = when.dates;
        Set<ColumnSample> taken = new HashSet<>(when.all);
        List<ColumnSample> free =
                inspected.stream().filter(column -> !taken.contains(column)).toList();
        stations = options.stationColumns().isEmpty()
                ? StationColumns.find(free, when)
                : options.stationColumns().stream()
                        .map(name -> named(columns, name))
                        .toList();
        statedFlags = options.flagColumn() == null ? null : named(columns, options.flagColumn());
        historic = HistoricMarks.among(free).orElse(null);
        blockWidth = found.size() < 2 ? 0 : found.get(1).index() - found.get(0).index();
        taken.addAll(stations);
        taken.add(statedFlags);
        taken.add(historic == null ? null : historic.column());
        values = values(taken);
        likely = likely(found.size());
        times = withFlowsBetween(found);
    }

    /** The column that the user has named, by its heading or its number. */
    static ColumnSample named(List<ColumnSample> columns, String name) {
        return Selection.named(columns, name, ColumnSample::heading, each -> each.index() + 1, "column");
    }

    /** The times that go with a column of flows: the nearest on the side where the table puts them. */
    static @Nullable ColumnSample nearest(
            List<ColumnSample> candidates, ColumnSample flows, List<ColumnSample> allFlows) {
        if (candidates.isEmpty()) {
            return null;
        }
        boolean timesLead = allFlows.isEmpty()
                || candidates.get(0).index() < allFlows.get(0).index()
                || candidates.get(candidates.size() - 1).index()
                        < allFlows.get(allFlows.size() - 1).index();
        ColumnSample found = timesLead ? candidates.get(0) : candidates.get(candidates.size() - 1);
        for (ColumnSample candidate : candidates) {
            if (timesLead
                    ? candidate.index() < flows.index()
                    : candidate.index() > flows.index() && candidate.index() < found.index()) {
                found = candidate;
            }
        }
        return found;
    }

    /** The columns that continue a column of flows in further blocks, itself first. */
    List<ColumnSample> blocks(ColumnSample flows) {
        if (times.size() < 2 || !likely.contains(flows) || likely.size() % times.size() != 0) {
            return List.of(flows);
        }
        int each = likely.size() / times.size();
        List<ColumnSample> blocks = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int repeated = 0;
        for (int block = 0; block < times.size(); block++) {
            ColumnSample next = likely.get(block * each + likely.indexOf(flows) % each);
            if (!next.heading().equalsIgnoreCase(flows.heading())
                    || !times.get(block).equals(nearest(times, next, likely))) {
                return List.of(flows);
            }
            for (String year : new HashSet<>(
                    times.get(block).filled().stream().map(ColumnLayout::yearOf).toList())) {
                repeated += seen.add(year) ? 0 : 1;
            }
            blocks.add(next);
        }
        // Blocks with the same years are different stations.
        return repeated < times.size() + 0.1 * seen.size() && repeated < 0.3 * seen.size() ? blocks : List.of(flows);
    }

    /** The flags of a column of flows: those next to it, or the table's only ones. */
    @Nullable
    ColumnSample flags(ColumnSample flows) {
        if (statedFlags != null) {
            return inBlockOf(flows, statedFlags);
        }
        ColumnSample next = flows.index() + 1 < columns.size() ? columns.get(flows.index() + 1) : null;
        if (next != null && isFlags(next) && isFree(next)) {
            return next;
        }
        return likely.size() > 1 ? null : first(column -> column.role() == ColumnRole.FLAG && isFree(column));
    }

    /** The column that stands to these flows as another does to the first block's. */
    @Nullable
    ColumnSample inBlockOf(ColumnSample flows, @Nullable ColumnSample other) {
        int index = other == null
                ? -1
                : other.index() + flows.index() - blocks(flows).get(0).index();
        return index < 0 || index >= columns.size() ? null : columns.get(index);
    }

    /** A column headed as the cause, or else one of a few words used again and again. */
    @Nullable
    ColumnSample labels() {
        ColumnSample headed = first(column -> column.role() == ColumnRole.LABEL
                && isFree(column)
                && (column.isNumbers() ? column.distinct() > 1 : !column.isEmpty()));
        return headed != null
                ? headed
                : first(column -> column.role() == ColumnRole.UNKNOWN
                        && column.isWords()
                        && isFree(column)
                        && !column.isMonths()
                        && !isFlags(column)
                        && column.distinct() > 1
                        && column.distinct() <= Math.min(6, column.filled().size() / 2));
    }

    @Nullable
    ColumnSample first(Predicate<ColumnSample> test) {
        return inspected.stream().filter(test).findFirst().orElse(null);
    }

    /** The twelve columns headed by the months; none if there are fewer. */
    List<ColumnSample> monthColumns() {
        List<ColumnSample> months = inspected.stream()
                .filter(column -> MonthNames.of(column.heading()) > 0)
                .toList();
        return months.size() == 12 && times.size() == 1 ? months : List.of();
    }

    private boolean isFree(ColumnSample column) {
        return !stations.contains(column)
                && (historic == null
                        || !historic.column().equals(column)
                        || column.role() == ColumnRole.FLAG
                        || column.distinct() > 2);
    }

    private static boolean isFlags(ColumnSample column) {
        return column.role() == ColumnRole.FLAG
                || (column.role() == ColumnRole.UNKNOWN
                        && !column.isEmpty()
                        && column.filled().stream()
                                .allMatch(cell ->
                                        cell.length() <= 3 && Cells.digits(cell) == 0 && MonthNames.of(cell) == 0));
    }

    private List<ColumnSample> values(Set<ColumnSample> taken) {
        boolean flowsNamed = first(column -> column.role().isFlow() && !taken.contains(column)) != null;
        List<ColumnSample> numeric = new ArrayList<>();
        for (ColumnSample column : columns) {
            boolean unseen =
                    column.index() >= Cells.INSPECTED && !column.heading().isEmpty();
            // A station with no values yet, or only bad ones, still has its column.
            boolean vacant = column.role() == ColumnRole.FLOW
                    || (column.isEmpty() && !flowsNamed && !column.heading().isEmpty());
            boolean spoilt = !flowsNamed && !column.heading().isEmpty() && column.hasSpoiltNumbers();
            if (!taken.contains(column) && (column.isNumbers() || unseen || spoilt || (vacant && !column.isWords()))) {
                numeric.add(column);
            }
        }
        List<Predicate<ColumnSample>> choices = List.of(
                column -> column.role().isFlow() || (column.role() == ColumnRole.UNKNOWN && !isIdle(column)),
                column -> column.role() == ColumnRole.MEASURE,
                column ->
                        numeric.size() == 1 && column.role() != ColumnRole.DERIVED && column.role() != ColumnRole.YEAR);
        for (Predicate<ColumnSample> choice : choices) {
            List<ColumnSample> found = numeric.stream().filter(choice).toList();
            if (found.stream().anyMatch(column -> !column.isEmpty() || column.role() == ColumnRole.FLOW)) {
                return found;
            }
        }
        return inspected.stream()
                .filter(column -> column.role().isFlow() && !taken.contains(column))
                .toList();
    }

    /** Serial numbers, ranks, a constant, or the T and P of a frequency table. */
    private boolean isIdle(ColumnSample column) {
        if (column.index() >= Cells.INSPECTED || column.isEmpty()) {
            return false;
        }
        boolean symbol = column.heading().matches("[TPFKmyzi]|[PFT] ?\\(.*")
                && first(other -> other.heading().matches("[AB]")) == null;
        // A station's number or area may stand on every row, but a stream may be dry in every one sampled.
        boolean constant = column.distinct() == 1
                && column.filled().size() > (column.heading().isEmpty() ? 2 : 20)
                && (column.heading().isEmpty() || column.filled().get(0).matches(".*[1-9].*"));
        boolean counts = YearPatterns.counts(column.filled())
                && (column.index() == 0
                        || (inspected.size() < 8 && column.filled().contains("1")));
        return symbol || constant || counts || countsThroughBlocks(column);
    }

    private boolean countsThroughBlocks(ColumnSample column) {
        return blockWidth > 1
                && YearPatterns.counts(inspected.stream()
                        .filter(other -> (other.index() - column.index()) % blockWidth == 0)
                        .flatMap(other -> other.filled().stream())
                        .toList());
    }

    private List<ColumnSample> likely(int blocks) {
        List<ColumnSample> named =
                values.stream().filter(column -> column.role().isFlow()).toList();
        List<ColumnSample> filled =
                named.stream().filter(column -> !column.isEmpty()).toList();
        // One heading of several that has a unit, or a word such as Peak, is only another station's.
        ColumnRole saying = named.isEmpty()
                ? ColumnRole.UNKNOWN
                : ColumnRole.of(HeadingUnit.removedFrom(named.get(0).heading()));
        int others = values.size() - named.size();
        boolean stands = !named.isEmpty()
                && (saying == ColumnRole.FLOW ? others < 12 : others <= (saying == ColumnRole.VALUE ? 1 : 0));
        if (!stands || (named.size() < blocks && values.size() >= blocks)) {
            List<ColumnSample> any = values.stream()
                    .filter(column -> !column.isEmpty() || column.index() >= Cells.INSPECTED)
                    .toList();
            return any.isEmpty() ? values : any;
        }
        // The same flows may be given again as a depth over the catchment.
        List<ColumnSample> flows = filled.stream()
                .filter(column -> !HeadingUnit.of(column.heading()).matches("(mm|in)(/.*| ?d-1)?"))
                .toList();
        if (flows.stream().anyMatch(column -> Unit.mentionedIn(column.heading()).isPresent())) {
            return flows;
        }
        return filled.isEmpty() ? named : filled;
    }

    /** Of times that stand side by side, such as calendar year and water year, one is enough. */
    private List<ColumnSample> withFlowsBetween(List<ColumnSample> found) {
        List<ColumnSample> kept = new ArrayList<>();
        for (ColumnSample time : found) {
            ColumnSample previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (previous == null
                    || likely.stream()
                            .anyMatch(flows -> flows.index() > previous.index() && flows.index() < time.index())) {
                kept.add(time);
            } else if (isWaterYear(time)) {
                kept.set(kept.size() - 1, time);
            }
        }
        return kept;
    }

    static boolean isWaterYear(ColumnSample column) {
        return ColumnRole.plain(column.heading()).matches(".*(water|hydro|hidro|wasser|abfluss).*|wy|hy");
    }

    static String yearOf(String cell) {
        TimeCell time = TimeCell.parse(cell);
        return time == null ? cell : "" + time.year();
    }
}
