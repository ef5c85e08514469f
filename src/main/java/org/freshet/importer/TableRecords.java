package org.freshet.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.message.Refusal;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** The records that a hand-made table holds: one for each station and column of flows. */
final class TableRecords {
    private static final String FORMAT = "table";

    private final HandTable table;
    private final Grid grid;
    private final Layout layout;
    private final DecimalVote.Hint hint;
    private final String title;
    private final String titleUnit;
    private final @Nullable Profile labels;
    private final @Nullable Profile units;
    private final TableTimes times;
    private final Set<Profile> likely;
    private final Set<Profile> possible;
    private final List<Profile> months;
    /** Worked out once, since thousands of stations may share a heading. */
    private final Map<String, Meaning> meanings = new ConcurrentHashMap<>();

    private record Meaning(String words, String unit, Role role) {
        static Meaning of(String heading) {
            return new Meaning(Headings.withoutUnit(heading), Headings.unit(heading), Role.of(heading));
        }
    }

    TableRecords(HandTable table, ReadOptions options) {
        this.table = table;
        grid = table.grid;
        layout = table.layout;
        hint = table.hint();
        title = Headings.name(table.titles);
        titleUnit =
                Unit.mentionedIn(String.join(" ", table.titles)).map(Unit::id).orElse("");
        labels = options.labelColumn() == null
                ? layout.labels()
                : Choosing.named(
                        layout.columns, options.labelColumn(), Profile::heading, each -> each.index() + 1, "column");
        units = layout.first(column -> column.role() == Role.UNIT && !column.isEmpty());
        times = new TableTimes(table);
        likely = new HashSet<>(layout.likely);
        possible = new HashSet<>(layout.values);
        months = layout.monthColumns();
    }

    /** A row in another unit than the first is at fault. */
    static IntFunction<String> oneUnit(Column units) {
        String first = units.text(0);
        return i -> {
            String unit = units.text(i);
            boolean same =
                    unit.isEmpty() || unit.equals(first) || Unit.standard(unit).equals(Unit.standard(first));
            return same ? "" : "is in " + unit + ", but the first row is in " + first + ". Convert them to one unit.";
        };
    }

    List<Station> stations() {
        int[] all = table.body.rows(layout.times, layout.columns, table.notes);
        Profile station = layout.station;
        if (station == null) {
            refuseSecondTable(all);
            return List.of(new Station("", "", () -> columns("", all)));
        }
        // A station's name may be written only on its first row.
        String[] current = {""};
        List<Station> stations = new ArrayList<>();
        Station.group(all, row -> {
                    String id = grid.cell(row, station.index());
                    current[0] = id.isEmpty() ? current[0] : id;
                    return current[0];
                })
                .forEach((id, rows) -> stations.add(new Station(id, "", () -> columns(id, rows))));
        return stations;
    }

