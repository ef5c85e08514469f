package org.freshet.presentation.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.region.FamilyFit;
import org.freshet.region.Heterogeneity;
import org.freshet.region.RegionResult;
import org.freshet.region.RegionSettings;
import org.freshet.region.RegionalShape;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** A region in sentences. */
final class RegionWords {
    private static final double USUAL_PERIOD = 100;

    private RegionWords() {}

    /** Such as "Pooled GEV, 12 stations". */
    static String method(RegionSettings settings, int stations) {
        return "Pooled " + settings.family().title() + ", " + Numbers.count(stations, "station");
    }

    /** Such as "12 stations, 664 station-years". */
    static String extent(RegionResult result) {
        int unpooled = result.unpooled().size();
        return Numbers.count(result.stations().size(), "station") + ", "
                + Numbers.count(result.stationYears(), "station-year")
                + (unpooled == 0 ? "" : " (" + Numbers.count(unpooled, "other station") + " not pooled)");
    }

    /** "mean annual flood" or "median annual flood". */
    static String index(RegionResult result) {
        return result.settings().index().title().toLowerCase(Locale.ROOT);
    }

    /** The return period at which the answer is put in words: 100 years, or the longest asked for short of that. */
    static double statedPeriod(RegionResult result) {
        return Math.min(USUAL_PERIOD, Collections.max(result.settings().returnPeriods()));
    }

    /** A test that fails is a warning, and is not said again here. */
    static List<String> sentences(RegionResult result, @Nullable SiteCurves site) {
        List<String> sentences = new ArrayList<>(List.of(answer(result, site)));
        if (result.heterogeneity().grade() == Heterogeneity.Grade.HOMOGENEOUS) {
            sentences.add(result.heterogeneity().meaning());
        }
        FamilyFit chosen = result.fit(result.settings().family());
        if (chosen.passes()) {
            sentences.add(chosen.meaning() + " " + result.fitMeaning());
        }
        return sentences;
    }

    static Warning priorOffer(RegionalShape shape, SiteCurves site) {
        String mean = thousandths(shape.mean());
        String sd = thousandths(Math.max(0.001, shape.sd()));
        return new Warning(
                        "regional-prior",
                        "The " + shape.stations() + " other stations put the GEV's shape at " + site.name()
                                + " near k = " + mean + " ± " + sd
                                + ". A Bayesian fit can weigh that against its own record.")
                .mendedBy(new Remedy("Fit with the region's shape", Setting.SHAPE_PRIOR, mean + ":" + sd));
    }

    /** The method, for a reviewer. */
    static String explanation(RegionResult result) {
        RegionSettings settings = result.settings();
        String method = "The index-flood method of Hosking and Wallis (1997) was applied to " + extent(result) + ". "
                + (settings.nearest() == 0 ? "" : "They are the stations nearest the site. ")
                + "Their L-moment ratios were averaged, weighted by length of record, and the "
                + settings.family().title()
                + " distribution was fitted to the averages. A site's floods are that growth"
                + " curve times its " + index(result) + ". Heterogeneity and fit were judged against "
                + Numbers.count(settings.testRegions(), "simulated region") + ".";
        if (settings.band() == BandKind.NONE) {
            return method;
        }
        return method + " The band comes from " + Numbers.count(settings.bandRegions(), "simulated region")
                + " with the stations' own years and a correlation of "
                + Numbers.significant(result.correlation().value(), 2) + " between stations, and "
                + (settings.band() == BandKind.CLASSIC ? "does not allow" : "allows")
                + " for real differences between their growth curves.";
    }

    private static String answer(RegionResult result, @Nullable SiteCurves site) {
        double period = statedPeriod(result);
        String flood = Numbers.flow(period) + "-year flood";
        if (site == null) {
            return "The region's " + flood + " is "
                    + Numbers.significant(result.growth().flow(1 / period), 3) + " times the " + index(result) + ".";
        }
        Band.Limits limits = site.pooled().limits(1 / period);
        String unit = site.series().unit();
        return "The pooled " + flood + " at " + site.name() + " is "
                + Unit.amount(Numbers.flow(site.pooled().flow(1 / period)), unit)
                + (Double.isNaN(limits.lower())
                        ? "."
                        : " (" + Numbers.percent(result.settings().confidence()) + " band "
                                + Numbers.flow(limits.lower()) + " to " + Numbers.flow(limits.upper()) + ").")
                + (site.own() == null
                        ? ""
                        : " Its own curve (" + site.ownMethod() + ") gives "
                                + Unit.amount(Numbers.flow(site.ownFlow(1 / period)), unit) + ".");
    }

    private static String thousandths(double value) {
        return Numbers.exact(Math.round(1000 * value) / 1000.0);
    }
}
