package org.freshet.presentation.region;

import java.util.List;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.estimate.BandKind;
import org.freshet.extension.AddedYears;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.Inputs;
import org.freshet.region.PooledCurve;
import org.freshet.region.Site;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * The floods at the site.
 *
 * @param series the record of the station in front, whose unit an ungauged site shares
 * @param own that station's curve, without its band; null for an ungauged site, or if the fit fails
 */
record SiteCurves(
        Site site,
        AnnualSeries series,
        PooledCurve pooled,
        @Nullable FitResult own,
        List<Warning> warnings) {
    private static final String OWN = "The station's own curve";

    static SiteCurves of(Inputs front, Site site, PooledCurve pooled) {
        AnnualSeries series = front.series();
        if (site instanceof Site.Ungauged) {
            return new SiteCurves(site, series, pooled, null, List.of());
        }
        try {
            FitResult own = FrequencyAnalysis.of(series, front.fit().with(draft -> draft.band = BandKind.NONE));
            List<Warning> doubts = own.warnings().stream()
                    .filter(Warning::prominent)
                    .map(each -> each.about(OWN))
                    .toList();
            return new SiteCurves(site, series, pooled, own, doubts);
        } catch (Refusal refusal) {
            Warning why = new Warning("own-curve-failed", OWN + " cannot be fitted. " + Refusal.explain(refusal));
            return new SiteCurves(site, series, pooled, null, List.of(why));
        }
    }

    boolean gauged() {
        return site instanceof Site.Gauged;
    }

    String name() {
        return site instanceof Site.Gauged station ? station.id() : "the ungauged site";
    }

    double ownFlow(double probability) {
        return own == null ? Double.NaN : own.fit().flow(probability);
    }

    /** Such as "GEV by L-moments, with 24 added years"; empty if there is no such curve. */
    String ownMethod() {
        long added = series.systematic().stream().filter(AddedYears::isAdded).count();
        return own == null ? "" : own.title() + (added == 0 ? "" : ", with " + Numbers.count(added, "added year"));
    }
}
