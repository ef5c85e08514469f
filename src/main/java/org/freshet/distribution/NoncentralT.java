package org.freshet.distribution;

/**
 * The distribution of (Z + noncentrality)/s, where Z is standard normal and s² an independent χ² over its degrees of
 * freedom. Probabilities are good to about 10⁻¹¹ for any noncentrality, where the usual series underflows.
 */
public record NoncentralT(double degrees, double noncentrality) {
    private static final int MOST_STEPS = 200;

    public NoncentralT {
        Parameters.requirePositive("degrees of freedom", degrees);
        Parameters.requireFinite("noncentrality", noncentrality);
    }

    public double cdf(double t) {
        return at(t).cdf();
    }

    /** Newton's method from the normal approximation, halving a bracket whenever a step would leave it. */
    public double quantile(double nonExceedance) {
        double spread = Math.sqrt(1 + noncentrality * noncentrality / (2 * degrees));
        double deviate = Normal.STANDARD.quantile(nonExceedance);
        double t = noncentrality + deviate * spread;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_STEPS && Double.isFinite(t); i++) {
            Point point = at(t);
            double reach = spread + Math.abs(t - noncentrality);
            double step = Math.max(-reach, Math.min(reach, (nonExceedance - point.cdf()) / point.density()));
            if (Math.abs(step) < 1e-6 * spread) {
                return t + step;
            }
            low = step > 0 ? t : low;
            high = step > 0 ? high : t;
            t = t + step > low && t + step < high ? t + step : (low + high) / 2;
        }
        return t;
    }

    private record Point(double cdf, double density) {}

    /** The mean of Φ(t·s − noncentrality) by the trapezium rule in ln s, fine enough for both s and Φ. */
    private Point at(double t) {
        double step = Math.min(0.15, 0.8 / Math.sqrt(2 * degrees + noncentrality * noncentrality + 20));
        double total = 0;
        double cdf = 0;
        double density = 0;
        for (int side = -1; side <= 1; side += 2) {
            double weight = 1;
            for (int i = side < 0 ? 1 : 0; weight > 1e-13; i++) {
                double log = side * i * step;
                double s = Math.exp(log);
                double z = t * s - noncentrality;
                weight = Math.exp(degrees * (log - (s * s - 1) / 2));
                total += weight;
                if (Math.abs(z) < 9) {
                    cdf += weight * Normal.STANDARD.cdf(z);
                    density += weight * s * Math.exp(-z * z / 2);
                } else if (z > 0) {
                    cdf += weight;
                }
            }
        }
        return new Point(cdf / total, density / (total * Math.sqrt(2 * Math.PI)));
    }
}
