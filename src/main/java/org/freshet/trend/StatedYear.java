package org.freshet.trend;

import org.jspecify.annotations.Nullable;

/**
 * The conditions for which a changing curve is stated. No flood of such a curve means anything without them.
 *
 * @param year null if only a value of the covariate was stated
 * @param inWords to follow the name of a flood: "in 2015", or "when impervious area is 30"
 */
public record StatedYear(@Nullable Integer year, double covariate, String inWords) {}
