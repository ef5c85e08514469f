package org.freshet.trend;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The log density at zero location and unit scale, with the exact derivatives that let a fit end in a few steps.
 * Outside the bounds it is NaN or minus infinity.
 */
sealed interface StandardDensity {
    /** A log density with its first and second derivatives, by the deviate z and the shape k. */
    record Terms(double value, double z, double k, double zz, double zk, double kk) {
        static final Terms NONE = new Terms(0, 0, 0, 0, 0, 0);
    }

    /** The part that depends on z. */
    double log(double z);

    Terms terms(double z);

    /** The part that does not, which is worked out once for a whole record. */
    Terms constant();

    /** The GEV: −(1 − k)·y − exp(−y), with y = −ln(1 − kz)/k. */
    record ExtremeValue(double k) implements StandardDensity {
        double variate(double z) {
            return k == 0 ? z : z - k * z * z * remainder(-k * z);
        }

        @Override
        public double log(double z) {
            double y = variate(z);
            return -(1 - k) * y - Math.exp(-y);
        }

        @Override
        public Terms terms(double z) {
            double t = -k * z;
            double u = 1 / (1 + t);
            double r = remainder(t);
            double y = z + t * z * r;
            double yk = z * z * (u + r);
            double ykk = z * z * z * (u * u - remainderSlope(t, r));
            double e = Math.exp(-y);
            double byY = e - (1 - k);
            return new Terms(
                    -(1 - k) * y - e,
                    byY * u,
                    byY * yk + y,
                    (byY * k - e) * u * u,
                    (byY * z * u - e * yk + 1) * u,
                    byY * ykk - e * yk * yk + 2 * yk);
        }

        @Override
        public Terms constant() {
            return Terms.NONE;
        }
    }

    /** Pearson III, in a form that passes smoothly through the normal at zero skew. */
    record Pearson(double skew) implements StandardDensity {
        private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

        @Override
        public double log(double z) {
            double t = skew * z / 2;
            return (z * z - t * t) * remainder(t) - t;
        }

        @Override
        public Terms terms(double z) {
            double h = skew / 2;
            double t = h * z;
            double u = 1 / (1 + t);
            double r = remainder(t);
            double slope = remainderSlope(t, r);
            double bend = Math.abs(t) < 0.01 ? -0.5 + t * (1.2 - 2 * t) : (u * u - 3 * slope) / t;
            return new Terms(
                    (z * z - t * t) * r - t,
                    -(z + h) * u,
                    z * (z * z * slope - u) / 2,
                    (h * h - 1) * u * u,
                    (z * z - 1) * u * u / 2,
                    z * z * (z * z * bend + u * u) / 4);
        }

        /** By differences, which are exact enough here and cheaper than the polygamma functions. */
        @Override
        public Terms constant() {
            double step = 1e-4;
            double here = normaliser(skew);
            double above = normaliser(skew + step);
            double below = normaliser(skew - step);
            return new Terms(here, 0, (above - below) / (2 * step), 0, 0, (above - 2 * here + below) / (step * step));
        }

        /** (a − ½)·ln a − ln Γ(a) − a, with a = 4/skew²; by Stirling's series where those terms would cancel. */
        private static double normaliser(double skew) {
            double b = skew * skew / 4;
            if (b < 0.05) {
                return -LOG_ROOT_TWO_PI - b * (1.0 / 12 - b * b * (1.0 / 360 - b * b * (1.0 / 1260 - b * b / 1680)));
            }
            double a = 1 / b;
            return (a - 0.5) * Math.log(a) - LogGamma.value(a) - a;
        }
    }

    /** (ln(1 + t) − t)/t², by its series where that would cancel. Both densities are smooth in it at zero shape. */
    private static double remainder(double t) {
        return Math.abs(t) < 0.01
                ? -0.5 + t * (1.0 / 3 - t * (0.25 - t * (0.2 - t * (1.0 / 6 - t * (1.0 / 7)))))
                : (Math.log(1 + t) - t) / (t * t);
    }

    private static double remainderSlope(double t, double remainder) {
        return Math.abs(t) < 0.01
                ? 1.0 / 3 - t * (0.5 - t * (0.6 - t * (2.0 / 3 - t * (5.0 / 7))))
                : -(1 / (1 + t) + 2 * remainder) / t;
    }
}
