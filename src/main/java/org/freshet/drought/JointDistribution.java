package org.freshet.drought;

import java.util.Arrays;
import java.util.List;

/**
 * The length and the deficit of one and the same drought, over many simulated records. A record with no drought counts
 * with length and deficit zero.
 *
 * @param correlation between length and deficit; NaN if either never varies
 * @param byLength the distribution of the deficit in each class of length
 * @param byDeficit the distribution of the length in each class of deficit
 */
public record JointDistribution(
        SizeClasses lengths,
        SizeClasses deficits,
        double correlation,
        List<Conditional> byLength,
        List<Conditional> byDeficit) {

    /**
     * The distribution of one size, given that the other lies in a class. Its figures are NaN if no record does.
     *
     * @param records how many simulated records fall in the given class
     * @param chance their share of all records
     * @param lower the size that a tenth of them do not pass
     * @param upper the size that nine tenths of them do not pass
     * @param shares their share in each class of the size described
     */
    public record Conditional(
            int records, double chance, double mean, double lower, double median, double upper, List<Double> shares) {
        /** Fewer records than this give percentiles too rough to draw. */
        private static final int ENOUGH = 20;

        public boolean wellSampled() {
            return records >= ENOUGH;
        }
    }

    static JointDistribution ofSample(float[] lengths, float[] deficits) {
        SizeClasses lengthClasses = classes(Measure.LENGTH, lengths);
        SizeClasses deficitClasses = classes(Measure.DEFICIT, deficits);
        return new JointDistribution(
                lengthClasses,
                deficitClasses,
                correlation(lengths, deficits),
                conditionals(lengths, lengthClasses, deficits, deficitClasses),
                conditionals(deficits, deficitClasses, lengths, lengthClasses));
    }

    public SizeClasses classes(Measure measure) {
        return measure == Measure.LENGTH ? lengths : deficits;
    }

    /** For each class of this measure, the distribution of the other. */
    public List<Conditional> given(Measure measure) {
        return measure == Measure.LENGTH ? byLength : byDeficit;
    }

    /** The chance that the drought lies in both classes. */
    public double probability(int lengthClass, int deficitClass) {
        Conditional row = byLength.get(lengthClass);
        return row.records() == 0 ? 0 : row.chance() * row.shares().get(deficitClass);
    }

    private static SizeClasses classes(Measure measure, float[] sizes) {
        float[] sorted = sizes.clone();
        Arrays.sort(sorted);
        return SizeClasses.covering(measure, sorted);
    }

    private static List<Conditional> conditionals(
            float[] given, SizeClasses givenClasses, float[] sizes, SizeClasses classes) {
        int[] counts = new int[givenClasses.count()];
        for (float size : given) {
            counts[givenClasses.indexOf(size)]++;
        }
        float[][] groups = Arrays.stream(counts).mapToObj(float[]::new).toArray(float[][]::new);
        for (int i = 0; i < given.length; i++) {
            int group = givenClasses.indexOf(given[i]);
            groups[group][--counts[group]] = sizes[i];
        }
        return Arrays.stream(groups)
                .map(group -> conditional(group, classes, given.length))
                .toList();
    }

    private static Conditional conditional(float[] group, SizeClasses classes, int samples) {
        Arrays.sort(group);
        double[] counts = new double[classes.count()];
        double sum = 0;
        for (float size : group) {
            counts[classes.indexOf(size)]++;
            sum += size;
        }
        return new Conditional(
                group.length,
                (double) group.length / samples,
                sum / group.length,
                percentile(group, 0.1),
                percentile(group, 0.5),
                percentile(group, 0.9),
                Arrays.stream(counts).mapToObj(count -> count / group.length).toList());
    }

    private static double percentile(float[] sorted, double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    // In place, because a library's correlation would want millions of floats copied into doubles.
    private static double correlation(float[] x, float[] y) {
        double meanX = mean(x);
        double meanY = mean(y);
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = 0; i < x.length; i++) {
            xx += (x[i] - meanX) * (x[i] - meanX);
            yy += (y[i] - meanY) * (y[i] - meanY);
            xy += (x[i] - meanX) * (y[i] - meanY);
        }
        return xy / Math.sqrt(xx * yy);
    }

    private static double mean(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
