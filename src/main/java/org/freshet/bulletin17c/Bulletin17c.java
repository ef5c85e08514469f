package org.freshet.bulletin17c;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.distribution.Antilog;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Band;
import org.freshet.estimate.Samples;
import org.freshet.estimate.SkewChoice;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** A log-Pearson III fit by Bulletin 17C (England and others 2018), as USGS PeakFQ 7.4 computes it. */
public final class Bulletin17c {
    private static final int FEWEST_EXACT = 3;
    private static final double LEAST_SPREAD = 1e-9;
    private static final double LARGEST_GIVEN_SKEW = 20;

    private static final Remedy FIX_SKEW = new Remedy("Fix the skew", Setting.SKEW);

    private final FloodRecord record;
    private final SkewChoice skew;
    private final SkewWeighting weighting;
    private final LowOutliers lowOutliers;
    private final int lowOutlierCount;
    private final SkewPrecision precision;
    private final double atSiteSkew;
    private final double atSiteError;
    private final double weight;
    private final LogMoments moments;

    private Bulletin17c(FloodRecord record, SkewChoice skew, LowOutlierRule rule, SkewWeighting weighting) {
        this.record = record;
        this.skew = skew;
        this.weighting = weighting;
        lowOutliers = LowOutliers.find(record.peaks(), rule);
        lowOutlierCount = record.peaks().stream()
                .filter(lowOutliers::includes)
                .mapToInt(Peak::years)
                .sum();
        List<Peak> peaks = record.peaks().stream().map(lowOutliers::recode).toList();
        requireEnough(record.series(), peaks, lowOutlierCount);
        precision = new SkewPrecision(
                new Censoring(Tally.of(peaks, Peak::perception)),
                lowOutliers.basis() == LowOutliers.Basis.MULTIPLE_TEST && lowOutlierCount > 0);

        ExpectedMoments algorithm = new ExpectedMoments(peaks);
        LogMoments atSite = algorithm.fit(own -> own);
        atSiteSkew = atSite == null ? Double.NaN : atSite.skew();
        atSiteError = atSite == null ? Double.NaN : precision.meanSquareError(atSite);
        if (skew instanceof SkewChoice.Weighted regional) {
            weight = precision.weight(weighting, converged(atSite));
            double pull = regionalShare(regional, weight * atSiteError);
            moments = converged(algorithm.fit(own -> own + pull * (regional.regionalSkew() - own)));
        } else {
            weight = Double.NaN;
            moments = converged(skew instanceof SkewChoice.Fixed fixed ? algorithm.fit(own -> fixed.skew()) : atSite);
        }
    }

    /**
     * Fits a record, or refuses it with the reason.
     *
     * @param skew a fixed one is the Bulletin's regional option
     */
    public static Bulletin17c fit(AnnualSeries series, SkewChoice skew, LowOutlierRule rule, SkewWeighting weighting) {
        check(skew);
        return new Bulletin17c(FloodRecord.of(series), skew, rule, weighting);
    }

    /** That of the flows themselves. */
    public Distribution distribution() {
        return new Antilog(moments.logs());
    }

