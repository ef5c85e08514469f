package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.freshet.bayes.BayesFamily;
import org.freshet.bayes.FloodYears;
import org.freshet.bayes.Posterior;
import org.freshet.bayes.ShapePrior;
import org.freshet.bulletin17c.CensoredRecord;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Method;
import org.freshet.estimate.Samples;
import org.freshet.estimate.SkewChoice;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;

/** Fits by Bayes's rule, reading the record's history and low outliers as Bulletin 17C does. */
final class BayesFitter implements Fitter {
    private static final String BAND =
            "They are percentiles of the floods of all the curves, and so take the prior on trust.";

    @Override
    public Curve curve(AnnualSeries series, FitSettings settings) {
        return curve(series, settings, Posterior::refined);
    }

    @Override
    public Curve sketch(AnnualSeries series, FitSettings settings) {
        return curve(series, settings, first -> first);
    }

    private static Curve curve(AnnualSeries series, FitSettings settings, UnaryOperator<Posterior> refining) {
        Method method = settings.method();
        BayesFamily family = BayesFamily.of(method.family()).orElseThrow();
        ShapePrior prior = prior(settings);
        FloodYears all = FloodYears.of(series);
        // A plain record needs none of the Bulletin's rules, which would refuse a negative level.
        boolean plain = all.intervals().isEmpty()
                && series.periods().isEmpty()
                && settings.lowOutliers().equals(LowOutlierRule.NONE)
                && series.observations().stream().noneMatch(each -> each.historic() && each.exclusion() == null);
        CensoredRecord record = plain ? null : new CensoredRecord(series, settings.lowOutliers());
        double threshold = record == null || record.lowOutlierCount() == 0 ? 0 : record.threshold();
        FloodYears years = threshold > 0 ? all.censoredBelow(threshold) : all;
        List<Warning> warnings = new ArrayList<>(plain ? Samples.check(series.values()) : List.of());
        Posterior posterior = refining.apply(Posterior.quick(family, years, prior, settings.seed()));
        BayesFit bayes = new BayesFit(family, years, prior, settings, posterior);

        Map<String, Double> parameters = new LinkedHashMap<>();
        bayes.parameters().forEach((name, credible) -> parameters.put(name, credible.median()));
        if (record != null) {
            parameters.put("low_outlier_threshold", record.threshold());
            parameters.put("low_outlier_count", (double) record.lowOutlierCount());
            warnings.addAll(record.warnings());
        }
        warnings.addAll(posterior.isFinal() ? posterior.warnings() : List.of());
        warnings.addAll(cautions(series, settings, threshold));
        List<Companion> companions = family == BayesFamily.TCEV ? TcevCautions.gev(series) : List.of();
        warnings.addAll(family == BayesFamily.TCEV ? TcevCautions.of(series, settings.seed()) : List.of());
        return new Curve(
                new Fit(method, Extreme.FLOOD, posterior.median(), parameters, warnings, series.kind()),
                settings.bandOrUsual() == BandKind.NONE ? null : posterior.band(settings.confidence()),
                record == null ? PlottedPoint.of(series, settings.positions()) : record.points(settings.positions()),
                companions,
                record == null ? List.of() : record.remarks(),
                new FitDetails(years.count() > series.values().length, threshold, Double.NaN, BAND, "", bayes));
    }

    /** A regional skew is a prior too, so there is room for only one of them. */
    private static ShapePrior prior(FitSettings settings) {
        SkewChoice skew = settings.method().skew();
        if (skew instanceof SkewChoice.Fixed) {
            throw new Refusal(
                    "A Bayesian fit cannot take the skew as known. Give it as a regional skew, with its mean"
                            + " square error.",
                    new Remedy("Choose the skew", Setting.SKEW));
        }
        if (skew instanceof SkewChoice.Weighted regional) {
            if (!settings.shapePrior().equals(ShapePrior.FLAT)) {
                throw new Refusal(
                        "The regional skew is this fit's prior, so it cannot have another. Drop one of them.",
                        new Remedy("Drop the other prior", Setting.SHAPE_PRIOR, ShapePrior.FLAT.text()));
            }
            if (!(regional.meanSquareError() > 0)) {
                throw new Refusal("The mean square error of the regional skew must be above zero, such as 0.302.");
            }
            return new ShapePrior.Gaussian(regional.regionalSkew(), Math.sqrt(regional.meanSquareError()));
        }
        return settings.shapePrior();
    }

    private static List<Warning> cautions(AnnualSeries series, FitSettings settings, double threshold) {
        List<Warning> warnings = new ArrayList<>();
        long zeros = Arrays.stream(series.values()).filter(flow -> flow == 0).count();
        if (zeros > 0 && threshold == 0 && Arrays.stream(series.values()).allMatch(flow -> flow >= 0)) {
            warnings.add(new Warning(
                    "zero-flows",
                    "The value is zero in " + Numbers.count(zeros, "year")
                            + ". Such a year counts only as below the smallest of the others."));
        }
        if (settings.shapePrior().equals(ShapePrior.RIVERS) && series.kind() != QuantityKind.FLOW) {
            warnings.add(new Warning(
                    "prior-is-for-flows",
                    "The prior comes from the flows of American rivers, and has not been tried on "
                            + series.kind().noun() + "s.",
                    true));
        }
        if (settings.band() == BandKind.CLASSIC) {
            warnings.add(new Warning(
                    "no-classic-band", "This method has no published limits, so the band is its credible one."));
        }
        return warnings;
    }
}
