package org.freshet.extension;

import java.util.ArrayList;
import java.util.List;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** A short record and a long one in, the extended record out. */
public final class RecordExtension {
    /** Bulletin 17C recommends a correlation above this. */
    static final double WEAK = 0.8;

    private RecordExtension() {}

    /**
     * Extends floods by MOVE.3 and low flows by MOVE.1. Years that were added to either record before play no part.
     *
     * @throws Refusal if the records cannot be matched, or the long one has nothing to add
     */
    public static ExtensionResult of(AnnualSeries shortRecord, AnnualSeries longRecord) {
        if (shortRecord.extreme() != longRecord.extreme()) {
            throw new Refusal("One record holds floods and the other low flows. Extend floods from floods, and low"
                    + " flows from low flows.");
        }
        requireKindAsHeaded(shortRecord, "short");
        requireKindAsHeaded(longRecord, "long");
        AnnualSeries observed = AddedYears.removedFrom(shortRecord);
        AnnualSeries source = inUnit(AddedYears.removedFrom(longRecord), Unit.standard(shortRecord.unit()));
        Concurrence records = Concurrence.of(observed, source);
        Move move = observed.extreme() == Extreme.FLOOD ? Move.ofFloods(records) : Move.ofLowFlows(records);
        List<PairedYear> added = move.from().entrySet().stream()
                .map(each -> new PairedYear(
                        each.getKey(), each.getValue(), move.line().shortFlow(each.getValue())))
                .toList();
        List<Warning> warnings = new ArrayList<>(onMatch(records));
        warnings.addAll(onRecords(observed, longRecord));
        warnings.addAll(onHistory(observed, added));
        return new ExtensionResult(
                move.method(),
                records.correlation(),
                records.shared(),
                records.spare().size(),
                added,
                move.line(),
                move.improved(),
                AddedYears.joinedTo(observed, added),
                warnings);
    }

    /** Two files are read as one kind of flow, so only a heading may show that they are not. */
    private static void requireKindAsHeaded(AnnualSeries series, String which) {
        boolean floods = series.extreme() == Extreme.FLOOD;
        if (floods ? series.looksLikeLowFlows() : series.looksLikeFloods() && !series.looksLikeLowFlows()) {
            throw new Refusal("The " + which + " record is headed as " + (floods ? "low flows" : "floods")
                    + " but is being read as " + (floods ? "floods" : "low flows") + ". Extend floods from floods, and"
                    + " low flows from low flows; or correct the heading.");
        }
    }

    private static AnnualSeries inUnit(AnnualSeries longRecord, String unit) {
        String own = Unit.standard(longRecord.unit());
        if (own.equals(unit)) {
            return longRecord;
        }
        if (Unit.recognise(own).isEmpty() || Unit.recognise(unit).isEmpty()) {
            throw new Refusal("The short record " + unitInWords(unit) + " and the long one " + unitInWords(own)
                    + ", so one cannot be converted to the other. Give each a unit of flow.");
        }
        return longRecord.convertedTo(unit);
    }

    private static String unitInWords(String unit) {
        return unit.isEmpty() ? "has no unit" : "is in " + Unit.display(unit);
    }

    private static List<Warning> onMatch(Concurrence records) {
        List<Warning> warnings = new ArrayList<>();
        if (records.correlation() < WEAK) {
            String figure = ExtensionResult.inWords(records.correlation());
            warnings.add(new Warning(
                    "weak-correlation",
                    "The correlation of the two records' logs is " + figure + ", below the 0.8 that extension should"
                            + " have. The added years may mislead more than they help.",
                    true));
        }
        if (!records.unusable().isEmpty()) {
            warnings.add(new Warning(
                    "years-not-matched",
                    "One of the records has a zero or an inexact flow in " + SeriesWarnings.years(records.unusable())
                            + ". Those years play no part in the extension, and the short record keeps its own."));
        }
        return warnings;
    }

    private static List<Warning> onRecords(AnnualSeries shortRecord, AnnualSeries longRecord) {
        List<Warning> warnings = new ArrayList<>();
        String unit = Unit.standard(shortRecord.unit());
        if (!Unit.standard(longRecord.unit()).equals(unit)) {
            warnings.add(new Warning("units-converted", "The long record is converted to " + Unit.display(unit) + "."));
        }
        DailySource one = shortRecord.daily();
        DailySource other = longRecord.daily();
        if (one != null
                && other != null
                && !one.rule().yearsInWords().equals(other.rule().yearsInWords())) {
            warnings.add(new Warning(
                    "years-differ",
                    "The two records divide their days into years differently, so a shared year may pair different"
                            + " events. Give both the same year and season.",
                    true));
        }
        return warnings;
    }

    private static List<Warning> onHistory(AnnualSeries shortRecord, List<PairedYear> added) {
        List<Integer> covered = added.stream()
                .map(PairedYear::year)
                .filter(year -> shortRecord.periods().stream().anyMatch(period -> period.covers(year)))
                .toList();
        if (covered.isEmpty()) {
            return List.of();
        }
        return List.of(new Warning(
                "added-in-historical-period",
                "A historical period already says how large the floods of " + SeriesWarnings.years(covered)
                        + " could have been. The added floods take the place of that knowledge."));
    }
}
