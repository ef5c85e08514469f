package org.freshet.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.freshet.estimate.Band;

/** How plausible one shape is before and after the record is seen. Each density has an area of 1 over all shapes. */
public record ShapeDensity(double shape, double prior, double posterior) {
    private static final int POINTS = 161;
    private static final int RESAMPLED = 2000;
    private static final int PRIOR_CELLS = 3000;

    /** The share of either density that may lie beyond each end of the picture. */
    private static final double UNSEEN = 0.001;

    /** At evenly spaced shapes that span both densities. */
    static List<ShapeDensity> of(WeightedDraws draws, ShapePrior prior) {
        BayesFamily family = draws.family;
        double[] shapes = draws.resample(RESAMPLED).stream()
                .mapToDouble(Draw::shape)
                .sorted()
                .toArray();
        double quartiles = shapes[3 * RESAMPLED / 4] - shapes[RESAMPLED / 4];
        double bandwidth = Math.max(1e-9, 0.9 * quartiles / 1.34 * Math.pow(RESAMPLED, -0.2));

        DoubleUnaryOperator height = shape -> Math.exp(prior.logDensity(shape));
        Band.Limits reach = reach(family, prior);
        double cell = (reach.upper() - reach.lower()) / PRIOR_CELLS;
        double[] cells = IntStream.range(0, PRIOR_CELLS)
                .mapToDouble(i -> reach.lower() + (i + 0.5) * cell)
                .toArray();
        double[] heights = Arrays.stream(cells).map(height).toArray();
        double total = Arrays.stream(heights).sum();
        Band.Limits believed = new WeightedValues(
                        cells, Arrays.stream(heights).map(each -> each / total).toArray())
                .limits(1 - 2 * UNSEEN);

        double from = Math.max(family.leastShape, Math.min(believed.lower(), shapes[0] - bandwidth));
        double to = Math.min(family.greatestShape, Math.max(believed.upper(), shapes[RESAMPLED - 1] + bandwidth));
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / (POINTS - 1))
                .mapToObj(shape -> new ShapeDensity(
                        shape,
                        height.applyAsDouble(shape) / (total * cell),
                        smoothed(shape, shapes, bandwidth, family)))
                .toList();
    }

    /** The shapes over which to integrate, close enough about a narrow prior for the cells to resolve it. */
    private static Band.Limits reach(BayesFamily family, ShapePrior prior) {
        if (prior instanceof ShapePrior.Gaussian normal) {
            return new Band.Limits(
                    Math.max(family.leastShape, normal.mean() - 8 * normal.sd()),
                    Math.min(family.greatestShape, normal.mean() + 8 * normal.sd()));
        }
        return new Band.Limits(family.leastShape, family.greatestShape);
    }

    /** A kernel estimate, mirrored at the ends of the family's range so that no weight leaks past them. */
    private static double smoothed(double shape, double[] shapes, double bandwidth, BayesFamily family) {
        double sum = 0;
        for (double image : new double[] {shape, 2 * family.leastShape - shape, 2 * family.greatestShape - shape}) {
            for (double each : shapes) {
                double z = (image - each) / bandwidth;
                sum += Math.abs(z) < 5 ? Math.exp(-z * z / 2) : 0;
            }
        }
        return sum / (shapes.length * bandwidth * Math.sqrt(2 * Math.PI));
    }
}
