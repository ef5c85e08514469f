package org.freshet.bulletin17c;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.freshet.message.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a step until it stands still. With thousands of censored years that can take millions of steps, or swing from
 * side to side, so every so often Newton's method tries to jump to where the steps are heading.
 */
final class FixedPoint {
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_STEPS = 100_000;
    private static final int STEPS_BETWEEN_JUMPS = 500;
    private static final int UNDAMPED_STEPS = 1000;
    private static final int MOST_NEWTON_STEPS = 30;
    private static final double NEWTON_TOLERANCE = 1e-8;
    private static final double LONGEST_NEWTON_STEP = 0.2;
    private static final double NUDGE = 1e-6;

    private FixedPoint() {}

    /** Null if the steps never settle. */
    static @Nullable LogMoments find(UnaryOperator<LogMoments> step, LogMoments start) {
        LogMoments current = start;
        for (int count = 1; count <= MOST_STEPS && current.proper(); count++) {
            Progress.stopIfCancelled();
            LogMoments next = step.apply(current);
            double[] move = difference(next, current);
            if (size(move) <= TOLERANCE) {
                return next;
            }
            LogMoments landing = count % STEPS_BETWEEN_JUMPS == 0 ? jump(step, current) : null;
            if (landing != null) {
                return landing;
            }
            current = count > UNDAMPED_STEPS ? current.plus(scaled(move, 0.5)) : next;
        }
        return null;
    }

    private static @Nullable LogMoments jump(UnaryOperator<LogMoments> step, LogMoments start) {
        LogMoments current = start;
        for (int count = 0; count < MOST_NEWTON_STEPS && current.proper(); count++) {
            LogMoments next = step.apply(current);
            RealMatrix rest = MatrixUtils.createRealIdentityMatrix(3);
            for (int parameter = 0; parameter < 3; parameter++) {
                double[] response = difference(step.apply(current.nudged(parameter, NUDGE)), next);
                for (int row = 0; row < 3; row++) {
                    rest.addToEntry(row, parameter, -response[row] / NUDGE);
                }
            }
            // Otherwise the jump would head for a point that the steps themselves run away from.
            if (!(new LUDecomposition(rest).getDeterminant() > 0)) {
                return null;
            }
            double[] move = GridInversion.inverse(rest).operate(difference(next, current));
            if (size(move) <= NEWTON_TOLERANCE) {
                return step.apply(current.plus(move));
            }
            current = current.plus(scaled(move, Math.min(1, LONGEST_NEWTON_STEP / size(move))));
        }
        return null;
    }

    private static double[] difference(LogMoments to, LogMoments from) {
        return new double[] {to.mean() - from.mean(), to.variance() - from.variance(), to.skew() - from.skew()};
    }

    private static double[] scaled(double[] move, double factor) {
        return new double[] {move[0] * factor, move[1] * factor, move[2] * factor};
    }

    private static double size(double[] move) {
        return Math.max(Math.abs(move[0]), Math.max(Math.abs(move[1]), Math.abs(move[2])));
    }
}
