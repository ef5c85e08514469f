package org.freshet.distribution;

import java.util.Arrays;
import java.util.List;

/**
 * The larger of two floods that share an upper bound (Canfield, Olsen, Hawkins and Chen 1980):
 * F = exp(−((b − x)/c₁)^a₁ − ((b − x)/c₂)^a₂).
 *
 * @param populations by rising shape, so that the first has the rare floods; only one if the fit collapsed
 * @param psi the weighted sum of squares that the fit left
 */
public record TwoPopulations(List<Population> populations, double psi) implements Distribution {
    private static final int MOST_STEPS = 100;

    public TwoPopulations {
        populations = List.copyOf(populations);
    }

    public double bound() {
        return populations.get(0).bound();
    }

    /** Whether a second population would not improve the fit. */
    public boolean collapsed() {
        return populations.size() == 1;
    }

    /** Whether this flood belongs to a population of the least shape allowed, which leaps to the bound. */
    public boolean pressedToBound(double flood, double leastShape) {
        Population first = populations.get(0);
        return first.shape() <= leastShape && governs(first, flood);
    }

    /** How many of the floods lie where this population's own curve is the higher. */
    public long governedBy(Population population, double[] floods) {
        return Arrays.stream(floods).filter(flood -> governs(population, flood)).count();
    }

    @Override
    public double cdf(double x) {
        return Math.exp(-load(x));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(-load(x));
    }

    @Override
    public double quantile(double nonExceedance) {
        return flowAt(-Math.log(nonExceedance));
    }

    @Override
    public double upperQuantile(double exceedance) {
        return flowAt(-Math.log1p(-exceedance));
    }

    @Override
    public double logDensity(double x) {
        if (x >= bound()) {
            return Double.NEGATIVE_INFINITY;
        }
        double rate = 0;
        for (Population population : populations) {
            rate += population.shape() * population.load(x);
        }
        return Math.log(rate / (bound() - x)) - load(x);
    }

    private boolean governs(Population population, double flood) {
        return population.load(flood) >= load(flood) / 2;
    }

    private double load(double flow) {
        double load = 0;
        for (Population population : populations) {
            load += population.load(flow);
        }
        return load;
    }

    // The log of the load is convex in the log of the depth below the bound, so Newton's method cannot overshoot
    // from a depth that is too great.
    private double flowAt(double load) {
        if (load == 0 || load == Double.POSITIVE_INFINITY) {
            return bound() - load;
        }
        Population first = populations.get(0);
        Population last = populations.get(populations.size() - 1);
        double firstAlone = Math.log(first.scale()) + Math.log(load) / first.shape();
        double lastAlone = Math.log(last.scale()) + Math.log(load) / last.shape();
        double logDepth = Math.min(firstAlone, lastAlone);
        for (int i = 0; i < MOST_STEPS && !collapsed(); i++) {
            double a = Math.exp(first.shape() * (logDepth - firstAlone));
            double b = Math.exp(last.shape() * (logDepth - lastAlone));
            double step = Math.log(a + b) * (a + b) / (first.shape() * a + last.shape() * b);
            logDepth -= step;
            if (step < 1e-12) {
                break;
            }
        }
        return bound() - Math.exp(logDepth);
    }
}
