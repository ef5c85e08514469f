package org.freshet.presentation.mixed;

import java.util.List;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.MixedSettings;
import org.freshet.chart.Figure;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.graphical.Paper;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.settings.Form;
import org.freshet.settings.Section;
import org.freshet.settings.SeriesFormat;

/** The search for mixed populations. */
public record MixedPresentation(MixedResult result, String title) implements Presentation {
    private static final Form<AnnualSeries> CAUSE = new Form<>(
            SeriesFormat::json,
            node -> node.object(SeriesFormat::series),
            (cause, change) ->
                    (cause.unit().isEmpty() ? cause.withUnit(change.from()) : cause).convertedTo(change.to()));

    public static final Section<MixedSettings> SECTION = Section.of("mixed", MixedSettings.class, MixedSettings.USUAL)
            .with("bound", Form.FLOW.orNull(), MixedSettings::bound, MixedSettings::withBound)
            .with("break_flow", Form.FLOW.orNull(), MixedSettings::breakFlow, MixedSettings::withBreakFlow)
            .with("causes", CAUSE.list(), MixedSettings::causes, MixedSettings::withCauses);

    public static final Analysis<MixedPresentation> ANALYSIS = Analysis.of(
                    "mixed",
                    "Mixed populations",
                    MixedPresentation::of,
                    periods -> List.of("verdict", "p_single", "p_smooth", "break_flow", "bound"),
                    SECTION)
            .reportedFor(series -> series.extreme() == Extreme.FLOOD)
            .screenedBy(MixedPresentation::notices);

    public static MixedPresentation of(Inputs inputs) {
        return new MixedPresentation(
                MixedAnalysis.of(inputs.series(), inputs.settings(SECTION), inputs.fit()),
                inputs.fit().title());
    }

    private static List<Warning> notices(Inputs inputs) {
        return MixedAnalysis.notice(inputs.series(), inputs.fit().seed()).stream()
                .map(sentence -> new Warning("mixed-populations", sentence))
                .toList();
    }

    /** The three papers side by side. */
    public Figure papers() {
        return MixedFigure.of(result, title);
    }

    /** One of {@link MixedAnalysis#PAPERS}, enlarged. */
    public Figure paper(Paper paper) {
        return MixedFigure.of(result, result.sheets().get(MixedAnalysis.PAPERS.indexOf(paper)), title);
    }

    @Override
    public Json.Fields json() {
        return MixedJson.of(result);
    }

    @Override
    public List<Warning> warnings() {
        return result.warnings();
    }

    @Override
    public Figure figure() {
        MixedCauses causes = result.causes();
        return causes == null ? papers() : MixedFigure.of(result, causes, title);
    }

    @Override
    public List<Table> tables() {
        return MixedTables.tables(result);
    }

    @Override
    public Findings findings() {
        return Findings.about(result.series())
                .show(tables())
                .say(List.of(
                        result.evidence().explanation(),
                        "Next: " + result.evidence().nextStep()));
    }

    @Override
    public Findings report() {
        Findings report = new Findings()
                .heading("Mixed populations")
                .say(result.evidence().explanation() + " " + result.evidence().nextStep())
                .plot("The record on the three extreme-value papers", papers(), 270)
                .show(tables());
        return result.causes() == null ? report : report.plot("Floods by cause", figure(), 330);
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        MixedEvidence evidence = result.evidence();
        return List.of(
                Cell.words(evidence.verdict().id()),
                Cell.unrounded(evidence.pSingle()),
                Cell.unrounded(evidence.pSmooth()),
                Cell.unrounded(result.hasBreak() ? result.breakFlow() : Double.NaN),
                Cell.unrounded(result.bound()));
    }
}
