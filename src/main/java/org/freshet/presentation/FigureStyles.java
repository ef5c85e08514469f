package org.freshet.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.freshet.chart.Chart;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.series.AnnualSeries;
import org.freshet.settings.Section;

/**
 * The styles of a study's figures. An analysis may draw several, and a range or a label that suits one would be wrong
 * on another, so each is known by its analysis and by what its axes measure.
 */
public record FigureStyles(List<Styled> figures) {
    public static final Section<FigureStyles> SECTION = Section.of(
                    "figures", FigureStyles.class, new FigureStyles(List.of()))
            .withOptional(
                    "styles", StyleFormat.FORM.list(), FigureStyles::figures, (old, all) -> new FigureStyles(all));

    /** What an axis measures if it is in the record's unit. */
    static final String FLOW = "flow";

    private static final String PERIOD = "return period";

    /**
     * The style of one figure of an analysis.
     *
     * @param up what the upright axis measures; with {@code across}, empty for any figure that has no style of its own
     */
    public record Styled(String analysis, String up, String across, FigureStyle style) {
        boolean general() {
            return up.isEmpty() && across.isEmpty();
        }

        boolean sameFigure(Styled other) {
            return analysis.equals(other.analysis) && up.equals(other.up) && across.equals(other.across);
        }

        Styled with(FigureStyle changed) {
            return new Styled(analysis, up, across, changed);
        }

        /** A change meant for flows or return periods leaves alone an axis that measures something else. */
        private Styled changed(Consumer<FigureStyle.Draft> change) {
            return with(style.with(change.andThen(draft -> {
                if (!general() && !up.equals(FLOW) && !across.equals(PERIOD)) {
                    draft.upLabel = style.upLabel();
                    draft.upRange = style.upRange();
                }
                draft.acrossRange = general() || across.equals(PERIOD) ? draft.acrossRange : style.acrossRange();
            })));
        }
    }

    public FigureStyles {
        figures = List.copyOf(figures);
    }

    /** A figure of an analysis, in the style that the study has for it. */
    public static Figure styled(Inputs study, String analysis, Figure figure) {
        return of(study, analysis, figure).applyTo(figure, study.series());
    }

    /** The style that the study has for a figure, which is given as its analysis drew it. */
    public static FigureStyle of(Inputs study, String analysis, Figure figure) {
        List<Styled> all = study.settings(SECTION).figures;
        if (all.isEmpty()) {
            return FigureStyle.USUAL;
        }
        Styled wanted = known(study.series(), analysis, figure);
        return all.stream().filter(wanted::sameFigure).findFirst().orElseGet(() -> inherited(all, wanted)).style;
    }

    /** The study's styles with this one for a figure. */
    public static FigureStyles with(Inputs study, String analysis, Figure figure, FigureStyle style) {
        Styled chosen = known(study.series(), analysis, figure).with(style);
        List<Styled> all = new ArrayList<>(study.settings(SECTION).figures);
        all.removeIf(chosen::sameFigure);
        if (!chosen.equals(inherited(all, chosen))) {
            all.add(chosen);
        }
        return new FigureStyles(all);
    }

    /** With a change to every figure of an analysis, for a caller that has not seen them. */
    public FigureStyles changed(String analysis, Consumer<FigureStyle.Draft> change) {
        Styled general = new Styled(analysis, "", "", FigureStyle.USUAL);
        List<Styled> all = new ArrayList<>(figures);
        if (all.stream().noneMatch(general::sameFigure)) {
            all.add(general);
        }
        all.replaceAll(each -> each.analysis.equals(analysis) ? each.changed(change) : each);
        all.remove(general);
        return new FigureStyles(all);
    }

    private static Styled inherited(List<Styled> all, Styled figure) {
        Styled usual = figure.with(FigureStyle.USUAL);
        return all.stream()
                .filter(each -> each.general() && each.analysis.equals(figure.analysis))
                .findFirst()
                .map(general -> usual.changed(draft -> draft.take(general.style)))
                .orElse(usual);
    }

    private static Styled known(AnnualSeries series, String analysis, Figure figure) {
        Chart.Axes axes = figure.axes();
        return new Styled(
                analysis,
                measure(axes.up(), series),
                axes.top() == null ? measure(axes.across(), series) : PERIOD,
                FigureStyle.USUAL);
    }

    /** An axis of flows ends as the record's label does: in its unit, or else in its noun. */
    private static String measure(ChartAxis axis, AnnualSeries series) {
        String label = series.axisLabel();
        String ending =
                label.substring(Math.max(0, label.endsWith(")") ? label.lastIndexOf(" (") : label.lastIndexOf(' ')));
        return (" " + axis.title).toLowerCase(Locale.ROOT).endsWith(ending.toLowerCase(Locale.ROOT))
                ? FLOW
                : axis.title;
    }
}
