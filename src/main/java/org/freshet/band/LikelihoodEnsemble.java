package org.freshet.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freshet.distribution.Gamma;
import org.freshet.distribution.Gev;
import org.freshet.estimate.GumbelLikelihood;
import org.freshet.estimate.Moments;
import org.freshet.message.Progress;

/**
 * GEV curves drawn in proportion to their likelihood.
 *
 * <p>With θ the inverse distance to the bound, y = −ln(1 − θ·x)/θ is a Gumbel sample of location m and scale s, and the
 * shape is θ·s. The weighting is even in m, ln s and θ. At a known θ that makes the percentiles exact confidence limits
 * (Lawless 1982), and with θ free they stay close. Given the other two, exp(m/s)·Σexp(−y/s) is a gamma variate of shape
 * n, so only θ and s need a grid.
 */
final class LikelihoodEnsemble implements Ensemble {
    private static final QuantileTable GUMBEL = new QuantileTable(Gev.gumbel(0, 1));
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int SEARCH_ROWS = 24;

    private static final int ROWS = 72;
    private static final int SCALES = 16;

    /** How far the log of a weight may fall below the highest before it no longer matters. */
    private static final double NEGLIGIBLE = 10;

    /** Beyond this shape, either way, tied values can make the likelihood too large to sum. */
    private static final double LARGEST_SHAPE = 1.6;

    /** A point of the grid, with ln Σexp(−y/s). */
    private record Node(double theta, double scale, double logSum, double logWeight) {}

    private final double mean;
    private final double sd;
    private final double[] sample;
    private final Node[] nodes;
    private final double[] locations;

    LikelihoodEnsemble(double[] sorted, int draws, long seed) {
        Moments moments = Moments.of(sorted);
        mean = moments.mean();
        sd = moments.sd();
        sample = Arrays.stream(sorted).map(x -> (x - mean) / sd).toArray();
        nodes = resample(grid(), draws);
        locations = new double[draws];
        QuantileTable gamma = new QuantileTable(new Gamma(sample.length, 1));
        // Evenly spread probabilities, rather than random ones, leave less noise in the percentiles.
        double start = Streams.SAMPLES.random(seed).nextDouble();
        for (int draw = 0; draw < draws; draw++) {
            double share = (start + draw * GOLDEN) % 1;
            double variate = gamma.at(Math.log(share / (1 - share)));
            locations[draw] = nodes[draw].scale() * (Math.log(variate) - nodes[draw].logSum());
        }
    }

    @Override
    public double value(int draw, double logit) {
        Node node = nodes[draw];
        double y = locations[draw] + node.scale() * GUMBEL.at(logit);
        double bend = node.theta() * y;
        return mean + sd * (Math.abs(bend) < 1e-6 ? y : (1 - Math.exp(-bend)) / node.theta());
    }

    /** Closes in on the positions of the bound that matter, then covers them finely. */
    private List<Node> grid() {
        double from = -14;
        double to = 14;
        while (true) {
            double step = (to - from) / SEARCH_ROWS;
            double[] heights = new double[SEARCH_ROWS + 1];
            for (int i = 0; i <= SEARCH_ROWS; i++) {
                heights[i] = row(from + i * step, 1, 0).get(0).logWeight();
            }
            double floor = Arrays.stream(heights).max().orElseThrow() - NEGLIGIBLE;
            int first = 0;
            int last = SEARCH_ROWS;
            while (first < last - 2 && heights[first + 1] < floor) {
                first++;
            }
            while (last > first + 2 && heights[last - 1] < floor) {
                last--;
            }
            to = from + last * step;
            from += first * step;
            if (last - first > SEARCH_ROWS / 2) {
                break;
            }
        }
        List<Node> grid = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            // Staggered rows keep the lattice out of the limits.
            grid.addAll(row(from + (i + 0.5) * (to - from) / ROWS, SCALES, i * GOLDEN % 1 - 0.5));
        }
        return grid;
    }

    /** The nodes about the likeliest scale, where θ is at this logit of the range that keeps the record in bounds. */
    private List<Node> row(double position, int count, double stagger) {
        Progress.stopIfCancelled();
        int n = sample.length;
        double share = 1 / (1 + Math.exp(-position));
        double theta = (1 - share) / sample[0] + share / sample[n - 1];
        double[] y = new double[n];
        double sum = 0;
        for (int i = 0; i < n; i++) {
            y[i] = Math.abs(theta) < 1e-8 ? sample[i] : -Math.log(1 - theta * sample[i]) / theta;
            sum += y[i];
        }
        double likeliest = Math.min(GumbelLikelihood.maximise(y).scale(), LARGEST_SHAPE / Math.abs(theta));
        List<Node> row = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            double scale = likeliest * Math.exp((j - (count - 1) * 0.45 + stagger) * 0.55 / Math.sqrt(n - 2));
            if (j > 0 && scale * Math.abs(theta) > LARGEST_SHAPE) {
                break;
            }
            double terms = 0;
            for (double value : y) {
                terms += Math.exp((y[0] - value) / scale);
            }
            double logSum = Math.log(terms) - y[0] / scale;
            double logWeight = (theta - 1 / scale) * sum - (n - 1) * Math.log(scale) - n * logSum;
            row.add(new Node(theta, scale, logSum, logWeight + Math.log(share * (1 - share))));
        }
        return row;
    }

    /** Each node as many times as its weight deserves. */
    private static Node[] resample(List<Node> grid, int draws) {
        double highest = grid.stream().mapToDouble(Node::logWeight).max().orElseThrow();
        double[] running = new double[grid.size()];
        double total = 0;
        for (int i = 0; i < running.length; i++) {
            total += Math.exp(grid.get(i).logWeight() - highest);
            running[i] = total;
        }
        Node[] chosen = new Node[draws];
        int index = 0;
        for (int draw = 0; draw < draws; draw++) {
            while (running[index] < total * (draw + 0.5) / draws) {
                index++;
            }
            chosen[draw] = grid.get(index);
        }
        return chosen;
    }
}
