package org.freshet.presentation.mixed;

import java.time.Month;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.freshet.analysis.Companion;
import org.freshet.analysis.MixedBounds;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.export.Json;
import org.freshet.graphical.PlottedPoint;
import org.freshet.mixed.FloodSeason;
import org.freshet.presentation.record.RecordJson;
import org.jspecify.annotations.Nullable;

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
                .put("seasons", result.seasons().isEmpty() ? null : json(evidence.season()))
                .put("design_curve", result.settings().designCurve())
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

    private static Json.Fields json(@Nullable FloodSeason season) {
        return Json.object()
                .put("p_value", season == null ? null : season.pValue())
                .put(
                        "months",
                        season == null
                                ? List.of()
                                : season.months().stream().map(Month::getValue).toList())
                .put("floods", season == null ? 0 : season.floods())
                .put("different", season != null && season.different())
                .put("larger", season == null ? null : season.larger());
    }

    private static Json.Fields json(MixedCauses causes) {
        Band band = causes.band();
        Companion single = causes.single();
        return Json.object()
                .put("distribution", causes.method().family())
                .put("estimator", causes.method().estimator())
                .put("censored", causes.censored())
                .put("prior", causes.prior().isEmpty() ? null : causes.prior())
                .put(
                        "band",
                        Json.object()
                                .put("method", band == null ? BandKind.NONE.id() : band.method())
                                .put("confidence", band == null ? null : band.confidence()))
                .put(
                        "fits",
                        causes.causes(),
                        cause -> Json.object()
                                .put("name", cause.name())
                                .put("floods", cause.floods())
                                .put("parameters", cause.parameters())
                                .put("quantiles", quantiles(causes, cause.curve()::flow)))
                .put(
                        "quantiles",
                        causes.returnPeriods(),
                        period -> quantile(period, causes.flow(1 / period))
                                .put("lower", causes.limits(1 / period).lower())
                                .put("upper", causes.limits(1 / period).upper()))
                .put(
                        "one_population",
                        single == null
                                ? null
                                : Json.object()
                                        .put("title", single.title())
                                        .put("quantiles", quantiles(causes, single.flow())));
    }

    private static List<Json.Fields> quantiles(MixedCauses causes, DoubleUnaryOperator flow) {
        return quantiles(causes.returnPeriods(), MixedTables.floods(causes, flow));
    }

    private static Json.Fields quantile(double period, double flood) {
        return Json.object()
                .put("return_period", period)
                .put("probability", 1 / period)
                .put("value", flood);
    }

    private static Json.Fields flood(PlottedPoint point) {
        return Json.object().put("year", point.observation().year()).put("value", point.value());
    }

    private static List<Json.Fields> quantiles(List<Double> periods, List<Double> floods) {
        return IntStream.range(0, periods.size())
                .mapToObj(at -> quantile(periods.get(at), floods.get(at)))
                .toList();
    }
}
