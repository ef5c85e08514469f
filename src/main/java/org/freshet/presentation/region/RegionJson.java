package org.freshet.presentation.region;

import java.util.List;
import org.freshet.analysis.FitSettings;
import org.freshet.design.Risk;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.export.Json;
import org.freshet.region.LMomentRatios;
import org.freshet.region.PooledCurve;
import org.freshet.region.PooledStation;
import org.freshet.region.RegionResult;
import org.freshet.region.RegionSettings;
import org.freshet.region.RegionalShape;
import org.jspecify.annotations.Nullable;

/** A region as JSON, without its warnings. */
final class RegionJson {
    private RegionJson() {}

    static Json.Fields of(RegionResult result, @Nullable SiteCurves site, FitSettings fit) {
        RegionSettings settings = result.settings();
        Json.Fields z = Json.object();
        result.fits().forEach(each -> z.put(each.family().id(), each.z()));
        boolean banded = settings.band() != BandKind.NONE;
        return Json.object()
                .put("unit", result.unit().isEmpty() ? null : result.unit())
                .put("stations", result.stations(), RegionJson::station)
                .put(
                        "left_out",
                        result.unpooled(),
                        each -> Json.object().put("id", each.id()).put("reason", each.reason()))
                .put("discordancy_limit", result.discordancyLimit())
                .put("regional", ratios(result.regional()))
                .put("heterogeneity", result.heterogeneity().h())
                .put("grade", result.heterogeneity().grade())
                .put("fit", z)
                .put("correlation", result.correlation().value())
                .put("distribution", settings.family())
                .put("index", settings.index())
                .put("parameters", result.growth().parameters())
                .put(
                        "band",
                        Json.object()
                                .put("method", settings.band())
                                .put("confidence", banded ? settings.confidence() : null))
                .put("growth", settings.returnPeriods(), period -> quantile(result.growth(), period))
                .put("site", site == null ? null : site(site))
                .put("design_life", fit.designLife())
                .put("quantiles", site == null ? List.of() : quantiles(site, fit))
                .put("shape_prior", shape(result.shape()));
    }

    private static Json.Fields station(PooledStation station) {
        return Json.object()
                .put("id", station.id())
                .put("n", station.years())
                .put("mean", station.mean())
                .put("median", station.median())
                .putAll(ratios(station.ratios()))
                .put("discordancy", station.discordancy())
                .put("discordant", station.discordant());
    }

    private static Json.Fields ratios(LMomentRatios ratios) {
        return Json.object().put("t", ratios.cv()).put("t3", ratios.skew()).put("t4", ratios.kurtosis());
    }

    private static Json.Fields site(SiteCurves site) {
        String unit = site.series().unit();
        return Json.object()
                .put("id", site.gauged() ? site.name() : null)
                .put("unit", unit.isEmpty() ? null : unit)
                .put("index_flood", site.pooled().indexFlood())
                .put("parameters", site.pooled().parameters())
                .put("own_curve", site.own() == null ? null : site.ownMethod());
    }

    private static List<Json.Fields> quantiles(SiteCurves site, FitSettings fit) {
        return fit.returnPeriods().stream()
                .map(period -> quantile(site.pooled(), period)
                        .put("risk", Risk.within(period, fit.designLife()))
                        .put("own_value", site.ownFlow(1 / period)))
                .toList();
    }

    private static Json.Fields quantile(PooledCurve curve, double period) {
        Band.Limits limits = curve.limits(1 / period);
        return Json.object()
                .put("return_period", period)
                .put("probability", 1 / period)
                .put("value", curve.flow(1 / period))
                .put("lower", limits.lower())
                .put("upper", limits.upper());
    }

    private static Json.@Nullable Fields shape(@Nullable RegionalShape shape) {
        return shape == null
                ? null
                : Json.object().put("mean", shape.mean()).put("sd", shape.sd()).put("stations", shape.stations());
    }
}
