package org.freshet.presentation.peaks;

import org.freshet.design.Risk;
import org.freshet.estimate.Band;
import org.freshet.export.Json;
import org.freshet.presentation.record.RecordJson;
import org.freshet.threshold.FloodPeak;
import org.freshet.threshold.ThresholdResult;
import org.freshet.threshold.ThresholdSettings;
import org.freshet.threshold.TimeSpan;

/** Peaks over a threshold as JSON, without the warnings. */
final class PeakJson {
    private PeakJson() {}

    static Json.Fields of(PeaksPresentation shown) {
        ThresholdResult result = shown.result();
        ThresholdSettings settings = result.settings();
        int life = shown.basis().fit().designLife();
        return Json.object()
                .put("record", RecordJson.brief(shown.basis().series()))
                .put("threshold", result.curve().threshold())
                .put("years", result.record().years())
                .put("rate", result.curve().rate())
                .put("rule", settings.rule())
                .put("separation", result.separation())
                .put("period", span(result.record().period()))
                .put("gaps", result.record().gaps(), PeakJson::span)
                .put("peaks", result.peaks(), PeakJson::peak)
                .put("distribution", settings.family())
                .put("estimator", settings.estimator())
                .put(
                        "parameters",
                        Json.object()
                                .put("scale", result.curve().peaks().scale())
                                .put("shape", result.curve().peaks().shape()))
                .put("log_likelihood", result.logLikelihood())
                .put(
                        "dispersion",
                        Json.object()
                                .put("index", result.dispersion().index())
                                .put("p_value", result.dispersion().pValue()))
                .put("band", Json.object().put("method", "calibrated").put("confidence", settings.confidence()))
                .put("design_life", life)
                .put(
                        "quantiles",
                        result.quantiles(),
                        flood -> Json.object()
                                .put("return_period", flood.returnPeriod())
                                .put("probability", 1 / flood.returnPeriod())
                                .putAll(estimate(shown, flood))
                                .put("risk", Risk.within(flood.returnPeriod(), life))
                                .put("recurrence", flood.recurrence().years())
                                .put("annual_maxima", shown.basis().annualFlow(1 / flood.returnPeriod())))
                .put(
                        "recurrences",
                        result.recurrences(),
                        flood -> Json.object()
                                .put("years", flood.recurrence().years())
                                .putAll(estimate(shown, flood))
                                .put("probability", flood.recurrence().probability()));
    }

    private static Json.Fields estimate(PeaksPresentation shown, ThresholdResult.DesignFlood flood) {
        Band.Limits limits = shown.limits(flood.recurrence());
        return Json.object()
                .put("value", flood.flow())
                .put("lower", limits.lower())
                .put("upper", limits.upper());
    }

    private static Json.Fields peak(FloodPeak peak) {
        return Json.object()
                .put("date", peak.date().toString())
                .put("value", peak.flow())
                .put("rank", peak.rank())
                .put("recurrence", peak.recurrence().years())
                .put("beside_gap", peak.besideGap());
    }

    private static Json.Fields span(TimeSpan span) {
        return Json.object()
                .put("first", span.firstDay().toString())
                .put("last", span.lastDay().toString());
    }
}
