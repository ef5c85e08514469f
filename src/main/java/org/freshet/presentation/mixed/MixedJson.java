package org.freshet.presentation.mixed;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.analysis.MixedBounds;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.export.Json;
import org.freshet.graphical.PlottedPoint;
import org.freshet.presentation.record.RecordJson;

/** The findings on mixed populations as JSON. */
public final class MixedJson {
    private MixedJson() {}

    public static Json.Fields of(MixedResult result) {
        MixedEvidence evidence = result.evidence();
        MixedCauses causes = result.causes();
        return Json.object()
                .put("record", RecordJson.brief(result.series()))
                .put("verdict", evidence.verdict())
                .put("p_single", evidence.pSingle())
                .put("p_smooth", evidence.pSmooth())
                .put("break_flow", result.hasBreak() ? result.breakFlow() : null)
                .put("above_break", result.hasBreak() ? result.aboveBreak() : List.of(), MixedJson::flood)
                .put("downward_kink", evidence.downwardKink())
                .put("bound", result.bound())
                .put("explanation", evidence.explanation())
                .put("next_step", evidence.nextStep())
                .put("causes", causes == null ? null : json(causes));
    }

    /** The fields that a two-population fit adds to those of any other. */
    public static Json.Fields of(MixedBounds bounds) {
        List<Double> periods = bounds.returnPeriods();
        return Json.object()
                .put("gev_quantiles", quantiles(periods, bounds.gev()))
                .put(
                        "bound_sensitivity",
                        bounds.trials(),
                        trial -> Json.object()
                                .put("bound", trial.bound())
                                .put("multiple", trial.multiple())
                                .put("in_use", trial.inUse())
                                .put("quantiles", quantiles(periods, trial.floods())));
    }

    private static Json.Fields json(MixedCauses causes) {
        return Json.object()
                .put("distribution", causes.method().family())
                .put("estimator", causes.method().estimator())
                .put(
                        "fits",
                        causes.causes(),
                        cause -> Json.object()
                                .put("name", cause.name())
                                .put(
                                        "quantiles",
                                        quantiles(
                                                causes.returnPeriods(),
                                                MixedTables.floods(causes, cause.curve()::flow))))
                .put("quantiles", quantiles(causes.returnPeriods(), MixedTables.floods(causes, causes::flow)));
    }

    private static Json.Fields flood(PlottedPoint point) {
        return Json.object().put("year", point.observation().year()).put("value", point.value());
    }

    private static List<Json.Fields> quantiles(List<Double> periods, List<Double> floods) {
        return IntStream.range(0, periods.size())
                .mapToObj(at -> Json.object()
                        .put("return_period", periods.get(at))
                        .put("probability", 1 / periods.get(at))
                        .put("value", floods.get(at)))
                .toList();
    }
}
