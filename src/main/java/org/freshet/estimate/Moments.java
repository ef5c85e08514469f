package org.freshet.estimate;

/**
 * The product moments of a sample. Those that it is too short or too constant to have are NaN.
 *
 * @param sd with divisor n − 1
 * @param skew n·Σ(x − mean)³/((n − 1)(n − 2)·sd³)
 */
public record Moments(double mean, double sd, double skew) {
    public static Moments of(double[] values) {
        double n = values.length;
        double sum = 0;
        // Summing from the first value makes the mean of a constant record exact, and so its sd zero.
        double origin = n == 0 ? 0 : values[0];
        for (double value : values) {
            sum += value - origin;
        }
        double mean = origin + sum / n;
        double squares = 0;
        double cubes = 0;
        for (double value : values) {
            double deviation = value - mean;
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
        }
        double sd = n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1));
        return new Moments(mean, sd, n < 3 ? Double.NaN : n * cubes / ((n - 1) * (n - 2) * sd * sd * sd));
    }
}