    /** Headings met again may start a new page; but if the years start again too, it is another record. */
    private void refuseSecondTable(int[] rows) {
        if (layout.times.size() != 1 || rows.length > Limits.ANNUAL_VALUES || layout.month != null) {
            return;
        }
        int column = layout.times.get(0).index();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < rows.length; i++) {
            boolean again = !seen.add(grid.cell(rows[i], column));
            if (again
                    && i + 1 < rows.length
                    && seen.contains(grid.cell(rows[i + 1], column))
                    && IntStream.range(rows[i - 1] + 1, rows[i])
                            .anyMatch(row -> !grid.sentence(row).isEmpty())) {
                throw new Refusal("A second table with the same years starts at " + grid.place(rows[i], column)
                        + ". Put the tables side by side, or add a column headed 'station'.");
            }
        }
    }

    private List<FlowColumn> columns(String station, int[] rows) {
        List<FlowColumn> columns = new ArrayList<>();
        if (!months.isEmpty() && layout.day != null) {
            return List.of(new FlowColumn("all", 0, FlowColumn.Standing.LIKELY, () -> byMonths(station, rows)));
        }
        for (Profile column : layout.columns) {
            List<Profile> blocks = layout.blocks(column);
            FlowColumn.Standing standing = FlowColumn.Standing.UNLIKELY;
            if (possible.contains(column) && blocks.get(0).equals(column)) {
                standing = likely.contains(column) ? FlowColumn.Standing.LIKELY : FlowColumn.Standing.POSSIBLE;
            }
            if (!column.isEmpty() || !column.heading().isEmpty() || column.index() >= Body.COLUMNS_INSPECTED) {
                columns.add(new FlowColumn(
                        column.heading(), column.index() + 1, standing, () -> readings(station, rows, blocks)));
            }
        }
        if (!months.isEmpty()) {
            columns.add(new FlowColumn("all", 0, FlowColumn.Standing.COMBINED, () -> byMonths(station, rows)));
        } else if (layout.times.isEmpty() && layout.likely.size() > 1 && rows.length > 0) {
            FlowColumn list = new FlowColumn("all", 0, FlowColumn.Standing.COMBINED, () -> asOneList(station, rows));
            if (isWrappedList(rows)) {
                return List.of(new FlowColumn("all", 0, FlowColumn.Standing.LIKELY, list.found()));
            }
            columns.add(list);
        }
        return columns;
    }

    /** Full lines of values under no headings, and then a shorter one. */
    private boolean isWrappedList(int[] rows) {
        int width = layout.likely.size();
        Predicate<Profile> complete = column -> column.filled().size() >= table.sampled - 1;
        return width >= 4
                && width
                        == layout.columns.stream()
                                .filter(column -> !column.isEmpty())
                                .count()
                && table.headings.row() < 0
                && layout.likely.stream().allMatch(complete)
                && grid.width(rows[rows.length - 1]) < width;
    }

    private Readings readings(String station, int[] rows, List<Profile> blocks) {
        Profile flows = blocks.get(0);
        Profile time = Layout.nearest(layout.times, flows, layout.likely);
        boolean timed = time != null && !time.equals(flows);
        Readings readings = new Readings(
                FORMAT,
                timed ? Column.stacked(blocks, each -> times.of(rows, each)) : null,
                Column.stacked(blocks, each -> table.column(rows, each)));
        readings.flags = Column.stacked(blocks, each -> table.column(rows, layout.flags(each)));
        readings.labels = Column.stacked(blocks, each -> table.column(rows, labelsOf(each, flows)));
        if (timed && !times.isFinerThanYears(Objects.requireNonNull(time))) {
            times.addDates(readings, rows, blocks);
        }
        if (blocks.size() == 1) {
            IntFunction<String> unitFaults = units == null ? i -> "" : oneUnit(table.column(rows, units));
            Profile strays = table.strays(flows);
            readings.rowFaults = i -> {
                if (strays != null
                        && NumberCell.isNumber(grid.cell(rows[i], strays.index()))
                        && grid.cell(rows[i], flows.index()).isEmpty()) {
                    return "has its number beside the column of flows, not in it. Move it under its heading.";
                }
                String fault = table.fault(rows[i]);
                return fault.isEmpty() ? unitFaults.apply(i) : fault;
            };
        }
        describe(readings, station, rows, flows.heading(), blocks.size() < layout.likely.size());
        explain(readings.notes, flows, timed ? time : null, blocks.size());
        return readings;
    }

    private @Nullable Profile labelsOf(Profile block, Profile first) {
        int index = labels == null ? -1 : labels.index() + block.index() - first.index();
        return index < 0 || index >= layout.columns.size() ? null : layout.columns.get(index);
    }

    private Readings byMonths(String station, int[] rows) {
        Column years = table.column(rows, layout.times.get(0)).map(TableTimes::fourDigits);
        Column days = layout.day == null ? null : table.column(rows, layout.day);
        Readings readings = new Readings(
                FORMAT,
                Column.stacked(months, month -> Dates.of(years, years.with(i -> month.heading()), days)),
                Column.stacked(months, month -> table.column(rows, month)));
        describe(readings, station, rows, "", false);
        if (Months.of(months.get(0).heading()) != 1) {
            if (days != null) {
                throw new Refusal("The months start with " + months.get(0).heading() + ", so it is unclear which"
                        + " calendar year each belongs to. Give one row a day, with its date.");
            }
            readings.notes.assume("Each row counts as one year, whichever month it starts with.");
        }
        return readings;
    }

    private Readings asOneList(String station, int[] rows) {
        List<Profile> parts = layout.columns.stream()
                .filter(column -> likely.contains(column) || column.hasSpoiltNumbers())
                .toList();
        int width = parts.size();
        Limits.checkRows((long) rows.length * width);
        Readings readings = new Readings(
                FORMAT,
                null,
                new Column(
                        rows.length * width,
                        i -> grid.cell(rows[i / width], parts.get(i % width).index()),
                        i -> grid.place(rows[i / width], parts.get(i % width).index())));
        describe(readings, station, rows, "", false);
        readings.notes.assume("The values are read as one list, line by line.");
        return readings;
    }

    private void describe(Readings readings, String station, int[] rows, String heading, boolean oneOfMany) {
        Meaning meaning = meanings.computeIfAbsent(heading, Meaning::of);
        String words = Notes.capitalised(meaning.words());
        Role role = meaning.role();
        boolean namesStation = oneOfMany && !words.isEmpty();
        readings.name = Stream.of(station.isEmpty() ? title : station, namesStation ? meaning.words() : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
        readings.quantity = (namesStation && role == Role.UNKNOWN) || Body.isValue(words) ? "" : words;
        readings.unit = meaning.unit();
        if (readings.unit.isEmpty() && role != Role.MEASURE) {
            readings.unit = units == null
                    ? titleUnit
                    : Unit.standard(table.column(rows, units).text(0));
        }
        readings.hint = hint;
        readings.notes.addAll(table.notes);
    }

    private void explain(Notes notes, Profile flows, @Nullable Profile time, int blocks) {
        if (time != null || layout.columns.size() > 1) {
            String when =
                    time == null ? "" : " and the " + (time.isDates() ? "dates" : "years") + " are " + named(time);
            notes.assume(
                    "The " + (flows.role() == Role.FLOW ? "flows" : "values") + " are " + named(flows) + when + ".");
        }
        Profile unread = time != null
                ? null
                : layout.first(column -> column.role().isTime() && !column.isEmpty() && !column.equals(flows));
        if (unread != null) {
            notes.warn(
                    "years-not-read",
                    "The record has no years, since " + named(unread) + " holds cells such as '"
                            + unread.filled().get(0) + "'. Write them as 1990, 1990-91 or 1990-03-14.");
        }
        if (time != null && time.isSerialDates()) {
            notes.assume("The dates are a spreadsheet's day numbers, counted from 1900.");
        }
        if (blocks > 1) {
            notes.assume("The " + blocks + " blocks side by side are read as one record.");
        }
        if (layout.likely.size() == 1 && layout.values.size() > 1 && likely.contains(flows)) {
            List<String> others = layout.values.stream()
                    .filter(other -> !other.equals(flows))
                    .map(TableRecords::named)
                    .toList();
            notes.assume("Not used, unless chosen with --column: " + SeriesWarnings.listed(others) + ".");
        }
        if (flows.role() == Role.MEASURE && likely.contains(flows)) {
            notes.warn("not-flow", "The table has no flows, so its column '" + flows.heading() + "' is read instead.");
        }
    }

    private static String named(Profile column) {
        return "column " + (column.index() + 1) + (column.heading().isEmpty() ? "" : " ('" + column.heading() + "')");
    }
}
