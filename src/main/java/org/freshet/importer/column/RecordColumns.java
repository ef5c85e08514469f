package org.freshet.importer.column;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.Reading;
import org.freshet.importer.Reading.UnreadRow;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.TimeColumn.Spacing;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualRule.Statistic;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The columns that make one record, and what its source says about it. A format fills this in; reading it is the same
 * for all of them.
 */
public final class RecordColumns implements FoundRecord {
    final String format;
    final Column flows;
    public final ReadingNotes notes = new ReadingNotes();

    /** Each flow's year or date; null for a list of values alone. */
    public @Nullable Column times;
    /** The day of each year's event, where {@link #times} holds years. */
    public @Nullable Column dates;

    public Column flags;
    public Column labels;
    /** What is wrong with a whole row; empty if nothing is. */
    public IntFunction<String> rowFaults = i -> "";

    public String name = "";
    public String quantity = "";
    public String unit = "";
    public Hint hint = Hint.POINT;
    /** Whether the format holds one value a year, however close together their dates lie. */
    public boolean annual;
    /** The format's last word on the series, such as what its flags mean. */
    public BiFunction<AnnualSeries, ReadingNotes, AnnualSeries> finish = (series, noted) -> series;

    public RecordColumns(String format, @Nullable Column times, Column flows) {
        this.format = format;
        this.times = times;
        this.flows = flows;
        this.flags = flows.with(i -> "");
        this.labels = flags;
    }

    /** An agency's dated readings. A spreadsheet that saved the file again may have turned the dates into numbers. */
    public static RecordColumns dated(String format, Column dates, Column flows) {
        boolean serial =
                Arrays.stream(CellGrid.sample(0, dates.size())).anyMatch(i -> DateColumns.isSerial(dates.text(i)));
        return new RecordColumns(format, serial ? dates.map(DateColumns::ofSerial) : dates, flows);
    }

    @Override
    public List<String> preview() {
        return flows.preview();
    }

    @Override
    public Reading read(ReadOptions options) {
        TimeColumn when = times == null ? null : new TimeColumn(times.held(), options, notes);
        Spacing spacing = when == null || annual ? Spacing.YEARLY : when.spacing();
        if (spacing == Spacing.YEARLY && flows.size() > Limits.ANNUAL_VALUES) {
            Limits.checkAnnualValues((int) IntStream.range(0, flows.size())
                    .filter(i -> !flows.text(i).isEmpty() || (when != null && when.isRead(i)))
                    .limit(Limits.ANNUAL_VALUES + 1)
                    .count());
        }
        Column cells = flows.held();
        ValueColumn values = new ValueColumn(cells, DecimalVote.of(cells, hint, options, notes), rowFaults);
        Extreme extreme = Objects.requireNonNullElse(options.extreme(), Extreme.FLOOD);
        Statistic statistic = options.annualMeans() ? Statistic.MEAN : Statistic.of(extreme);
        // An agency's peaks keep their water years even if someone reads them as low flows.
        AnnualRule rule = stated(AnnualRule.usual(format, annual ? Statistic.MAXIMUM : statistic), options);
        AnnualSeries series = AnnualSeries.of(extreme, List.of()).withName(name).withQuantity(quantity);
        List<UnreadRow> unread = List.of();
        DailyFlows days = null;
        if (when != null && spacing == Spacing.DAILY) {
            days = DailyValues.read(when, values, flags, notes);
        } else if (when != null && spacing == Spacing.MONTHLY) {
            series = MonthlyValues.read(series, when, values, rule, notes);
        } else {
            Reading reading = new AnnualValues(this, when, values, rule, options).read(series);
            series = reading.series();
            unread = reading.unread();
        }
        values.warnOfDryCells(notes);
        series = finish.apply(series.withUnit(unit(values, options)), notes).withProvenance(notes.provenance(format));
        return new Reading(days == null ? series : series.withDaily(new DailySource(days, rule)), unread);
    }

    private String unit(ValueColumn values, ReadOptions options) {
        Unit written = values.unit();
        String found = written == null ? unit : written.id();
        String stated = options.unit();
        if (stated != null && !found.isEmpty() && !found.equals(Unit.standard(stated))) {
            notes.warn(
                    "unit-renamed",
                    "The source gives its unit as " + found + "; the values are called " + stated
                            + " and are not converted. Convert them if that was meant.");
        }
        return found;
    }

    public static AnnualRule stated(AnnualRule rule, ReadOptions options) {
        return new AnnualRule(
                rule.statistic(),
                Objects.requireNonNullElse(options.days(), rule.days()),
                Objects.requireNonNullElse(options.yearStart(), rule.yearStart()),
                options.season() == null ? rule.season() : options.season(),
                Objects.requireNonNullElse(options.maxMissing(), rule.maxMissing()),
                rule.namedForStart());
    }
}
