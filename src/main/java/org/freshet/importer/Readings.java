package org.freshet.importer;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.freshet.series.AnnualRule;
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
final class Readings implements FoundRecord {
    final String format;
    final Column flows;
    final Notes notes = new Notes();

    /** Each flow's year or date; null for a list of values alone. */
    @Nullable
    Column times;
    /** The day of each year's event, where {@link #times} holds years. */
    @Nullable
    Column dates;

    Column flags;
    Column labels;
    /** What is wrong with a whole row; empty if nothing is. */
    IntFunction<String> rowFaults = i -> "";

    String name = "";
    String quantity = "";
    String unit = "";
    DecimalVote.Hint hint = DecimalVote.Hint.POINT;
    /** Whether the format holds one value a year, however close together their dates lie. */
    boolean annual;
    /** The format's last word on the series, such as what its flags mean. */
    BiFunction<AnnualSeries, Notes, AnnualSeries> finish = (series, noted) -> series;

    Readings(String format, @Nullable Column times, Column flows) {
        this.format = format;
        this.times = times;
        this.flows = flows;
        this.flags = flows.with(i -> "");
        this.labels = flags;
    }

    /** An agency's dated readings. A spreadsheet that saved the file again may have turned the dates into numbers. */
    static Readings dated(String format, Column dates, Column flows) {
        boolean serial = Arrays.stream(Grid.sample(0, dates.size())).anyMatch(i -> Dates.isSerial(dates.text(i)));
        return new Readings(format, serial ? dates.map(Dates::ofSerial) : dates, flows);
    }

    @Override
    public List<String> preview() {
        return flows.preview();
    }

    @Override
    public Reading read(ReadOptions options) {
        Times when = times == null ? null : new Times(times.held(), options, notes);
        Times.Spacing spacing = when == null || annual ? Times.Spacing.YEARLY : when.spacing();
        if (spacing == Times.Spacing.YEARLY && flows.size() > Limits.ANNUAL_VALUES) {
            Limits.checkAnnualValues((int) IntStream.range(0, flows.size())
                    .filter(i -> !flows.text(i).isEmpty() || (when != null && when.isRead(i)))
                    .limit(Limits.ANNUAL_VALUES + 1)
                    .count());
        }
        Column cells = flows.held();
        Flows values = new Flows(cells, DecimalVote.of(cells, hint, options, notes), rowFaults);
        Extreme extreme = Objects.requireNonNullElse(options.extreme(), Extreme.FLOOD);
        AnnualRule rule = rule(options, extreme, spacing);
        AnnualSeries series = AnnualSeries.of(extreme, List.of()).withName(name).withQuantity(quantity);
        List<Reading.UnreadRow> unread = List.of();
        DailyFlows days = null;
        if (when != null && spacing == Times.Spacing.DAILY) {
            days = DailyValues.read(when, values, flags, notes);
        } else if (when != null && spacing == Times.Spacing.MONTHLY) {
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

    private AnnualRule rule(ReadOptions options, Extreme extreme, Times.Spacing spacing) {
        AnnualRule.Statistic statistic =
                options.annualMeans() ? AnnualRule.Statistic.MEAN : AnnualRule.Statistic.of(extreme);
        // An agency's peaks keep their water years even if someone reads them as low flows.
        boolean peaks = spacing == Times.Spacing.YEARLY && annual;
        return options.appliedTo(AnnualRule.usual(format, peaks ? AnnualRule.Statistic.MAXIMUM : statistic));
    }

    private String unit(Flows values, ReadOptions options) {
        Unit written = values.unit();
        String found = written == null ? unit : written.id();
        String stated = options.unit();
        if (stated != null && !found.isEmpty() && !found.equals(Unit.standard(stated))) {
            notes.warn(
                    "unit-renamed",
                    "The source gives its unit as " + found + "; the values are called " + stated
                            + " and are not converted. To convert them, use --to-unit.");
        }
        return found;
    }
}
