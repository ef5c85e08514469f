package org.freshet.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which columns of a hand-made table hold the years or dates, the flows, the stations, the flags and the labels. */
final class Layout {
    final List<Profile> columns;
    /** The columns that say when; several if the table stands in blocks, none if it is a list of values. */
    final List<Profile> times;
    /** Columns of dates beside the years. */
    final List<Profile> dates;

    final @Nullable Profile month;
    final @Nullable Profile day;
    final @Nullable Profile station;
    /** The columns that may be flows. */
    final List<Profile> values;
    /** Those of them that there is no telling apart. */
    final List<Profile> likely;

    private final List<Profile> inspected;

    Layout(List<Profile> columns) {
        this.columns = columns;
        inspected = columns.subList(0, Math.min(columns.size(), Body.COLUMNS_INSPECTED));
        TimeColumns when = new TimeColumns(inspected);
        List<Profile> found = when.keys;
        month = when.month;
        day = when.day;
        dates = when.dates;
        Set<Profile> taken = new HashSet<>(when.all);
        station = station(found, taken);
        taken.add(station);
        values = values(taken);
        likely = likely(found.size());
        times = withFlowsBetween(found);
    }

    /** The times that go with a column of flows: the nearest on the side where the table puts them. */
    static @Nullable Profile nearest(List<Profile> candidates, Profile flows, List<Profile> allFlows) {
        if (candidates.isEmpty()) {
            return null;
        }
        boolean timesLead = allFlows.isEmpty()
                || candidates.get(0).index() < allFlows.get(0).index();
        Profile found = timesLead ? candidates.get(0) : candidates.get(candidates.size() - 1);
        for (Profile candidate : candidates) {
            if (timesLead
                    ? candidate.index() < flows.index()
                    : candidate.index() > flows.index() && candidate.index() < found.index()) {
                found = candidate;
            }
        }
        return found;
    }

    /** The columns that continue a column of flows in further blocks, itself first. */
    List<Profile> blocks(Profile flows) {
        if (times.size() < 2 || !likely.contains(flows) || likely.size() % times.size() != 0) {
            return List.of(flows);
        }
        int each = likely.size() / times.size();
        List<Profile> blocks = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int repeated = 0;
        for (int block = 0; block < times.size(); block++) {
            Profile next = likely.get(block * each + likely.indexOf(flows) % each);
            if (!next.heading().equalsIgnoreCase(flows.heading())
                    || !times.get(block).equals(nearest(times, next, likely))) {
                return List.of(flows);
            }
            for (String year : new HashSet<>(
                    times.get(block).filled().stream().map(Layout::yearOf).toList())) {
                repeated += seen.add(year) ? 0 : 1;
            }
            blocks.add(next);
        }
        // Blocks with the same years are different stations.
        return repeated < times.size() + 0.1 * seen.size() && repeated < 0.3 * seen.size() ? blocks : List.of(flows);
    }

    /** The flags of a column of flows: those next to it, or the table's only ones. */
    @Nullable
    Profile flags(Profile flows) {
        Profile next = flows.index() + 1 < columns.size() ? columns.get(flows.index() + 1) : null;
        if (next != null && isFlags(next)) {
            return next;
        }
        return likely.size() > 1 ? null : first(column -> column.role() == Role.FLAG && !column.equals(station));
    }

    /** A column headed as the cause, or else one of a few words used again and again. */
    @Nullable
    Profile labels() {
        Profile headed = first(column -> column.role() == Role.LABEL
                && !column.equals(station)
                && (column.isNumbers() ? column.distinct() > 1 : !column.isEmpty()));
        return headed != null
                ? headed
                : first(column -> column.role() == Role.UNKNOWN
                        && column.isWords()
                        && !column.equals(station)
                        && !column.isMonths()
                        && !isFlags(column)
                        && column.distinct() > 1
                        && column.distinct() <= Math.min(6, column.filled().size() / 2));
    }

    @Nullable
    Profile first(Predicate<Profile> test) {
        return inspected.stream().filter(test).findFirst().orElse(null);
    }

    /** The twelve columns headed by the months; none if there are fewer. */
    List<Profile> monthColumns() {
        List<Profile> months = where(column -> Months.of(column.heading()) > 0);
        return months.size() == 12 && times.size() == 1 ? months : List.of();
    }

    private static boolean isFlags(Profile column) {
        return column.role() == Role.FLAG
                || (column.role() == Role.UNKNOWN
                        && !column.isEmpty()
                        && column.filled().stream()
                                .allMatch(cell ->
                                        cell.length() <= 3 && Delimiters.digits(cell) == 0 && Months.of(cell) == 0));
    }

