package org.freshet.trend;

import static org.freshet.trend.TrendLikelihood.LOG_SCALE;
import static org.freshet.trend.TrendLikelihood.PLACES;
import static org.freshet.trend.TrendLikelihood.SHAPE;

import java.util.List;
import java.util.Optional;
import org.freshet.trend.TrendLikelihood.Surface;
import org.jspecify.annotations.Nullable;

/** Finds the top of a trend's likelihood by Newton's method, damped where the surface is not concave. */
final class Ascent {
    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 30;
    private static final double LONGEST_SHAPE_STEP = 0.4;

    /** A limit more standard errors than this from the fitted shape is not worth a climb of its own. */
    private static final double ERRORS_TO_LIMIT = 4;

    /** Well within a standard error of any parameter, which is too close for a second top. */
    private static final double SAME_TOP = 0.02;

    /** A scale this small has closed on floods that lie exactly on the line, where the likelihood has no limit. */
    private static final double COLLAPSED = 1e-6;

    private final TrendLikelihood likelihood;
    private final int[] free;
    private final double shapeLimit;

    private Ascent(TrendLikelihood likelihood, int slopes) {
        this.likelihood = likelihood;
        free = likelihood.free(slopes);
        shapeLimit = likelihood.family().shapeLimit;
    }

    /** The maximum of the stationary model; empty if it has none. */
    static Optional<Surface> stationary(TrendLikelihood likelihood) {
        return new Ascent(likelihood, 0).highest(List.of(likelihood.leastSquares(0)));
    }

    /** The maximum of a changing model. One climb starts from the next simpler model's, so it is never lower. */
    static Optional<Surface> changing(TrendLikelihood likelihood, int slopes, Surface stationary) {
        Optional<Surface> simpler = slopes == 1 ? Optional.of(stationary) : changing(likelihood, 1, stationary);
        return simpler.flatMap(start ->
                new Ascent(likelihood, slopes).highest(List.of(likelihood.leastSquares(slopes), start.point())));
    }

    private Optional<Surface> highest(List<double[]> starts) {
        Surface best = null;
        for (double[] start : starts) {
            Surface top = climb(start, best);
            if (top == null) {
                return Optional.empty();
            }
            best = best == null || top.height() > best.height() ? top : best;
        }
        return Optional.ofNullable(best).map(this::orHigherAtLimit);
    }

    /** A short record can have a second, higher top at a limit of the shape, beyond a dip that no climb crosses. */
    private Surface orHigherAtLimit(Surface top) {
        if (shapeLimit == 0) {
            return top;
        }
        double[] alongShape = new double[PLACES];
        alongShape[SHAPE] = 1;
        double error = Math.sqrt(solve(top.curvature(), alongShape, free.length, 0)[SHAPE]);
        Surface best = top;
        for (double limit : new double[] {-shapeLimit, shapeLimit}) {
            double distance = Math.abs(limit - top.point()[SHAPE]);
            // A top at one limit has no standard error to go by.
            if (distance == 2 * shapeLimit || (distance > 0 && distance < ERRORS_TO_LIMIT * error)) {
                Surface other = climb(likelihood.reshaped(top.point(), limit), best);
                best = other != null && other.height() > best.height() ? other : best;
            }
        }
        return best;
    }

    /** Null if there is no top this way. A climb that is about to join a known top ends there. */
    private @Nullable Surface climb(double[] start, @Nullable Surface known) {
        Surface here = likelihood.surface(start);
        for (int i = 0; i < MOST_STEPS && Double.isFinite(here.height()); i++) {
            double[] step = step(here, free.length);
            if (Math.abs(here.point()[SHAPE]) == shapeLimit && step[SHAPE] * here.point()[SHAPE] > 0) {
                // The shape presses on its limit, so the others move without it.
                step = step(here, free.length - 1);
            }
            double gain = 0;
            boolean joins = known != null && known.height() >= here.height();
            for (int place : free) {
                gain += step[place] * here.gradient()[place];
                joins &= known != null && Math.abs(here.point()[place] + step[place] - known.point()[place]) < SAME_TOP;
            }
            if (joins) {
                return known;
            }
            Surface next = gain < 1e-11 ? here : higherAlong(here, step);
            if (next.height() <= here.height()) {
                return gain < 1e-6 && likelihood.leastScale(here.point()) > COLLAPSED ? here : null;
            }
            here = next;
        }
        return null;
    }

    /** The first point that is higher, halving the step as need be; else this one. */
    private Surface higherAlong(Surface here, double[] step) {
        double longest = Math.max(Math.abs(step[LOG_SCALE]), Math.abs(step[SHAPE]) / LONGEST_SHAPE_STEP);
        double share = Math.min(1, 1 / longest);
        if (step[SHAPE] != 0) {
            // The whole step stops at the limit: with only its shape cut short, it might no longer lead uphill.
            share = Math.min(share, (Math.copySign(shapeLimit, step[SHAPE]) - here.point()[SHAPE]) / step[SHAPE]);
        }
        for (int i = 0; i < MOST_HALVINGS; i++, share /= 2) {
            double[] point = here.point().clone();
            for (int place : free) {
                point[place] += share * step[place];
            }
            if (step[SHAPE] * point[SHAPE] > 0 && Math.abs(point[SHAPE]) > shapeLimit - 1e-7) {
                point[SHAPE] = Math.copySign(shapeLimit, point[SHAPE]);
            }
            Surface there = likelihood.surface(point);
            if (there.height() > here.height()) {
                return there;
            }
        }
        return here;
    }

    /** The step in the first few free places, with the least damping that makes it lead uphill. */
    private double[] step(Surface here, int count) {
        double[] step = solve(here.curvature(), here.gradient(), count, 0);
        for (double damping = 1e-3; !Double.isFinite(step[0]) && damping < 1e9; damping *= 4) {
            step = solve(here.curvature(), here.gradient(), count, damping);
        }
        return step;
    }

    /** By Cholesky's factors, which turn to NaN where the damped surface is not concave. */
    private double[] solve(double[][] curvature, double[] gradient, int count, double damping) {
        double[][] factor = new double[count][count];
        double[] forward = new double[count];
        for (int row = 0; row < count; row++) {
            forward[row] = gradient[free[row]];
            for (int column = 0; column <= row; column++) {
                double entry = curvature[free[row]][free[column]];
                double rest = column == row ? entry + damping * Math.abs(entry) : entry;
                for (int k = 0; k < column; k++) {
                    rest -= factor[row][k] * factor[column][k];
                }
                factor[row][column] = column == row ? Math.sqrt(rest) : rest / factor[column][column];
                forward[row] -= column == row ? 0 : factor[row][column] * forward[column];
            }
            forward[row] /= factor[row][row];
        }
        double[] step = new double[PLACES];
        for (int row = count - 1; row >= 0; row--) {
            double rest = forward[row];
            for (int k = row + 1; k < count; k++) {
                rest -= factor[k][row] * step[free[k]];
            }
            step[free[row]] = rest / factor[row][row];
        }
        return step;
    }
}
