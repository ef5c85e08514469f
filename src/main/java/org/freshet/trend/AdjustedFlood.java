package org.freshet.trend;

/**
 * One year's flood with the change taken out.
 *
 * @param residual a standard Gumbel variate if the model is right; a standard normal one for the families of logs
 * @param adjusted the flood of the same rarity in the stated year, which is what goes on that year's paper
 * @param rank 1 for the largest adjusted flood
 * @param probability its plotting position
 */
public record AdjustedFlood(
        int year, double flow, double covariate, double residual, double adjusted, int rank, double probability) {}
