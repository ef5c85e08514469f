package org.freshet.drought;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.LogNormalDistribution;

/** The distribution of the size of a record's worst drought: a list of sizes, each with its chance. */
public final class SizeDistribution {
    // Ascending, and beside each the chance of one at least as large.
    private final double[] sizes;
    private final double[] exceedances;
    private final double mean;
    private final double sd;

    SizeDistribution(double[] sizes, double[] exceedances) {
        this.sizes = sizes;
        this.exceedances = exceedances;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < sizes.length; i++) {
            double chance = exceedances[i] - exceedanceAt(i + 1);
            sum += chance * sizes[i];
            squares += chance * sizes[i] * sizes[i];
        }
        mean = sum;
        sd = Math.sqrt(Math.max(0, squares - sum * sum));
    }

    static SizeDistribution ofSample(float[] sample) {
        float[] sorted = sample.clone();
        Arrays.sort(sorted);
        double[] sizes = new double[sorted.length];
        double[] exceedances = new double[sorted.length];
        int distinct = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || sorted[i] > sorted[i - 1]) {
                sizes[distinct] = sorted[i];
                exceedances[distinct++] = (double) (sorted.length - i) / sorted.length;
            }
        }
        return new SizeDistribution(Arrays.copyOf(sizes, distinct), Arrays.copyOf(exceedances, distinct));
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    public double median() {
        return size(0.5);
    }

    /** The chance of a size at least this large. */
    public double exceedance(double size) {
        int found = Arrays.binarySearch(sizes, size);
        return exceedanceAt(found < 0 ? -found - 1 : found);
    }

    /** The smallest size that is passed with no more than this chance. */
    public double size(double exceedance) {
        int low = 0;
        int high = sizes.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (exceedances[middle + 1] <= exceedance) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return sizes[low];
    }

    /**
     * The lognormal distribution with the same mean and standard deviation.
     *
     * @param mu the mean of the natural logs
     * @param sigma their standard deviation
     * @param distance Kolmogorov and Smirnov's: the largest gap between the two distribution functions
     */
    public record Lognormal(double mu, double sigma, double distance) {
        /** The size with this chance of being passed. */
        public double size(double exceedance) {
            return LogNormalDistribution.of(mu, sigma).inverseSurvivalProbability(exceedance);
        }
    }

    /** The fit σ² = ln(1 + cv²), μ = ln(mean) − σ²/2; there is none if the size never varies. */
    public Optional<Lognormal> lognormal() {
        double variance = Math.log1p(sd * sd / (mean * mean));
        if (!(variance > 0)) {
            return Optional.empty();
        }
        double mu = Math.log(mean) - variance / 2;
        LogNormalDistribution fit = LogNormalDistribution.of(mu, Math.sqrt(variance));
        double distance = 0;
        for (int i = 0; i < sizes.length; i++) {
            double fitted = fit.survivalProbability(sizes[i]);
            distance = Math.max(distance, Math.max(exceedances[i] - fitted, fitted - exceedanceAt(i + 1)));
        }
        return Optional.of(new Lognormal(mu, Math.sqrt(variance), distance));
    }

    private double exceedanceAt(int index) {
        return index < exceedances.length ? exceedances[index] : 0;
    }
}
