package org.freshet.presentation.experiment;

import org.freshet.analysis.Experiment;
import org.freshet.analysis.ExperimentResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.Truth;
import org.freshet.estimate.BandKind;
import org.freshet.export.Json;
import org.freshet.export.Table;

/** An experiment's result as a table and as JSON. */
public final class ExperimentPresentation {
    private ExperimentPresentation() {}

    public static Table table(ExperimentResult result) {
        return Table.of("Error and band coverage", result.rows())
                .column("T (years)", row -> Table.Cell.figure(row.returnPeriod(), 4))
                .column("True flow", row -> Table.Cell.flow(row.trueValue()))
                .column("Mean estimate", row -> Table.Cell.flow(row.mean()))
                .column("Bias", row -> Table.Cell.figure(row.bias(), 3))
                .column("RMS error", row -> Table.Cell.figure(row.rmse(), 3))
                .columnIfAny("Covered", row -> Table.Cell.percent(row.coverage()))
                .columnIfAny("Truth below", row -> Table.Cell.percent(row.below()))
                .columnIfAny("Truth above", row -> Table.Cell.percent(row.above()))
                .build();
    }

    public static Json.Fields json(ExperimentResult result) {
        Experiment experiment = result.experiment();
        FitSettings settings = experiment.settings();
        boolean banded = !result.band().equals(BandKind.NONE.id());
        return Json.object()
                .put("truth", truth(experiment.truth()))
                .put("n", experiment.years())
                .put("samples", experiment.samples())
                .put("failed", result.failed())
                .put("seed", settings.seed())
                .put("distribution", settings.method().family().id())
                .put("estimator", settings.method().estimator().id())
                .put(
                        "band",
                        Json.object()
                                .put("method", result.band())
                                .put("confidence", banded ? settings.confidence() : Double.NaN))
                .put(
                        "quantiles",
                        result.rows(),
                        row -> Json.object()
                                .put("return_period", row.returnPeriod())
                                .put("true_value", row.trueValue())
                                .put("mean", row.mean())
                                .put("bias", row.bias())
                                .put("rmse", row.rmse())
                                .put("coverage", row.coverage())
                                .put("truth_below_band", row.below())
                                .put("truth_above_band", row.above()));
    }

    private static Json.Fields truth(Truth truth) {
        Json.Fields parameters = Json.object();
        for (int i = 0; i < truth.parameters().size(); i++) {
            parameters.put(
                    truth.family().parameters().get(i), truth.parameters().get(i));
        }
        return Json.object()
                .put("distribution", truth.family().id())
                .put("parameters", parameters)
                .put("zero_share", truth.zeroShare());
    }
}
