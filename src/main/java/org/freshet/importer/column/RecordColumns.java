package org.freshet.importer.column;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.Reading;
import org.freshet.importer.Reading.UnreadRow;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.TimeColumn.Spacing;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualRule.Statistic;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The columns that make one record, and what its source says about it. A format fills this in; reading it is the same
 * for all of them.
 */
public final class RecordColumns implements FoundRecord {
    final String format;
    public final Column flows;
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
    /** Null if the heading in {@link #quantity} and the unit are to tell. */
    public @Nullable QuantityKind kind;
    /** The format's own codes for a missing value. */
    public List<String> missing = List.of();
    /** Which rows are floods from outside the gauged record. */
    public IntPredicate historic = i -> false;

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

    /** An agency's dated readings. */
    public static RecordColumns dated(String format, Column dates, Column flows) {
        return new RecordColumns(format, DateColumns.ifSerial(dates), flows);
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
        QuantityKind measured = kind(options);
        MissingCodes codes = new MissingCodes(cells, missing, options.missing(), measured);
        ValueColumn values = new ValueColumn(cells, DecimalVote.of(cells, hint, options, notes), codes, rowFaults);
        Extreme extreme = Objects.requireNonNullElse(options.extreme(), Extreme.FLOOD);
        Statistic statistic = options.annualMeans() ? Statistic.MEAN : Statistic.of(extreme);
        // An agency's peaks keep their water years even if someone reads them as low flows.
        AnnualRule rule = stated(AnnualRule.usual(format, annual ? Statistic.MAXIMUM : statistic), options);
        AnnualSeries series = AnnualSeries.of(extreme, List.of())
                .withName(name)
                .withQuantity(quantity)
                .withKind(measured);
        List<UnreadRow> unread = List.of();
        DailyFlows days = null;
        if (when != null && spacing == Spacing.DAILY) {
            days = DailyValues.read(when, values, flags, measured, notes);
        } else if (when != null && spacing == Spacing.MONTHLY) {
            series = MonthlyValues.read(series, when, values, rule, notes);
        } else {
            Reading reading = new AnnualValues(this, when, values, rule, options).read(series);
            series = reading.series();
            unread = reading.unread();
        }
        values.warnOfDryCells(notes);
        codes.report(notes);
        if (spacing != Spacing.YEARLY && options.labelColumn() != null) {
            notes.warn("option-unused", "Causes are kept only for annual values, so their column had no effect.");
        }
        // A unit of flow written after the values outweighs the heading.
        series = values.unit() != null && options.quantity() == null ? series.withKind(QuantityKind.FLOW) : series;
        series = finish.apply(series.withUnit(unit(values, options)), notes).withProvenance(notes.provenance(format));
        return new Reading(days == null ? series : series.withDaily(new DailySource(days, rule)), unread);
    }

    private QuantityKind kind(ReadOptions options) {
        if (options.quantity() != null) {
            return options.quantity();
        }
        QuantityKind found = kind != null && options.unit() == null
                ? kind
                : QuantityKind.of(
                        kind == null ? quantity : kind.noun(), Objects.requireNonNullElse(options.unit(), unit));
        if (found != QuantityKind.FLOW) {
            notes.assume("The values are taken as "
                    + (found == QuantityKind.OTHER ? "something other than flows" : found.noun() + "s")
                    + (found.isSummed() ? ", which are summed over a duration." : ", which may be negative."));
        }
        return found;
    }

    private String unit(ValueColumn values, ReadOptions options) {
        Unit written = values.unit();
        String found = written == null ? unit : written.id();
        String stated = options.unit();
        if (stated != null && !found.isEmpty() && !found.equals(Unit.standard(stated))) {
            notes.warn(
                    "unit-renamed",
                    "The source gives its unit as " + found + "; the values are called " + stated
                            + " and are not converted. Convert them if that was meant.",
                    new Remedy("Convert the unit", Setting.TO_UNIT));
        }
        return found;
    }

    /** The rule with the duration, the year and the missing days that the user has stated. */
    public static AnnualRule stated(AnnualRule rule, ReadOptions options) {
        AnnualRule stated = options.days() == null ? rule : rule.withDays(options.days());
        stated = options.yearStart() == null ? stated : stated.withYearStart(options.yearStart());
        stated = options.season() == null ? stated : stated.withSeason(options.season());
        stated = options.maxMissing() == null ? stated : stated.withMaxMissing(options.maxMissing());
        return options.autoMissing() ? stated.withAutoMissing() : stated;
    }

    /** A row in another unit than the first is at fault. */
    public static IntFunction<String> oneUnit(Column units) {
        String first = units.text(0);
        return i -> {
            String unit = units.text(i);
            boolean same =
                    unit.isEmpty() || unit.equals(first) || Unit.standard(unit).equals(Unit.standard(first));
            return same ? "" : "is in " + unit + ", but the first row is in " + first + ". Convert them to one unit.";
        };
    }
}
