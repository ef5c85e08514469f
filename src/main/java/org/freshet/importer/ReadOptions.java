package org.freshet.importer;

import java.time.MonthDay;
import java.util.List;
import java.util.function.Consumer;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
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
 * @param autoMissing whether each gap is judged by its dates, in place of {@code maxMissing}
 * @param peaks whether readings finer than a day give the extremes themselves, and not by their daily means
 * @param missing further cells that mean missing, such as -1 or x
 * @param quantity what the values measure, whatever their heading says
 * @param rows the only rows that hold the record
 * @param timeColumns the column of years or dates; or date and time of day; or year, month, day, hour and minute, as
 *     far as they go; or {@link #NO_TIME}. With these stated, nothing about the layout is guessed
 * @param stationColumns the columns whose cells, joined with a point, name each row's station
 * @param flagColumn the column of qualification codes
 * @param separator what divides the cells: comma, semicolon, tab, bar or spaces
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
        @Nullable String labelColumn,
        boolean autoMissing,
        @Nullable Boolean peaks,
        List<String> missing,
        @Nullable QuantityKind quantity,
        @Nullable Rows rows,
        List<String> timeColumns,
        List<String> stationColumns,
        @Nullable String flagColumn,
        @Nullable String separator) {

    /** The time column of a table that is a list of values alone. */
    public static final String NO_TIME = "none";

    /** Nothing stated. */
    public static final ReadOptions USUAL = new ReadOptions(
            null, null, null, null, null, null, null, null, null, null, List.of(), null, null, null, false, null);

    public ReadOptions {
        exclude = List.copyOf(exclude);
        missing = List.copyOf(missing);
        timeColumns = List.copyOf(timeColumns);
        stationColumns = List.copyOf(stationColumns);
    }

    /** With nothing stated after the column of causes. */
    public ReadOptions(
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
        this(
                column,
                sheet,
                station,
                extreme,
                unit,
                toUnit,
                days,
                yearStart,
                season,
                maxMissing,
                exclude,
                decimal,
                dateOrder,
                encoding,
                annualMeans,
                labelColumn,
                false,
                null,
                List.of(),
                null,
                null,
                List.of(),
                List.of(),
                null,
                null);
    }

    /** Rows by their numbers from 1, as in {@link SourceTable}, with both ends included. */
    public record Rows(int first, int last) {
        public Rows {
            if (first < 1 || last < first) {
                throw new Refusal(
                        "Rows " + first + " to " + last + " are no range. Count from 1, and put the first row first.");
            }
        }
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
                draft.labelColumn,
                draft.autoMissing,
                draft.peaks,
                draft.missing,
                draft.quantity,
                draft.rows,
                draft.timeColumns,
                draft.stationColumns,
                draft.flagColumn,
                draft.separator);
    }

    /** Applies what is stated here to a record that has been read already, such as a saved study's. */
    public AnnualSeries applyTo(AnnualSeries series) {
        return Adjustment.ofSaved(series, this);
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
        public boolean autoMissing = autoMissing();
        public @Nullable Boolean peaks = peaks();
        public List<String> missing = missing();
        public @Nullable QuantityKind quantity = quantity();
        public @Nullable Rows rows = rows();
        public List<String> timeColumns = timeColumns();
        public List<String> stationColumns = stationColumns();
        public @Nullable String flagColumn = flagColumn();
        public @Nullable String separator = separator();

        private Draft() {}
    }
}
