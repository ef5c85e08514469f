package org.freshet.drought;

/**
 * How much to simulate.
 *
 * @param samples the number of records
 * @param threads changes the time taken, never the result
 */
public record Effort(int samples, long seed, int threads) {
    /** On every core. */
    public static Effort of(int samples, long seed) {
        return new Effort(samples, seed, Runtime.getRuntime().availableProcessors());
    }
}
