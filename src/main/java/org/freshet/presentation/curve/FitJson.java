package org.freshet.presentation.curve;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.freshet.analysis.BayesFit;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FlowRarity;
import org.freshet.analysis.Goodness;
import org.freshet.analysis.MixedBounds;
import org.freshet.analysis.Quantile;
import org.freshet.analysis.Statistics;
import org.freshet.bayes.Credible;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.MethodInput;
import org.freshet.export.Json;
import org.freshet.presentation.mixed.MixedJson;
import org.freshet.presentation.record.RecordJson;
import org.jspecify.annotations.Nullable;

/** A frequency curve as JSON, without its warnings. */
public final class FitJson {
    private FitJson() {}

    public static Json.Fields of(FitResult result) {
        Band band = result.band();
        Optional<BayesPresentation> bayes = BayesPresentation.of(result);
        DoubleFunction<Json.Fields> more =
                bayes.map(BayesPresentation::quantileJson).orElse(probability -> Json.object());
        Json.Fields json = Json.object()
                .put("record", RecordJson.brief(result.series()))
                .put("statistics", statistics(result.statistics()))
                .put("distribution", result.fit().method().family())
                .put("estimator", result.fit().method().estimator())
                .put("parameters", result.fit().parameters())
                .put(
                        "band",
                        Json.object()
                                .put("method", band == null ? BandKind.NONE.id() : band.method())
                                .put("confidence", band == null ? null : band.confidence()))
                .put("design_life", result.settings().designLife())
                .put(
                        "quantiles",
                        result.quantiles(),
                        each -> quantile(each, result.settings()).putAll(more.apply(each.probability())))
                .put("positions", result.settings().positions())
                .put(
                        "points",
                        result.pointsInFit(),
                        each -> Json.object()
                                .put("year", each.observation().year())
                                .put("value", each.value())
                                .put("rank", each.rank())
                                .put("probability", each.probability()));
        json.put("deviations", Deviations.json(result.deviations()));
        MixedBounds.of(result).map(MixedJson::of).ifPresent(json::putAll);
        bayes.map(BayesPresentation::json).ifPresent(json::putAll);
        if (band != null) {
            Goodness goodness = result.goodness();
            json.put(
                    "goodness",
                    Json.object()
                            .put("anderson_darling", goodness.andersonDarling())
                            .put("p_value", goodness.pValue()));
        }
        extras(result, json);
        return json.put("remarks", new FitPresentation(result).remarks());
    }

    private static void extras(FitResult result, Json.Fields json) {
        if (!result.flows().isEmpty()) {
            json.put(
                    "flows",
                    result.flows(),
                    each -> rarity(each, result.details().bayes()));
        }
        if (!result.companions().isEmpty()) {
            json.put(
                    "curves",
                    result.companions(),
                    curve -> Json.object()
                            .put("title", curve.title())
                            .put(
                                    "quantiles",
                                    result.quantiles(),
                                    each -> Json.object()
                                            .put("return_period", each.returnPeriod())
                                            .put("value", curve.flow().applyAsDouble(each.probability()))));
        }
        if (!result.classes().isEmpty()) {
            json.put(
                    "classes",
                    result.classes(),
                    each -> Json.object()
                            .put("lower", each.lower())
                            .put("upper", each.upper())
                            .put("count", each.count())
                            .put("probability", each.probability()));
        }
        if (result.fit().method().takes(MethodInput.SKEW_WEIGHTING)) {
            json.put("skew_weighting", result.settings().skewWeighting());
        }
    }

    private static Json.Fields rarity(FlowRarity flow, @Nullable BayesFit bayes) {
        Json.Fields json = Json.object()
                .put("value", flow.value())
                .put("probability", flow.probability())
                .put("return_period", flow.returnPeriod());
        if (bayes == null) {
            return json;
        }
        Credible period = bayes.returnPeriod(flow.value());
        return json.put("return_period_lower", period.lower())
                .put("return_period_upper", period.upper())
                .put("expected_aep", bayes.expectedProbability(flow.value()));
    }

    private static Json.Fields statistics(Statistics statistics) {
        return Json.object()
                .put("mean", statistics.mean())
                .put("sd", statistics.sd())
                .put("skew", statistics.skew())
                .put("log_mean", statistics.logMean())
                .put("log_sd", statistics.logSd())
                .put("log_skew", statistics.logSkew());
    }

    private static Json.Fields quantile(Quantile quantile, FitSettings settings) {
        Json.Fields json = Json.object()
                .put("return_period", quantile.returnPeriod())
                .put("probability", quantile.probability())
                .put("value", quantile.value())
                .put("lower", quantile.lower())
                .put("upper", quantile.upper())
                .put("risk", quantile.risk());
        if (!quantile.name().isEmpty()) {
            json.put("name", quantile.name());
        }
        if (settings.expectedProbability()) {
            json.put("expected_probability", quantile.expectedProbability());
        }
        if (settings.eyeLine() != null) {
            json.put("by_eye", quantile.byEye());
        }
        return json;
    }
}
