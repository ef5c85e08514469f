package org.freshet.importer;

import java.time.MonthDay;
import java.util.List;
import java.util.function.Consumer;
import org.freshet.importer.column.RecordColumns;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a source. Null means not stated: the source, or the usual rule, decides.
 *
 * @param column the heading of the flows' column, or its number from 1
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param station the number or name of one station among several
 * @param unit what the values are in, whatever the source says
 * @param toUnit what to convert them to
 * @param days the length of the moving mean taken from daily flows
 * @param maxMissing the most days that a year may lack and still count
 * @param exclude years to leave out
 * @param annualMeans whether a daily record gives each year's mean, not its extreme
 * @param labelColumn the column that names each flood's cause, by heading or number
 */
public record ReadOptions(
        @Nullable String column,
        @Nullable String sheet,
        @Nullable String station,
        @Nullable Extreme extreme,
        @Nullable String unit,
        @Nullable String toUnit,
        @Nullable Integer days,
        @Nullable MonthDay yearStart,
        AnnualRule.@Nullable Season season,
        @Nullable Integer maxMissing,
        List<Integer> exclude,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        @Nullable String encoding,
        boolean annualMeans,
        @Nullable String labelColumn) {
    /** Nothing stated. */
    public static final ReadOptions USUAL = new ReadOptions(
            null, null, null, null, null, null, null, null, null, null, List.of(), null, null, null, false, null);

    public ReadOptions {
        exclude = List.copyOf(exclude);
    }

    /** A copy with changes, as in {@code options.with(draft -> draft.days = 7)}. */
    public ReadOptions with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new ReadOptions(
                draft.column,
                draft.sheet,
                draft.station,
                draft.extreme,
                draft.unit,
                draft.toUnit,
                draft.days,
                draft.yearStart,
                draft.season,
                draft.maxMissing,
                draft.exclude,
                draft.decimal,
                draft.dateOrder,
                draft.encoding,
                draft.annualMeans,
                draft.labelColumn);
    }

    /** Applies what is stated here to a record that has been read already, such as a saved study's. */
    public AnnualSeries applyTo(AnnualSeries series) {
        AnnualSeries result = extreme == null ? series : series.withExtreme(extreme);
        if (annualMeans) {
            result = result.annualMeans();
        }
        DailySource daily = result.daily();
        result = daily == null ? appliedToAnnual(result) : result.withRule(RecordColumns.stated(daily.rule(), this));
        if (unit != null) {
            result = result.withUnit(Unit.standard(unit));
        }
        if (toUnit != null) {
            result = result.convertedTo(toUnit);
        }
        return result.excluding(exclude);
    }

    private AnnualSeries appliedToAnnual(AnnualSeries series) {
        boolean otherDays = days != null && days != 1 && !series.quantity().contains(days + "-day");
        if (otherDays || season != null) {
            throw new Refusal((otherDays ? "A duration" : "A season") + " needs daily flows, but this record holds one"
                    + " value a year. Leave it out, or give the daily record.");
        }
        return series;
    }

    /** The options while {@link #with} changes them. */
    public final class Draft {
        public @Nullable String column = column();
        public @Nullable String sheet = sheet();
        public @Nullable String station = station();
        public @Nullable Extreme extreme = extreme();
        public @Nullable String unit = unit();
        public @Nullable String toUnit = toUnit();
        public @Nullable Integer days = days();
        public @Nullable MonthDay yearStart = yearStart();
        public AnnualRule.@Nullable Season season = season();
        public @Nullable Integer maxMissing = maxMissing();
        public List<Integer> exclude = exclude();
        public @Nullable DecimalMark decimal = decimal();
        public @Nullable DateOrder dateOrder = dateOrder();
        public @Nullable String encoding = encoding();
        public boolean annualMeans = annualMeans();
        public @Nullable String labelColumn = labelColumn();

        private Draft() {}
    }
}
