package org.freshet.band;

import java.util.ArrayList;
import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.NoncentralT;
import org.freshet.distribution.Normal;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Axis;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Moments;
import org.freshet.estimate.Pivot;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/** The limits that were published with a method: Gumbel's, or Beard's for the normal and Pearson III families. */
final class ClassicBand implements Band {
    private final Fit fit;
    private final double confidence;
    private final Axis axis;
    private final Moments moments;
    private final int n;
    private final double zeroShare;

    ClassicBand(Fit fit, double[] values, double confidence) {
        this.fit = fit;
        this.confidence = confidence;
        double[] fitted = Fits.fittedValues(fit.method(), fit.extreme(), fit.kind(), values);
        axis = Pivot.of(fit.method(), fit.extreme()).axis();
        moments = Moments.of(axis.sample(fitted));
        n = fitted.length;
        zeroShare = (double) (values.length - n) / values.length;
    }

    @Override
    public String method() {
        return BandKind.CLASSIC.id();
    }

    @Override
    public double confidence() {
        return confidence;
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (fit.method().family().takesSkew()) {
            warnings.add(new Warning(
                    "limits-ignore-skew-error",
                    "Beard's limits ignore the error in the skew, so for rare events they can be far too narrow."
                            + " The calibrated band allows for it unless the skew is given."));
        }
        if (zeroShare > 0) {
            warnings.add(new Warning(
                    "limits-ignore-zero-share",
                    "The classic limits take the share of dry years as known. The calibrated band does not."));
        }
        return warnings;
    }

    @Override
    public Band.Limits limits(double probability) {
        boolean flood = fit.extreme() == Extreme.FLOOD;
        double severe = (flood ? probability : probability - zeroShare) / (1 - zeroShare);
        if (severe <= 0 || severe >= 1) {
            return new Band.Limits(0, 0);
        }
        Distribution flowing = fit.distribution() instanceof ZeroInflated river ? river.flowing() : fit.distribution();
        double curve = axis.fromFlow().applyAsDouble(flood ? flowing.upperQuantile(severe) : flowing.quantile(severe));
        Band.Limits errors = fit.method().family() == Family.GUMBEL
                ? gumbel(curve)
                : beard(flood ? Normal.STANDARD.upperQuantile(severe) : Normal.STANDARD.quantile(severe));
        return Bands.around(
                fit,
                probability,
                axis.toFlow().applyAsDouble(curve + errors.lower()),
                axis.toFlow().applyAsDouble(curve + errors.upper()));
    }

    /** ± z·τ·S/√n with τ² = 1 + 1.1396·K + 1.1·K². */
    private Band.Limits gumbel(double curve) {
        boolean divisorN = fit.method().estimator() == Estimator.FINITE_SAMPLE;
        double sd = moments.sd() * (divisorN ? Math.sqrt(1 - 1.0 / n) : 1);
        double factor = (axis.sign() * curve - moments.mean()) / sd;
        double tau = Math.sqrt(1 + factor * (1.1396 + 1.1 * factor));
        double error = Normal.STANDARD.upperQuantile((1 - confidence) / 2) * tau * sd / Math.sqrt(n);
        return new Band.Limits(-error, error);
    }

    /** The exact limits of a normal quantile, S·(t′/√n − z), laid about the curve whatever its skew. */
    private Band.Limits beard(double deviate) {
        double root = Math.sqrt(n);
        NoncentralT t = new NoncentralT(n - 1, deviate * root);
        return new Band.Limits(
                moments.sd() * (t.quantile((1 - confidence) / 2) / root - deviate),
                moments.sd() * (t.quantile((1 + confidence) / 2) / root - deviate));
    }
}
