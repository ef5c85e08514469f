package org.freshet.presentation.compare;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.ComparedFit;
import org.freshet.estimate.Method;
import org.freshet.export.Json;
import org.freshet.presentation.curve.Deviations;
import org.freshet.presentation.record.RecordJson;

/** A comparison of fits as JSON. */
public final class CompareJson {
    private CompareJson() {}

    public static Json.Fields of(CompareResult result) {
        return Json.object()
                .put("record", RecordJson.brief(result.series()))
                .put("fits", result.fits(), each -> json(result, each))
                .put("failed", result.failed(), each -> json(each.method()).put("reason", each.reason()))
                .put("disagreement", disagreement(result))
                .put(
                        "l_moment_ratios",
                        Json.object()
                                .put("skew", result.ratios().record().skew())
                                .put("kurtosis", result.ratios().record().kurtosis()))
                .put("seed", result.settings().seed());
    }

    private static Json.Fields json(CompareResult result, ComparedFit compared) {
        return json(compared.method())
                .put("parameters", compared.fit().parameters())
                .put("quantiles", result.returnPeriods(), period -> quantile(period, compared.fit()::flow))
                .put("anderson_darling", compared.andersonDarling())
                .put("p_value", compared.significance().pValue())
                .put("simulations", compared.significance().simulated())
                .put("failed_refits", compared.significance().failed())
                .put("result", compared.standing())
                .put("aic", compared.aic())
                .put("deviations", Deviations.json(compared.deviations()))
                .warnings(compared.warnings());
    }

    /** The same fields as in a fit with no band. */
    static Json.Fields quantile(double period, DoubleUnaryOperator flow) {
        return Json.object()
                .put("return_period", period)
                .put("probability", 1 / period)
                .put("value", flow.applyAsDouble(1 / period))
                .put("lower", null)
                .put("upper", null);
    }

    private static Json.Fields json(Method method) {
        return Json.object().put("distribution", method.family()).put("estimator", method.estimator());
    }

    private static Json.Fields disagreement(CompareResult result) {
        List<Double> flows =
                result.notRejected().stream().map(result::designFlow).toList();
        return Json.object()
                .put("return_period", result.choices().designPeriod())
                .put("not_rejected", flows.size())
                .put("lowest", flows.isEmpty() ? null : flows.get(0))
                .put("highest", flows.isEmpty() ? null : flows.get(flows.size() - 1))
                .put("explanation", result.disagreement());
    }
}
