package org.freshet.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freshet.estimate.Samples;
import org.freshet.series.AnnualSeries;

/** Runs every check on a record. */
public final class Screening {
    /** The fewest values that any check accepts. */
    public static final int FEWEST = Samples.FEWEST;

    private Screening() {}

    /** One check of each kind, in the catalogue's order, whether or not it could be made. */
    public static List<Check> of(AnnualSeries series, Chronology record) {
        List<Check> checks = new ArrayList<>(inTime(record, series.unit()));
        checks.add(GrubbsBeck.test(CheckKind.HIGH_OUTLIERS, series));
        checks.add(GrubbsBeck.test(CheckKind.LOW_OUTLIERS, series));
        return List.copyOf(checks);
    }

    private static List<Check> inTime(Chronology record, String unit) {
        if (!record.ordered()) {
            return notMade("The record has no time order.");
        }
        if (Arrays.stream(record.times()).distinct().count() < FEWEST) {
            return notMade("The test needs " + FEWEST + " different years.");
        }
        double[] values = record.values();
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return notMade("The values are all the same.");
        }
        return List.of(
                MannKendall.test(record, unit),
                Pettitt.test(record, unit),
                WaldWolfowitz.test(record),
                MannWhitney.test(record, unit));
    }

    private static List<Check> notMade(String reason) {
        return List.of(
                Check.notMade(CheckKind.MANN_KENDALL, reason, MannKendall.DETAILS),
                Check.notMade(CheckKind.PETTITT, reason, Pettitt.DETAILS),
                Check.notMade(CheckKind.WALD_WOLFOWITZ, reason, WaldWolfowitz.DETAILS),
                Check.notMade(CheckKind.MANN_WHITNEY, reason, MannWhitney.DETAILS));
    }
}
