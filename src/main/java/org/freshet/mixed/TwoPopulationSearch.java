package org.freshet.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.distribution.TwoPopulations;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.mixed.LeastSquares.Column;
import org.freshet.mixed.LeastSquares.Slope;
import org.freshet.mixed.LeastSquares.Trial;

/** Finds the two shapes with the least ψ. It has several minima, so the best few on a grid are each refined. */
public final class TwoPopulationSearch {
    public static final double LEAST_SHAPE = 0.2;
    static final double GREATEST_SHAPE = 100;
    private static final int GRID = 40;
    private static final int STARTS = 4;
    private static final int MOST_STEPS = 200;

    /** A smaller gain in ψ, absolute or relative, is rounding error. */
    private static final double NO_GAIN = 1e-9;

    private static final Comparator<Trial> BY_PSI = Comparator.comparingDouble(Trial::psi);

    private final LeastSquares squares;
    private final Column[] grid = new Column[GRID];

    TwoPopulationSearch(LeastSquares squares) {
        this.squares = squares;
        Arrays.setAll(grid, i -> column(LEAST_SHAPE * Math.pow(GREATEST_SHAPE / LEAST_SHAPE, i / (GRID - 1.0))));
    }

    TwoPopulations best() {
        Trial single =
                refined(Arrays.stream(grid).map(squares::alone).min(BY_PSI).orElseThrow());
        // A faint second population is lost in the grid's own coarseness, so the best single shape is paired too.
        Trial[][] partners = {
            Arrays.stream(grid).map(each -> squares.trial(single.first(), each)).toArray(Trial[]::new)
        };
        Trial best = Stream.concat(hollows(partners), hollows(pairs()))
                .map(this::refined)
                .min(BY_PSI)
                .orElse(single);
        return squares.distribution(single.psi() - best.psi() > NO_GAIN ? best : single);
    }

    private Trial[][] pairs() {
        Trial[][] pairs = new Trial[GRID][];
        for (int row = 0; row < GRID; row++) {
            pairs[row] = new Trial[row];
            for (int column = 0; column < row; column++) {
                pairs[row][column] = squares.trial(grid[column], grid[row]);
            }
        }
        return pairs;
    }

    /** The best few trials of two populations that no neighbour in their row or column betters. */
    private static Stream<Trial> hollows(Trial[][] trials) {
        List<Trial> hollows = new ArrayList<>();
        for (int row = 0; row < trials.length; row++) {
            for (int column = 0; column < trials[row].length; column++) {
                Trial trial = trials[row][column];
                double beside = Math.min(psi(trials, row, column - 1), psi(trials, row, column + 1));
                double across = Math.min(psi(trials, row - 1, column), psi(trials, row + 1, column));
                if (trial.k2() > 0 && trial.psi() <= Math.min(beside, across)) {
                    hollows.add(trial);
                }
            }
        }
        return hollows.stream().sorted(BY_PSI).limit(STARTS);
    }

    private static double psi(Trial[][] trials, int row, int column) {
        boolean inside = row >= 0 && row < trials.length && column >= 0 && column < trials[row].length;
        return inside ? trials[row][column].psi() : Double.POSITIVE_INFINITY;
    }

    // Levenberg-Marquardt, written out because the library's stalls at the limits of the shapes, where minima often
    // lie.
    private Trial refined(Trial start) {
        Trial best = start;
        Slope slope = squares.slope(best);
        double damping = 1e-3;
        for (int i = 0; i < MOST_STEPS && damping < 1e6; i++) {
            Trial next = stepped(best, slope, damping);
            double gain = best.psi() - next.psi();
            if (gain > 0) {
                best = next;
                slope = squares.slope(best);
            }
            if (Math.abs(gain) <= NO_GAIN * best.psi()) {
                break;
            }
            damping = gain > 0 ? damping / 3 : Math.max(0.1, damping * 4);
        }
        return best;
    }

    private Trial stepped(Trial from, Slope slope, double damping) {
        double h11 = slope.h11() * (1 + damping);
        double h22 = slope.h22() * (1 + damping);
        boolean firstFree = free(from.first(), slope.g1());
        boolean secondFree = free(from.second(), slope.g2());
        double first = firstFree ? slope.g1() / h11 : 0;
        double second = secondFree ? slope.g2() / h22 : 0;
        if (firstFree && secondFree) {
            double determinant = h11 * h22 - slope.h12() * slope.h12();
            first = (slope.g1() * h22 - slope.g2() * slope.h12()) / determinant;
            second = (slope.g2() * h11 - slope.g1() * slope.h12()) / determinant;
        }
        Column moved = moved(from.first(), first);
        return from.k2() == 0 ? squares.alone(moved) : squares.trial(moved, moved(from.second(), second));
    }

    private static boolean free(Column column, double pull) {
        return pull > 0 ? column.shape < GREATEST_SHAPE : pull < 0 && column.shape > LEAST_SHAPE;
    }

    private Column moved(Column column, double logStep) {
        return column(column.shape * Math.exp(logStep));
    }

    private Column column(double shape) {
        return squares.column(Math.max(LEAST_SHAPE, Math.min(GREATEST_SHAPE, shape)));
    }

    /** Fits the shapes and scales by weighted least squares, below a bound that must exceed every flood. */
    public static TwoPopulations fit(double[] floods, double bound) {
        WorkingBound.requireAbove(floods, bound);
        TwoPopulations fitted = new TwoPopulationSearch(new LeastSquares(floods, bound)).best();
        double largest = WorkingBound.largest(floods);
        boolean lostInRounding = Arrays.stream(floods).allMatch(flood -> largest - flood < 1e-6 * (bound - flood));
        if (lostInRounding || fitted.populations().get(0).shape() >= GREATEST_SHAPE) {
            throw new Refusal(
                    "The upper bound, " + Numbers.flow(bound) + ", is too far above the floods for their"
                            + " spread: no shape up to 100 can follow them. Give a bound nearer to the largest"
                            + " flood, " + Numbers.flow(largest) + ".",
                    new Remedy("Set the bound", Setting.BOUND));
        }
        return fitted;
    }
}
