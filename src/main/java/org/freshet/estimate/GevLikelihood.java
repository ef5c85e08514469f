package org.freshet.estimate;

import org.freshet.distribution.Gev;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;

/**
 * Maximises the GEV likelihood by Newton's method with exact derivatives, damped where the surface is not concave.
 * Steps are measured in the current scale, so the unit of flow has no effect on the path.
 *
 * <p>The likelihood has no global maximum: it grows without limit as the bound closes on an observation, at a shape
 * above 1 or far below zero. The estimate is the local maximum between those.
 */
final class GevLikelihood {
    private static final double HIGHEST_SHAPE = 0.995;
    private static final double LOWEST_SHAPE = -3;
    private static final double LONGEST_SHAPE_STEP = 0.2;
    private static final int MOST_TRIALS = 300;

    /** Where the search ended, which is the estimate only if it converged. */
    record Outcome(Gev gev, boolean converged) {
        Gev orRefuse(String advice, Remedy... remedies) {
            if (converged) {
                return gev;
            }
            throw new Refusal(
                    "The likelihood has no maximum for this record: it keeps rising as the fitted bound"
                            + " closes on an observation, as it can with short records and tied values. " + advice,
                    remedies);
        }
    }

    private final Gev at;
    private double value;

    // Derivatives by location (m, in scales), log scale (s) and shape (k); the second ones are negated.
    private double gm;
    private double gs;
    private double gk;
    private double mm;
    private double ms;
    private double mk;
    private double ss;
    private double sk;
    private double kk;

    private GevLikelihood(double[] values, double origin, Gev at) {
        this.at = at;
        value = -values.length * Math.log(at.scale());
        gs = -values.length;
        double perScale = 1 / at.scale();
        for (double x : values) {
            add((x - origin - at.location()) * perScale, at.shape());
        }
    }

    static Outcome maximise(double[] sorted) {
        LMoments moments = LMoments.ofSorted(sorted);
        // Hosking's approximation of the L-moment shape is close enough for a start.
        double c = 2 / (3 + moments.skew()) - Math.log(2) / Math.log(3);
        double shape = Math.max(-0.6, Math.min(0.5, 7.859 * c + 2.9554 * c * c));
        LMoments centred = new LMoments(0, moments.scale(), moments.skew(), moments.kurtosis());
        Outcome outcome = climb(sorted, moments.mean(), start(sorted, moments.mean(), centred, shape));
        if (outcome.converged()) {
            return outcome;
        }
        Gev gumbel = GumbelLikelihood.maximise(sorted);
        outcome = climb(sorted, gumbel.location(), Gev.gumbel(0, gumbel.scale()));
        if (outcome.converged()) {
            return outcome;
        }
        // Both climbs can stride past a maximum, so look along every position of the bound before giving up.
        return BoundProfile.peaks(sorted).stream()
                .map(peak -> climb(sorted, peak.location(), new Gev(0, peak.scale(), peak.shape())))
                .filter(Outcome::converged)
                .findFirst()
                .orElse(outcome);
    }

    /** The L-moment fit, with its shape drawn towards zero until the bound is well clear of the record. */
    private static Gev start(double[] sorted, double origin, LMoments centred, double shape) {
        Gev gev = GevModel.withShape(centred, shape);
        double nearest = (shape > 0 ? sorted[sorted.length - 1] : sorted[0]) - origin;
        boolean clear = gev.shape() * (nearest - gev.location()) / gev.scale() < 0.9;
        return clear ? gev : start(sorted, origin, centred, 0.7 * shape);
    }

    private static Outcome climb(double[] values, double origin, Gev start) {
        GevLikelihood here = new GevLikelihood(values, origin, start);
        double damping = 0;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            double[] step = here.step(damping * values.length);
            double gain = step[0] * here.gm + step[1] * here.gs + step[2] * here.gk;
            if (damping == 0 && gain < 1e-10 * values.length) {
                return outcome(here.moved(step), origin, true);
            }
            GevLikelihood next = Double.isFinite(gain) ? here.searchAlong(step, values, origin) : here;
            if (next.value > here.value) {
                here = next;
                damping = damping > 0.02 ? damping / 10 : 0;
            } else {
                damping = Math.max(0.01, 10 * damping);
            }
            if (here.at.shape() > HIGHEST_SHAPE || here.at.shape() < LOWEST_SHAPE || damping > 1e12) {
                break;
            }
        }
        return outcome(here.at, origin, false);
    }

    private static Outcome outcome(Gev gev, double origin, boolean converged) {
        return new Outcome(new Gev(origin + gev.location(), gev.scale(), gev.shape()), converged);
    }

    /** The first point that is higher, halving the step a few times; else this one. */
    private GevLikelihood searchAlong(double[] step, double[] values, double origin) {
        double longest =
                Math.max(Math.max(Math.abs(step[0]), Math.abs(step[1])), Math.abs(step[2]) / LONGEST_SHAPE_STEP);
        double share = Math.min(1, 1 / longest);
        for (int i = 0; i < 6; i++, share /= 2) {
            Gev there = moved(new double[] {share * step[0], share * step[1], share * step[2]});
            GevLikelihood next = new GevLikelihood(values, origin, there);
            if (next.value > value) {
                return next;
            }
        }
        return this;
    }

    private Gev moved(double[] step) {
        return new Gev(at.location() + step[0] * at.scale(), at.scale() * Math.exp(step[1]), at.shape() + step[2]);
    }

    /** The Newton step by Cholesky's factors, which are NaN where the damped surface is not concave. */
    private double[] step(double damping) {
        double l11 = Math.sqrt(mm + damping);
        double l21 = ms / l11;
        double l31 = mk / l11;
        double l22 = Math.sqrt(ss + damping - l21 * l21);
        double l32 = (sk - l31 * l21) / l22;
        double l33 = Math.sqrt(kk + damping - l31 * l31 - l32 * l32);
        double v1 = gm / l11;
        double v2 = (gs - l21 * v1) / l22;
        double dk = (gk - l31 * v1 - l32 * v2) / (l33 * l33);
        double ds = (v2 - l32 * dk) / l22;
        return new double[] {(v1 - l21 * ds - l31 * dk) / l11, ds, dk};
    }

    /** Adds −(1 − k)·y − exp(−y), with y = −ln(1 − k·z)/k. A value beyond the bound makes the sum NaN. */
    private void add(double z, double k) {
        double w = k * z;
        double u = 1 / (1 - w);
        double zu = z * u;
        double y;
        double yk;
        double ykk;
        if (Math.abs(w) < 1e-3) {
            // Series, because the closed forms cancel near the Gumbel shape.
            y = z * (1 + w * (1.0 / 2 + w * (1.0 / 3 + w * (1.0 / 4 + w / 5))));
            yk = z * z * (1.0 / 2 + w * (2.0 / 3 + w * (3.0 / 4 + w * 4 / 5)));
            ykk = z * z * z * (2.0 / 3 + w * (3.0 / 2 + w * 12 / 5));
        } else {
            y = -Math.log(1 - w) / k;
            yk = (zu - y) / k;
            ykk = (zu * zu - 2 * yk) / k;
        }
        double e = Math.exp(-y);
        double a = e - (1 - k);
        value -= (1 - k) * y + e;
        gm -= a * u;
        gs -= a * zu;
        gk += a * yk + y;
        mm += (e - a * k) * u * u;
        ms += (e * z - a) * u * u;
        ss += (e * z - a) * zu * u;
        mk += (a * zu - e * yk + 1) * u;
        sk += (a * zu - e * yk + 1) * zu;
        kk += e * yk * yk - a * ykk - 2 * yk;
    }
}
