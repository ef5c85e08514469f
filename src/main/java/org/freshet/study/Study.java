package org.freshet.study;

import java.util.List;
import org.freshet.analysis.CompareSettings;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedSettings;
import org.freshet.analysis.RunSettings;
import org.freshet.series.AnnualSeries;

/** A record and everything chosen about it. The same study gives the same numbers anywhere. */
public record Study(
        AnnualSeries series,
        List<UnfinishedRow> unfinished,
        FitSettings fit,
        MixedSettings mixed,
        CompareSettings compare,
        RunSettings runs) {

    public Study {
        unfinished = List.copyOf(unfinished);
    }

    /** A new study of a record, with the usual settings. */
    public static Study of(AnnualSeries series) {
        FitSettings fit = FitSettings.usual(series.extreme());
        return new Study(series, List.of(), fit, MixedSettings.USUAL, CompareSettings.USUAL, RunSettings.USUAL);
    }

    public Study withSeries(AnnualSeries series) {
        return new Study(series, unfinished, fit, mixed, compare, runs);
    }

    public Study withUnfinished(List<UnfinishedRow> unfinished) {
        return new Study(series, unfinished, fit, mixed, compare, runs);
    }

    public Study withFit(FitSettings fit) {
        return new Study(series, unfinished, fit, mixed, compare, runs);
    }

    public Study withMixed(MixedSettings mixed) {
        return new Study(series, unfinished, fit, mixed, compare, runs);
    }

    public Study withCompare(CompareSettings compare) {
        return new Study(series, unfinished, fit, mixed, compare, runs);
    }

    public Study withRuns(RunSettings runs) {
        return new Study(series, unfinished, fit, mixed, compare, runs);
    }
}
