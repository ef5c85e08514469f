package org.freshet.presentation.record;

import java.util.List;
import org.freshet.chart.Figure;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Presentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;

/** A record as it was read. */
public record RecordPresentation(AnnualSeries series) implements Presentation {
    public static final Analysis<RecordPresentation> ANALYSIS = Analysis.of(
            "read",
            "The record",
            inputs -> new RecordPresentation(inputs.series()),
            periods -> List.of("format", "extent"),
            StationDetails.SECTION);

    public Figure hydrograph(boolean logAxis) {
        return HydrographFigure.of(series, logAxis);
    }

    @Override
    public Json.Fields json() {
        return RecordJson.of(series).put("quantity", series.quantity());
    }

    @Override
    public List<Warning> warnings() {
        return SeriesWarnings.of(series);
    }

    @Override
    public Figure figure() {
        return hydrograph(HydrographFigure.suitsLogAxis(series));
    }

    @Override
    public List<Table> tables() {
        return RecordTables.all(series);
    }

    @Override
    public Findings findings() {
        return Findings.about(series, series.axisLabel()).show(tables());
    }

    @Override
    public Findings report() {
        Findings report = new Findings().heading("The record").say(RecordTables.summary(series) + ".");
        return series.daily() == null ? report : report.plot("The daily record", figure(), 260);
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        return List.of(Cell.words(series.provenance().format()), Cell.words(RecordTables.extent(series)));
    }
}
