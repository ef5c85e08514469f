package org.freshet.analysis;

import java.util.List;
import org.freshet.band.Bands;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.estimate.Pivot;
import org.freshet.graphical.PlottedPoint;
import org.freshet.series.AnnualSeries;

/** Fits the methods that use the gauged values alone. */
final class SampleFitter implements Fitter {
    @Override
    public Curve curve(AnnualSeries series, FitSettings settings) {
        double[] values = series.values();
        Fit fit = Fits.fit(settings.method(), series.extreme(), series.kind(), values);
        BandKind kind = settings.bandOrUsual();
        Band band = kind == BandKind.NONE ? null : Bands.of(fit, values, kind, settings.confidence(), settings.seed());
        String formula = band == null
                ? ""
                : band.method().equals(BandKind.CLASSIC.id()) ? classic(fit.method()) : calibrated(fit);
        FitDetails details = new FitDetails(false, 0, fit.parameters().getOrDefault("bound", Double.NaN), formula);
        return new Curve(fit, band, PlottedPoint.of(series, settings.positions()), List.of(), List.of(), details);
    }

    @Override
    public Distribution refit(FitSettings settings, Fit like, double[] values) {
        return Fits.fit(settings.method(), like.extreme(), like.kind(), values).distribution();
    }

    private static String calibrated(Fit fit) {
        if (!(Pivot.of(fit.method(), fit.extreme()) instanceof Pivot.ByStatistic)) {
            return "They are percentiles of the flows of many curves, drawn in proportion to their likelihood.";
        }
        return "Random records of the same length are simulated, and for each the parameters are found at which it"
                + " would give this record's estimates. The limits are percentiles of the flows"
                + " under those parameters.";
    }

    private static String classic(Method method) {
        if (method.family() == Family.GUMBEL) {
            return "They are x ± z·τ·S/√n, with τ = √(1 + 1.1396K + 1.1K²), z the normal deviate of the level and K the"
                    + " frequency factor.";
        }
        return "They are x + S·(t/√n − z), on the logs for a log distribution, where z is the"
                + " normal deviate of F and t a quantile of the non-central t with n − 1 degrees of freedom"
                + " and non-centrality z·√n (Beard 1962). They ignore any error in the skew.";
    }
}
