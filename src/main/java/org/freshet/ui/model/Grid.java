package org.freshet.ui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.Provenance;
import org.freshet.study.Study;
import org.freshet.study.UnfinishedRow;

/** A study's record seen as rows of a spreadsheet. Each edit gives the study that results. */
public final class Grid {
    private final Study study;
    private final List<GridRow> rows;
    private final int[] rowOfObservation;
    private final boolean hasYears;

    /** Text for one cell. */
    public record CellText(int row, GridColumn column, String text) {}

    public Grid(Study study) {
        this.study = study;
        List<GridRow> merged = new ArrayList<>();
        study.series().observations().forEach(observation -> merged.add(GridRow.of(observation)));
        study.unfinished().forEach(row -> merged.add(Math.min(row.position(), merged.size()), GridRow.of(row)));
        rows = List.copyOf(merged);
        rowOfObservation = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).finished())
                .toArray();
        hasYears = rows.stream().anyMatch(row -> row.finished() && !row.year().isEmpty());
    }

    public int size() {
        return rows.size();
    }

    /** Past the last row they are blank. */
    public GridRow row(int row) {
        return row < rows.size() ? rows.get(row) : GridRow.BLANK;
    }

    /** Whether any row has something in this column. A record with perception periods needs its historic ticks. */
    public boolean fills(GridColumn column) {
        return !column.isOptional()
                || (column == GridColumn.HISTORIC && !study.series().periods().isEmpty())
                || rows.stream().anyMatch(column::filled);
    }

    public boolean hasYears() {
        return hasYears;
    }

    /** Why a cell of a row in use deserves a second look; empty if it does not. */
    public String caution(GridRow row, GridColumn column) {
        if (!row.finished() || row.observation().exclusion() != null) {
            return "";
        }
        if (column == GridColumn.YEAR && hasYears && row.year().isEmpty()) {
            return "The flow " + row.shownFlow()
                    + " has no year, though others have. It is in use: give its year, or delete its row.";
        }
        return row.observation().flags().stream()
                .filter(flag -> column == GridColumn.FLOW
                        && GridRow.DAYS_MISSING.matcher(flag).matches())
                .map(flag -> "This year is in use with " + flag + ", which might have changed its value.")
                .findFirst()
                .orElse("");
    }

    /** The places in the series of those of these rows that hold an observation. */
    public Set<Integer> observationsIn(Collection<Integer> someRows) {
        return someRows.stream()
                .map(row -> Arrays.binarySearch(rowOfObservation, row))
                .filter(index -> index >= 0)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The rows of these observations, from the top. */
    public List<Integer> rowsOf(Set<Integer> observations) {
        return observations.stream()
                .filter(index -> index < rowOfObservation.length)
                .map(index -> rowOfObservation[index])
                .sorted()
                .toList();
    }

    public Study set(List<CellText> cells) {
        List<GridRow> changed = new ArrayList<>(rows);
        double typical = typicalFlow();
        for (CellText cell : cells) {
            if (Set.of(GridColumn.YEAR, GridColumn.DATE, GridColumn.FLOW).contains(cell.column())) {
                requireOwnValues();
            }
            while (changed.size() <= cell.row()) {
                changed.add(GridRow.BLANK);
            }
            try {
                changed.set(
                        cell.row(),
                        cell.column().set(changed.get(cell.row()), cell.text().strip(), typical));
            } catch (Refusal refusal) {
                throw new Refusal("Row " + (cell.row() + 1) + ": " + Refusal.explain(refusal), refusal);
            }
        }
        return studyOf(changed);
    }

    public Study insert(int before) {
        requireOwnValues();
        List<GridRow> changed = new ArrayList<>(rows);
        changed.add(Math.min(before, rows.size()), GridRow.BLANK);
        return studyOf(changed);
    }

    public Study delete(Set<Integer> someRows) {
        requireOwnValues();
        return studyOf(IntStream.range(0, rows.size())
                .filter(row -> !someRows.contains(row))
                .mapToObj(rows::get)
                .toList());
    }

    /** Rows that hold no observation go last, whichever the direction. */
    public Study sort(GridColumn column, boolean ascending) {
        Comparator<GridRow> order = Comparator.comparing((GridRow row) -> !row.finished())
                .thenComparing(ascending ? column.order() : column.order().reversed());
        return studyOf(rows.stream().sorted(order).toList());
    }

    // An edit would be lost without a word the next time that the series was taken from the days.
    private void requireOwnValues() {
        if (study.series().daily() != null) {
            throw new Refusal(
                    "These values come from the daily record and cannot be edited. Untick a year to leave it out.");
        }
    }

    private double typicalFlow() {
        double[] flows = study.series().observations().stream()
                .mapToDouble(Observation::value)
                .filter(flow -> flow > 0)
                .sorted()
                .toArray();
        return flows.length == 0 ? Double.NaN : flows[flows.length / 2];
    }

    private Study studyOf(List<GridRow> changed) {
        int end = changed.size();
        while (end > 0 && changed.get(end - 1).blank()) {
            end--;
        }
        List<Observation> observations = new ArrayList<>();
        List<UnfinishedRow> unfinished = new ArrayList<>();
        for (int position = 0; position < end; position++) {
            GridRow row = changed.get(position);
            if (row.finished()) {
                observations.add(row.observation());
            } else {
                unfinished.add(new UnfinishedRow(position, row.year(), row.flow(), row.observation(), row.problem()));
            }
        }
        return study.withSeries(withTrueAssumptions(study.series().withObservations(observations)))
                .withUnfinished(unfinished);
    }

    /** The reader's note that there are no years stops being true when some are entered. */
    private static AnnualSeries withTrueAssumptions(AnnualSeries series) {
        if (series.observations().stream().allMatch(each -> each.year() == null)) {
            return series;
        }
        Provenance read = series.provenance();
        List<String> assumptions = read.assumptions().stream()
                .filter(each -> !each.startsWith("No years are given"))
                .toList();
        return series.withProvenance(new Provenance(read.format(), assumptions, read.warnings()));
    }
}
