package org.freshet.ui.view.figure;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.message.Warning;
import org.freshet.presentation.FigureStyles;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.ui.model.Workspace;

/** One figure of a view, as its analysis drew it, and the way to the style that the study keeps for it. */
record StyledFigure(Workspace workspace, String analysis, Figure plain) {
    FigureStyle style() {
        return FigureStyles.of(workspace.study(), analysis, plain);
    }

    /** One step that can be undone. */
    void edit(Consumer<FigureStyle.Draft> change) {
        FigureStyle changed = style().with(change);
        workspace.edit(study -> study.with(FigureStyles.SECTION, FigureStyles.with(study, analysis, plain, changed)));
    }

    void reset() {
        edit(draft -> draft.take(FigureStyle.USUAL));
    }

    /** What the style hides or cannot do, in sentences. */
    String warnings() {
        return style().warnings(plain, series()).stream().map(Warning::message).collect(Collectors.joining(" "));
    }

    AnnualSeries series() {
        return workspace.study().series();
    }

    /** What the most severe events are called. */
    String severest() {
        return series().extreme() == Extreme.FLOOD ? "largest" : "lowest";
    }
}