    /** By their names in JSON; NaN where one does not exist. */
    public Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        parameters.put("mean", moments.mean());
        parameters.put("sd", moments.sd());
        parameters.put("skew", moments.skew());
        parameters.put("low_outlier_threshold", lowOutliers.threshold());
        parameters.put("low_outlier_count", (double) lowOutlierCount);
        parameters.put("at_site_skew", atSiteSkew);
        parameters.put("at_site_skew_mse", atSiteError);
        if (skew instanceof SkewChoice.Weighted) {
            parameters.put("weighting_factor", weight);
        }
        parameters.put("years_used", (double) yearsUsed());
        return parameters;
    }

    /** Gauged, historic and quiet years together. */
    public int yearsUsed() {
        return precision.censoring().years();
    }

    public double lowOutlierThreshold() {
        return lowOutliers.threshold();
    }

    /** The Bulletin's limits at a two-sided level, or null if the record is too thin to give any. */
    public @Nullable Band band(double confidence) {
        return BulletinBand.of(moments, around -> precision.covariance(around, skew), confidence);
    }

    /** Every observation at its Hirsch-Stedinger position, those left out last. */
    public List<PlottedPoint> points(PlottingPosition positions) {
        return record.points(positions, lowOutliers);
    }

    /** How the years, the low outliers and the skew were treated, a sentence each. */
    public List<String> remarks() {
        return List.of(
                Commentary.years(record),
                Commentary.lowOutliers(lowOutliers, lowOutlierCount),
                Commentary.skew(skew, weighting));
    }

    public List<Warning> warnings() {
        return Commentary.warnings(record, lowOutliers, moments);
    }

    private static void check(SkewChoice skew) {
        double given = skew instanceof SkewChoice.Fixed fixed ? fixed.skew() : 0;
        if (skew instanceof SkewChoice.Weighted regional) {
            given = regional.regionalSkew();
            if (!(regional.meanSquareError() >= 0 && Double.isFinite(regional.meanSquareError()))) {
                throw new Refusal("The mean square error of a regional skew must be zero or more, such as 0.302.");
            }
        }
        if (!(Math.abs(given) <= LARGEST_GIVEN_SKEW)) {
            throw new Refusal("A skew must lie between -20 and 20. Those of rivers are seldom beyond 3.");
        }
    }

    private static double regionalShare(SkewChoice.Weighted regional, double atSiteError) {
        if (!(atSiteError > 0)) {
            throw new Refusal(
                    "This record is censored so heavily that its own skew cannot be weighted."
                            + " Use the regional skew alone, or lower the thresholds.",
                    FIX_SKEW);
        }
        return atSiteError / (atSiteError + regional.meanSquareError());
    }

    private static LogMoments converged(@Nullable LogMoments moments) {
        if (moments == null) {
            throw new Refusal(
                    "The Expected Moments Algorithm did not converge: the peaks known exactly do not"
                            + " settle the curve. Check the thresholds of the periods and of the low outliers,"
                            + " or fix the skew.",
                    FIX_SKEW);
        }
        return moments;
    }

    private static void requireEnough(AnnualSeries series, List<Peak> peaks, int lowOutlierCount) {
        List<Peak> exact = peaks.stream().filter(Peak::exact).toList();
        List<String> zeros = exact.stream()
                .filter(peak -> peak.flow().high() == 0)
                .map(peak -> FloodRecord.name(series, peak.index()))
                .toList();
        long listed =
                peaks.stream().filter(peak -> peak.index() != Peak.UNNOTICED).count();
        if (listed < Samples.FEWEST) {
            throw new Refusal("A fit needs at least " + Samples.FEWEST + " peaks, and this record has " + listed + ".");
        }
        if (exact.size() - zeros.size() < FEWEST_EXACT) {
            throw new Refusal(
                    "Bulletin 17C needs at least " + FEWEST_EXACT + " peaks that are known exactly, above zero"
                            + " and not low outliers, and this record has " + (exact.size() - zeros.size()) + ". "
                            + (lowOutlierCount > 0 ? "Lower the low-outlier threshold or add years." : "Add years."));
        }
        if (!zeros.isEmpty()) {
            throw new Refusal(
                    "The peak is zero in " + SeriesWarnings.listed(zeros) + ", and zero has no logarithm."
                            + " Switch the low-outlier test on, or give it a threshold.",
                    new Remedy("Test for low outliers", Setting.LOW_OUTLIERS, "mgbt"));
        }
        DoubleSummaryStatistics flows =
                exact.stream().mapToDouble(peak -> peak.flow().low()).summaryStatistics();
        if (flows.getMax() - flows.getMin() <= LEAST_SPREAD * flows.getMax()) {
            throw new Refusal("Every peak that counts at its value is " + Numbers.flow(flows.getMax())
                    + ", so there is no spread to fit. Check the record"
                    + (lowOutlierCount > 0 ? " or lower the low-outlier threshold." : "."));
        }
    }
}
