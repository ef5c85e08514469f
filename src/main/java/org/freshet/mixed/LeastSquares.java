package org.freshet.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.freshet.distribution.Population;
import org.freshet.distribution.TwoPopulations;

/**
 * The sum ψ = Σ wᵢ(mᵢ − k₁zᵢ^a₁ − k₂zᵢ^a₂)² of a two-population fit.
 *
 * <p>zᵢ is the depth of the i-th smallest flood below the bound, as a share of the greatest depth. mᵢ is the mean of
 * −ln F at that rank and wᵢ is in inverse proportion to its variance. For given shapes a, the best coefficients k have
 * a closed form. Every vector here is already multiplied by √w.
 */
final class LeastSquares {
    /** Columns nearer to parallel than this are one population written twice. */
    private static final double LEAST_SINE_SQUARED = 1e-9;

    private final double bound;
    private final double greatestDepth;
    private final double[] logDepths;
    private final double[] rootWeights;
    private final double[] target;
    private final double total;

    /** The values of z^shape, with their products with themselves and with the target. */
    static final class Column {
        final double shape;
        private final double[] values;
        private final double square;
        private final double onTarget;

        private Column(double shape, double[] values, double[] target) {
            this.shape = shape;
            this.values = values;
            square = dot(values, values);
            onTarget = dot(values, target);
        }
    }

    /** Two shapes with their best coefficients, neither of them negative. */
    record Trial(Column first, Column second, double k1, double k2, double psi) {}

    /** The Gauss-Newton equations for a step s in the logs of the shapes: H·s = g. */
    record Slope(double h11, double h12, double h22, double g1, double g2) {}

    LeastSquares(double[] floods, double bound) {
        double[] sorted = floods.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        this.bound = bound;
        greatestDepth = bound - sorted[0];
        logDepths = new double[n];
        rootWeights = new double[n];
        target = new double[n];
        double mean = 0;
        double variance = 0;
        for (int rank = n; rank >= 1; rank--) {
            mean += 1.0 / rank;
            variance += 1.0 / rank / rank;
            logDepths[rank - 1] = Math.log((bound - sorted[rank - 1]) / greatestDepth);
            rootWeights[rank - 1] = 1 / (n * Math.sqrt(variance));
            target[rank - 1] = mean * rootWeights[rank - 1];
        }
        total = dot(target, target);
    }

    Column column(double shape) {
        double[] values = new double[target.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = rootWeights[i] * Math.exp(shape * logDepths[i]);
        }
        return new Column(shape, values, target);
    }

    Trial trial(Column first, Column second) {
        double cross = dot(first.values, second.values);
        double determinant = first.square * second.square - cross * cross;
        double k1 = (first.onTarget * second.square - second.onTarget * cross) / determinant;
        double k2 = (second.onTarget * first.square - first.onTarget * cross) / determinant;
        if (determinant > LEAST_SINE_SQUARED * first.square * second.square && k1 > 0 && k2 > 0) {
            return new Trial(first, second, k1, k2, total - k1 * first.onTarget - k2 * second.onTarget);
        }
        Trial one = alone(first);
        Trial other = alone(second);
        return one.psi <= other.psi ? one : other;
    }

    /** One population: the second coefficient is zero. */
    Trial alone(Column column) {
        double k = column.onTarget / column.square;
        return new Trial(column, column, k, 0, total - k * column.onTarget);
    }

    /** By variable projection: only the part of each derivative that the coefficients cannot absorb counts. */
    Slope slope(Trial trial) {
        double[] residuals = minus(target, trial.k1, trial.first.values, trial.k2, trial.second.values);
        double[] first = unabsorbed(derivative(trial.first, trial.k1), trial);
        double[] second = unabsorbed(derivative(trial.second, trial.k2), trial);
        return new Slope(
                dot(first, first),
                dot(first, second),
                dot(second, second),
                dot(first, residuals),
                dot(second, residuals));
    }

    TwoPopulations distribution(Trial trial) {
        List<Population> populations = new ArrayList<>();
        populations.add(population(trial.first.shape, trial.k1));
        if (trial.k2 > 0) {
            populations.add(population(trial.second.shape, trial.k2));
        }
        populations.sort(Comparator.comparingDouble(Population::shape));
        return new TwoPopulations(populations, Math.max(0, trial.psi));
    }

    private Population population(double shape, double coefficient) {
        return new Population(bound, shape, greatestDepth * Math.pow(coefficient, -1 / shape));
    }

    private double[] derivative(Column column, double coefficient) {
        double[] derivative = new double[target.length];
        for (int i = 0; i < derivative.length; i++) {
            derivative[i] = coefficient * column.shape * logDepths[i] * column.values[i];
        }
        return derivative;
    }

    private static double[] unabsorbed(double[] vector, Trial trial) {
        double[] u = trial.first.values;
        double[] v = trial.second.values;
        double onU = dot(vector, u);
        if (trial.k2 == 0) {
            return minus(vector, onU / trial.first.square, u, 0, v);
        }
        double onV = dot(vector, v);
        double cross = dot(u, v);
        double determinant = trial.first.square * trial.second.square - cross * cross;
        double alongU = (onU * trial.second.square - onV * cross) / determinant;
        double alongV = (onV * trial.first.square - onU * cross) / determinant;
        return minus(vector, alongU, u, alongV, v);
    }

    private static double[] minus(double[] from, double a, double[] u, double b, double[] v) {
        double[] rest = new double[from.length];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = from[i] - a * u[i] - b * v[i];
        }
        return rest;
    }

    private static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }
}
