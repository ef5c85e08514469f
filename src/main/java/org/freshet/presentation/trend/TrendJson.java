package org.freshet.presentation.trend;

import java.util.List;
import org.freshet.design.Risk;
import org.freshet.estimate.Band;
import org.freshet.export.Json;
import org.freshet.presentation.record.RecordJson;
import org.freshet.trend.DesignLife;
import org.freshet.trend.StatedYear;
import org.freshet.trend.TrendFit;
import org.freshet.trend.TrendModel;
import org.freshet.trend.TrendResult;
import org.freshet.trend.TrendSettings;

/** Floods that change as JSON, without the warnings. */
final class TrendJson {
    private TrendJson() {}

    static Json.Fields of(TrendPresentation shown) {
        TrendResult result = shown.result();
        TrendSettings settings = result.settings();
        List<TrendResult.StatedFlood> floods = result.quantiles();
        DesignLife life = settings.life();
        return Json.object()
                .put(
                        "record",
                        RecordJson.brief(result.series())
                                .put("n", result.floods().size()))
                .put("distribution", settings.family())
                .put("change", settings.change())
                .put("covariate", CovariateText.of(result.covariate()))
                .put("at", result.stated().covariate())
                .put("year", result.stated().year())
                .put("held", settings.held())
                .putAll(fit(result.fit(), result.stated()))
                .put("stationary", fit(result.stationary(), result.stated()))
                .put("deviance", result.deviance())
                .put("p_value", shown.pValue())
                .put("p_chi_square", result.pChiSquare())
                .put("verdict", shown.verdict())
                .put("band", Json.object().put("method", "likelihood").put("confidence", settings.confidence()))
                .put(
                        "quantiles",
                        floods,
                        flood -> quantile(shown, flood, false)
                                .put("risk", flood.risk())
                                .put("waiting_years", flood.waitingYears()))
                .put(
                        "stationary_quantiles",
                        floods,
                        flood -> quantile(shown, flood, true)
                                .put(
                                        "risk",
                                        life == null
                                                ? null
                                                : Risk.within(flood.returnPeriod(), (double)
                                                        life.years().count())))
                .put(
                        "design_life",
                        result.designLife().map(level -> life(shown, level)).orElse(null));
    }

    private static Json.Fields fit(TrendFit fit, StatedYear stated) {
        TrendModel model = fit.model();
        return Json.object()
                .put(
                        "parameters",
                        Json.object()
                                .put("location", model.locationAt(stated.covariate()))
                                .put("location_slope", model.locationSlope())
                                .put("scale", model.scaleAt(stated.covariate()))
                                .put("log_scale_slope", model.logScaleSlope())
                                .put("shape", model.shape()))
                .put("log_likelihood", fit.logLikelihood())
                .put("aic", fit.aic());
    }

    private static Json.Fields quantile(TrendPresentation shown, TrendResult.StatedFlood flood, boolean stationary) {
        return Json.object()
                .put("return_period", flood.returnPeriod())
                .put("probability", 1 / flood.returnPeriod())
                .put("value", stationary ? flood.stationary() : flood.flow())
                .putAll(limits(shown.limits(flood.returnPeriod(), stationary)));
    }

    private static Json.Fields life(TrendPresentation shown, TrendResult.LifeLevel level) {
        return Json.object()
                .put("first_year", level.life().firstYear())
                .put("last_year", level.life().lastYear())
                .put("risk", level.risk())
                .put("level", level.level())
                .putAll(limits(shown.lifeLimits(false)))
                .put(
                        "stationary",
                        Json.object().put("level", level.stationary()).putAll(limits(shown.lifeLimits(true))));
    }

    private static Json.Fields limits(Band.Limits limits) {
        return Json.object().put("lower", limits.lower()).put("upper", limits.upper());
    }
}
