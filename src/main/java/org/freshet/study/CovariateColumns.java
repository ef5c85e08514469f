package org.freshet.study;

import java.util.ArrayList;
import java.util.List;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Observation;
import org.freshet.series.QuantityKind;
import org.freshet.trend.Covariate;

/** Reads a covariate from a column of a table, whose years or dates are read as a record's would be. */
public final class CovariateColumns {
    private static final int MOST_OFFERED = 50;

    private CovariateColumns() {}

    /**
     * The column with this heading or number. Dated values give each year's mean, in the years of the floods.
     *
     * @param options those that the source's floods are read with, if it has any
     */
    public static Covariate.Measured read(Source source, ReadOptions options, String column, AnnualSeries floods) {
        DailySource daily = floods.daily();
        ReadOptions reading = options.with(draft -> {
            draft.column = column;
            draft.quantity = QuantityKind.OTHER;
            draft.annualMeans = true;
            draft.yearStart = daily == null ? draft.yearStart : daily.rule().yearStart();
            draft.extreme = null;
            draft.unit = null;
            draft.toUnit = null;
            draft.days = null;
            draft.peaks = null;
            draft.labelColumn = null;
            draft.exclude = List.of();
        });
        try {
            AnnualSeries values = RecordReader.read(source, reading);
            return new Covariate.Measured(
                    name(column),
                    values.observations().stream()
                            .map(row -> new Covariate.Value(yearOf(row), row.value()))
                            .toList());
        } catch (Refusal refusal) {
            // Its remedies would be taken for the floods' own settings.
            throw new Refusal("The covariate cannot be read from " + source.name() + ". " + Refusal.explain(refusal));
        }
    }

    /** Every column that has a value for each of some years, other than the years and these floods themselves. */
    public static List<Covariate.Measured> all(Source source, AnnualSeries floods) {
        List<Covariate.Measured> found = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        List<String> names = RecordReader.columns(source, ReadOptions.USUAL);
        for (String name : names.subList(0, Math.min(names.size(), MOST_OFFERED))) {
            try {
                found.add(read(source, ReadOptions.USUAL, name, floods));
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
        }
        found.removeIf(column -> floods.systematic().stream()
                .allMatch(flood -> flood.year() != null && column.valueIn(flood.year()) == flood.value()));
        if (found.isEmpty()) {
            // The first refusal is that of the years themselves.
            throw refusals.size() > 1
                    ? refusals.get(refusals.size() - 1)
                    : new Refusal("No covariate was found in " + source.name()
                            + ". It needs a column of years, and beside it a column of values other than the floods.");
        }
        return found;
    }

    /** What the covariate of a column is called. */
    public static String name(String column) {
        return column.matches("\\d{1,3}") ? "column " + column : column;
    }

    private static int yearOf(Observation row) {
        if (row.year() == null) {
            throw new Refusal("Its values have no years beside them.");
        }
        return row.year();
    }
}
