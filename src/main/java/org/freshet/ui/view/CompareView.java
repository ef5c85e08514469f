package org.freshet.ui.view;

import java.util.List;
import org.freshet.export.Table;
import org.freshet.message.Refusal;
import org.freshet.paper.Figure;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;

/** Not built yet. */
final class CompareView extends AnalysisView<Figure> {
    CompareView(Shell shell) {
        super(shell);
        setCenter(results(new ChartPane()));
    }

    @Override
    protected Object input(Study study) {
        return study.series();
    }

    @Override
    protected Calculation.Job<Figure> job(Study study) {
        throw new Refusal("This view is not built yet.");
    }

    @Override
    protected void show(Figure result) {}

    @Override
    protected Figure figure(Figure result) {
        return result;
    }

    @Override
    protected List<Table> tables(Figure result) {
        return List.of();
    }
}
