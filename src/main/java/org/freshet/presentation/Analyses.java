package org.freshet.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.check.CheckPresentation;
import org.freshet.presentation.compare.ComparePresentation;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.presentation.extension.ExtensionPresentation;
import org.freshet.presentation.mixed.MixedPresentation;
import org.freshet.presentation.peaks.PeaksPresentation;
import org.freshet.presentation.record.RecordPresentation;
import org.freshet.presentation.region.RegionPresentation;
import org.freshet.presentation.runs.RunPresentation;
import org.freshet.presentation.trend.TrendPresentation;
import org.freshet.series.AnnualSeries;
import org.freshet.settings.Section;

/** The catalogue of the analyses of a record. */
public final class Analyses {
    /** In the order of a report. */
    public static final List<Analysis<?>> ALL = List.of(
            FitPresentation.ANALYSIS,
            CheckPresentation.ANALYSIS,
            MixedPresentation.ANALYSIS,
            ComparePresentation.ANALYSIS,
            PeaksPresentation.ANALYSIS,
            TrendPresentation.ANALYSIS,
            RegionPresentation.ANALYSIS,
            ExtensionPresentation.ANALYSIS,
            RunPresentation.ANALYSIS,
            RecordPresentation.ANALYSIS);

    private Analyses() {}

    public static Analysis<?> byId(String id) {
        return Named.byId(ALL.toArray(Analysis<?>[]::new), id);
    }

    public static List<Section<?>> sections() {
        return Stream.concat(
                        ALL.stream().flatMap(analysis -> analysis.sections().stream()), Stream.of(FigureStyles.SECTION))
                .toList();
    }

    /** Those that this record's report holds unless the user says otherwise. */
    public static List<Analysis<?>> reported(AnnualSeries series) {
        return ALL.stream().filter(analysis -> analysis.reported().test(series)).toList();
    }

    /** What the other analyses see in a record that bears on its curve. Each notice leads to the one that saw it. */
    public static List<Warning> notices(Inputs inputs) {
        List<Warning> notices = new ArrayList<>();
        for (Analysis<?> analysis : ALL) {
            try {
                analysis.screening()
                        .apply(inputs)
                        .forEach(notice ->
                                notices.add(notice.remedies().isEmpty() ? notice.mendedBy(analysis.remedy()) : notice));
            } catch (Refusal refusal) {
                notices.add(new Warning("not-checked", "The record was not checked. " + Refusal.explain(refusal)));
            }
        }
        return notices;
    }
}