    private @Nullable Profile station(List<Profile> when, Set<Profile> taken) {
        Predicate<Profile> groups = column -> !taken.contains(column)
                && !column.isEmpty()
                && column.filled().stream().noneMatch(cell -> cell.matches("[0-9]+[.,][0-9]*[1-9][0-9]*"));
        boolean timesRepeat = !when.isEmpty()
                && when.get(0).distinct() < 0.7 * when.get(0).filled().size();
        Profile headed = first(groups.and(column -> column.role() == Role.STATION
                && (column.distinct() <= 0.7 * column.filled().size()
                        || (timesRepeat && month == null)
                        || column.filled().size() == 1)
                && (!when.isEmpty() || !column.isNumbers() || column.repeats())));
        if (headed != null || !timesRepeat || month != null || day != null) {
            return headed;
        }
        List<String> time = when.get(0).cells();
        return first(groups.and(column -> column.role() == Role.UNKNOWN
                && (column.isWords()
                        || (column.repeats() && column.index() < when.get(0).index()))
                && column.distinct() > 1
                && column.filled().stream().noneMatch(cell -> cell.contains(":"))
                && IntStream.range(0, time.size())
                                .mapToObj(i -> column.cells().get(i) + "\t" + time.get(i))
                                .distinct()
                                .count()
                        > 0.95 * time.size()));
    }

    private List<Profile> values(Set<Profile> taken) {
        boolean flowsNamed = first(column -> column.role().isFlow() && !taken.contains(column)) != null;
        List<Profile> numeric = new ArrayList<>();
        for (Profile column : columns) {
            boolean unseen = column.index() >= Body.COLUMNS_INSPECTED
                    && !column.heading().isEmpty();
            // A station with no values yet, or only bad ones, still has its column.
            boolean vacant = column.role() == Role.FLOW
                    || (column.isEmpty() && !flowsNamed && !column.heading().isEmpty());
            boolean spoilt = !flowsNamed && !column.heading().isEmpty() && column.hasSpoiltNumbers();
            if (!taken.contains(column) && (column.isNumbers() || unseen || spoilt || (vacant && !column.isWords()))) {
                numeric.add(column);
            }
        }
        List<Predicate<Profile>> choices = List.of(
                column -> column.role().isFlow() || (column.role() == Role.UNKNOWN && !isIdle(column)),
                column -> column.role() == Role.MEASURE,
                column -> numeric.size() == 1 && column.role() != Role.DERIVED && column.role() != Role.YEAR);
        for (Predicate<Profile> choice : choices) {
            List<Profile> found = numeric.stream().filter(choice).toList();
            if (found.stream().anyMatch(column -> !column.isEmpty() || column.role() == Role.FLOW)) {
                return found;
            }
        }
        return where(column -> column.role().isFlow() && !taken.contains(column));
    }

    /** Serial numbers, ranks, a constant, or the T and P of a frequency table. */
    private boolean isIdle(Profile column) {
        if (column.index() >= Body.COLUMNS_INSPECTED || column.isEmpty()) {
            return false;
        }
        boolean symbol = column.heading().matches("[TPFKmyzi]|[PFT] ?\\(.*")
                && first(other -> other.heading().matches("[AB]")) == null;
        boolean constant = column.heading().isEmpty()
                && column.distinct() == 1
                && column.filled().size() > 2;
        boolean counts = Years.counts(column.filled())
                && (column.index() == 0
                        || (inspected.size() < 8 && column.filled().contains("1")));
        return symbol || constant || counts;
    }

    private List<Profile> likely(int blocks) {
        List<Profile> named =
                values.stream().filter(column -> column.role().isFlow()).toList();
        List<Profile> filled =
                named.stream().filter(column -> !column.isEmpty()).toList();
        // One heading of several that has a unit, or a word such as Peak, is only another station's.
        Role saying = named.isEmpty()
                ? Role.UNKNOWN
                : Role.of(Headings.withoutUnit(named.get(0).heading()));
        int others = values.size() - named.size();
        boolean stands =
                !named.isEmpty() && (saying == Role.FLOW ? others < 12 : others <= (saying == Role.VALUE ? 1 : 0));
        if (!stands || (named.size() < blocks && values.size() >= blocks)) {
            List<Profile> any = values.stream()
                    .filter(column -> !column.isEmpty() || column.index() >= Body.COLUMNS_INSPECTED)
                    .toList();
            return any.isEmpty() ? values : any;
        }
        return filled.isEmpty() ? named : filled;
    }

    /** Of times that stand side by side, such as calendar year and water year, one is enough. */
    private List<Profile> withFlowsBetween(List<Profile> found) {
        List<Profile> kept = new ArrayList<>();
        for (Profile time : found) {
            Profile previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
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

    static boolean isWaterYear(Profile column) {
        return Role.plain(column.heading()).matches(".*(water|hydro|hidro|wasser|abfluss).*|wy|hy");
    }

    private static String yearOf(String cell) {
        TimeCell time = TimeCell.parse(cell);
        return time == null ? cell : "" + time.year();
    }

    private List<Profile> where(Predicate<Profile> test) {
        return inspected.stream().filter(test).toList();
    }
}
