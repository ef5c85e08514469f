package org.freshet.importer;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.QuantityKind;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** Applies to a record those options that do not concern its source. */
final class Adjustment {
    private Adjustment() {}

    /** A saved record has lost its source, so what is said about the source can have no effect. */
    static AnnualSeries ofSaved(AnnualSeries series, ReadOptions options) {
        if (SourcePage.isMarked(options)
                || options.separator() != null
                || !options.missing().isEmpty()) {
            throw new Refusal(
                    "Rows, columns, separators and missing codes are for a source, but this record has been read"
                            + " already. Leave them out, or read the source again.");
        }
        List<String> unused = Stream.of(options.sheet(), options.station(), options.column(), options.labelColumn())
                .filter(name -> name != null && !series.name().contains(name))
                .map(name -> "'" + name + "'")
                .toList();
        // Not a refusal: a batch may hold both studies and files that need the choice.
        ReadingNotes notes = new ReadingNotes();
        if (!unused.isEmpty()) {
            notes.warn(
                    "option-unused",
                    "A study holds one record, so choosing " + SeriesWarnings.listed(unused) + " had no effect.");
        }
        return of(unused.isEmpty() ? series : series.withProvenance(notes.after(series.provenance())), options);
    }

    static AnnualSeries of(AnnualSeries series, ReadOptions options) {
        AnnualSeries result = options.extreme() == null ? series : series.withExtreme(options.extreme());
        if (options.annualMeans()) {
            result = result.annualMeans();
        }
        result = measured(result, options);
        DailySource daily = result.daily();
        if (daily == null) {
            checkAnnual(result, options);
        } else {
            result = result.withRule(withPeaks(RecordColumns.stated(daily.rule(), options), options.peaks()));
        }
        if (options.toUnit() != null) {
            result = result.convertedTo(options.toUnit());
        }
        return result.excluding(options.exclude());
    }

    /** Where nothing is stated, each gap is judged, and floods are the peaks of readings finer than a day. */
    static AnnualSeries recommended(AnnualSeries series, ReadOptions options) {
        DailySource daily = series.daily();
        if (daily == null) {
            return series;
        }
        AnnualRule rule = options.maxMissing() == null ? daily.rule().withAutoMissing() : daily.rule();
        boolean peaks = options.peaks() == null
                && daily.flows().hasPeaks()
                && rule.statistic() == AnnualRule.Statistic.MAXIMUM
                && !series.kind().isSummed();
        return series.withRule(peaks ? rule.withPeaks(true) : rule).excluding(options.exclude());
    }

    private static AnnualSeries measured(AnnualSeries series, ReadOptions options) {
        AnnualSeries named = options.unit() == null ? series : series.withUnit(Unit.standard(options.unit()));
        boolean inFlowUnits = Unit.recognise(named.unit()).isPresent();
        QuantityKind stated = options.quantity();
        if (inFlowUnits && (stated == QuantityKind.LEVEL || stated == QuantityKind.DEPTH)) {
            throw new Refusal(
                    "The values are in " + Unit.display(named.unit()) + ", so they are not " + stated.noun()
                            + "s. Choose the column that holds those, or name the right unit.",
                    new Remedy("Choose the column", Setting.COLUMN),
                    new Remedy("Name the unit", Setting.UNIT));
        }
        return stated == null ? named : named.withKind(stated);
    }

    private static AnnualRule withPeaks(AnnualRule rule, @Nullable Boolean peaks) {
        AnnualRule changed = peaks == null ? rule : rule.withPeaks(peaks);
        if (peaks != null && peaks != changed.peaks()) {
            throw new Refusal("A peak is a single reading, so it cannot be a mean or last"
                    + " several days. Ask for one or the other.");
        }
        return changed;
    }

    private static void checkAnnual(AnnualSeries series, ReadOptions options) {
        Integer days = options.days();
        boolean otherDays = days != null && days != 1 && !series.quantity().contains(days + "-day");
        if (otherDays || options.season() != null) {
            throw new Refusal((otherDays ? "A duration" : "A season") + " needs daily "
                    + series.kind().noun()
                    + "s, but this record holds one value a year. Leave it out, or give the daily record.");
        }
        if (Boolean.TRUE.equals(options.peaks())) {
            throw new Refusal("Peaks are taken from readings finer than a day, but this record holds one value a year."
                    + " Do not ask for them, or give those readings.");
        }
    }
}
