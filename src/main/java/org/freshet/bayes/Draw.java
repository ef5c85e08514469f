package org.freshet.bayes;

/**
 * One set of parameters, of the flows or of their logs.
 *
 * @param shape Hosking's k, the skew, or the θ of two components; 0 where the family has none
 * @param lambda the λ of two components; otherwise 0
 */
record Draw(double location, double scale, double shape, double lambda) {
    double standardise(double value) {
        // In a loop over the floods, the reciprocal is worked out once.
        return (value - location) * (1 / scale);
    }
}
