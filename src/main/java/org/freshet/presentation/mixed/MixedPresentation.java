package org.freshet.presentation.mixed;

import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedDesign;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.MixedSettings;
import org.freshet.chart.Figure;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.graphical.Paper;
import org.freshet.message.Digits;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.FloodSeason;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.Rival;
import org.freshet.series.AnnualRule.Season;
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

    private static final Form<Season> SEASON = Form.of(
            season -> Json.object().put("first", text(season.first())).put("last", text(season.last())),
            node -> node.object(
                    ends -> new Season(ends.get("first").day(), ends.get("last").day())));

    public static final Section<MixedSettings> SECTION = Section.of("mixed", MixedSettings.class, MixedSettings.USUAL)
            .with("bound", Form.FLOW.orNull(), MixedSettings::bound, MixedSettings::withBound)
            .with("break_flow", Form.FLOW.orNull(), MixedSettings::breakFlow, MixedSettings::withBreakFlow)
            .with("causes", CAUSE.list(), MixedSettings::causes, MixedSettings::withCauses)
            .withOptional("seasons", SEASON.list(), MixedSettings::seasons, MixedSettings::withSeasons)
            .withOptional("design_curve", Form.SWITCH, MixedSettings::designCurve, MixedSettings::withDesignCurve);

    public static final Analysis<MixedPresentation> ANALYSIS = Analysis.of(
                    "mixed",
                    "Mixed populations",
                    MixedPresentation::of,
                    periods -> List.of("verdict", "p_single", "p_smooth", "break_flow", "bound", "p_season"),
                    SECTION)
            .reportedFor(series -> series.extreme() == Extreme.FLOOD)
            .screenedBy(MixedPresentation::notices)
            .rivalledBy(MixedPresentation::rivals);

    public static MixedPresentation of(Inputs inputs) {
        return new MixedPresentation(
                MixedAnalysis.of(inputs.series(), inputs.settings(SECTION), inputs.fit()),
                inputs.fit().title());
    }

    /** The causes' combined curve, if the study has made that its design curve. Low flows never have one. */
    public static Optional<FitResult> designCurve(Inputs inputs) {
        return designs(inputs)
                ? Optional.of(MixedDesign.of(inputs.series(), inputs.settings(SECTION), inputs.fit()))
                : Optional.empty();
    }

    private static boolean designs(Inputs inputs) {
        return inputs.settings(SECTION).designCurve() && inputs.series().extreme() == Extreme.FLOOD;
    }

    private static List<Warning> notices(Inputs inputs) {
        return designs(inputs)
                ? List.of()
                : MixedAnalysis.notice(inputs.series(), inputs.fit().seed()).stream()
                        .map(sentence -> new Warning("mixed-populations", sentence))
                        .toList();
    }

    private static List<Rival> rivals(Inputs inputs) {
        MixedSettings settings = inputs.settings(SECTION);
        try {
            return MixedDesign.causes(inputs.series(), settings, inputs.fit()).stream()
                    .map(causes -> new Rival(MixedDesign.title(settings, causes), causes::flow, causes.warnings()))
                    .toList();
        } catch (Refusal refusal) {
            return settings.asksForCauses()
                    ? List.of(new Rival(
                            "Causes combined", probability -> Double.NaN, List.of(Refusal.asWarning(refusal))))
                    : List.of();
        }
    }

    private static String text(MonthDay day) {
        return String.format(Locale.ROOT, "%02d-%02d", day.getMonthValue(), day.getDayOfMonth());
    }

    /** One of {@link MixedAnalysis#PAPERS}, enlarged. */
    public Figure paper(Paper paper) {
        return figures().paper(MixedAnalysis.PAPERS.indexOf(paper), true);
    }

    private MixedFigure figures() {
        return new MixedFigure(result, title, false);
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
        return result.settings().asksForCauses()
                ? figures().causes()
                : figures().papers();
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
                .plot("The record on the three extreme-value papers", figures().papers(), 270)
                .show(MixedTables.tables(
                        result, Digits.of(result.series().values()).briefly()));
        return result.causes() == null
                ? report
                : report.plot("Floods by cause", figures().causes(), 330);
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        MixedEvidence evidence = result.evidence();
        FloodSeason season = evidence.season();
        return List.of(
                Cell.words(evidence.verdict().id()),
                Cell.unrounded(evidence.pSingle()),
                Cell.unrounded(evidence.pSmooth()),
                Cell.unrounded(result.hasBreak() ? result.breakFlow() : Double.NaN),
                Cell.unrounded(result.bound()),
                Cell.unrounded(season == null ? Double.NaN : season.pValue()));
    }
}
