package org.freshet.presentation.peaks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.freshet.estimate.Band;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Numbers;
import org.freshet.series.AnnualSeries;
import org.freshet.threshold.Recurrence;
import org.freshet.threshold.ThresholdResult;

/** Peaks over a threshold as tables. Every flood has both its annual probability and its recurrence interval. */
public final class PeakTables {
    public static final String TWO_MEASURES = "The recurrence interval is the average time between floods, and can be"
            + " under a year. The return period T is one over the annual probability, the chance of at least one in a"
            + " year.";

    private static final String INTERVAL = "Interval (years)";
    private static final String PROBABILITY = "Annual probability";

    private PeakTables() {}

    public static Table quantiles(PeaksPresentation shown) {
        return flows(
                shown,
                Table.of("Floods by return period", shown.result().quantiles())
                        .column("T (years)", flood -> Cell.figure(flood.returnPeriod(), 6))
                        .column(PROBABILITY, flood -> Cell.percent(1 / flood.returnPeriod())));
    }

    public static Table recurrences(PeaksPresentation shown) {
        return flows(
                shown,
                Table.of("Floods by average recurrence interval", shown.result().recurrences())
                        .column(
                                INTERVAL,
                                flood -> Cell.figure(flood.recurrence().years(), 6))
                        .column(
                                PROBABILITY,
                                flood -> Cell.percent(flood.recurrence().probability())));
    }

    public static Table peaks(PeaksPresentation shown) {
        return Table.of("Independent peaks", shown.result().peaks())
                .column("Date", peak -> Cell.words(peak.date().toString()))
                .column(flowHeading(shown), peak -> Cell.figure(peak.flow(), 6))
                .column("Rank", peak -> Cell.figure(peak.rank(), 1))
                .column(INTERVAL, peak -> Cell.figure(peak.recurrence().years(), 3))
                .column(PROBABILITY, peak -> Cell.percent(peak.recurrence().probability()))
                .columnIfAny("Note", peak -> Cell.words(peak.besideGap() ? "beside a gap" : ""))
                .build();
    }

    static Table parameters(PeaksPresentation shown) {
        ThresholdResult result = shown.result();
        return Table.of(
                        "Parameters",
                        List.of(
                                Map.entry("threshold", result.curve().threshold()),
                                Map.entry("floods a year", result.curve().rate()),
                                Map.entry("scale", result.curve().peaks().scale()),
                                Map.entry(
                                        "shape (negative for a heavy tail)",
                                        result.curve().peaks().shape()),
                                Map.entry(
                                        "dispersion of the yearly counts",
                                        result.dispersion().index())))
                .column("Parameter", each -> Cell.words(each.getKey()))
                .column("Value", each -> Cell.figure(each.getValue(), 4))
                .build();
    }

    static Table gaps(PeaksPresentation shown) {
        return Table.of(
                        "Gaps, which are not counted as time",
                        shown.result().record().gaps())
                .column("From", gap -> Cell.words(gap.firstDay().toString()))
                .column("To", gap -> Cell.words(gap.lastDay().toString()))
                .column("Days", gap -> Cell.figure(gap.days(), 1))
                .build();
    }

    /** What a reader of the exported file alone needs to know. */
    static Table about(PeaksPresentation shown) {
        List<Map.Entry<String, String>> items = new ArrayList<>(List.of(
                Map.entry("Record", shown.basis().series().name()),
                Map.entry("Peaks", shown.summary()),
                Map.entry("Independence", shown.independence()),
                Map.entry("Method", shown.methodWithBand()),
                Map.entry("Intervals", TWO_MEASURES)));
        shown.warnings().forEach(warning -> items.add(Map.entry("Warning", warning.message())));
        return Table.of("Record and method", items)
                .column("Item", item -> Cell.words(item.getKey()))
                .column("Detail", item -> Cell.words(item.getValue()))
                .build();
    }

    private static Table flows(PeaksPresentation shown, Table.Builder<ThresholdResult.DesignFlood> table) {
        String level = " " + Numbers.percent(shown.result().settings().confidence());
        Map<Recurrence, Band.Limits> known = new HashMap<>();
        Function<ThresholdResult.DesignFlood, Band.Limits> limits =
                flood -> known.computeIfAbsent(flood.recurrence(), shown::limits);
        return table.column(
                        flowHeading(shown),
                        flood -> flood.belowThreshold()
                                ? new Cell("below the threshold", Double.NaN)
                                : Cell.flow(flood.flow(), shown.digits()))
                .column("Lower" + level, flood -> Cell.flow(limits.apply(flood).lower(), shown.digits()))
                .column("Upper" + level, flood -> Cell.flow(limits.apply(flood).upper(), shown.digits()))
                .columnIfAny(
                        "Annual maxima",
                        flood -> Cell.flow(
                                shown.basis().annualFlow(flood.recurrence().probability()), shown.digits()))
                .build();
    }

    private static String flowHeading(PeaksPresentation shown) {
        AnnualSeries series = shown.basis().series();
        return series.withQuantity("").axisLabel();
    }
}
