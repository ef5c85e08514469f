package org.freshet.estimate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Solves the one-dimensional equations of the estimators. */
final class Roots {
    private Roots() {}

    /** Where a monotone function takes this value between two ends; NaN if it does not. */
    static double solve(DoubleUnaryOperator function, double value, double from, double to) {
        if (!((function.applyAsDouble(from) - value) * (function.applyAsDouble(to) - value) <= 0)) {
            return Double.NaN;
        }
        return new BrentSolver(1e-14, 1e-13, 0).solve(1000, x -> function.applyAsDouble(x) - value, from, to);
    }

    /** The same for a positive unknown of any size. */
    static double solvePositive(DoubleUnaryOperator function, double value, double from, double to) {
        return Math.exp(solve(log -> function.applyAsDouble(Math.exp(log)), value, Math.log(from), Math.log(to)));
    }
}
