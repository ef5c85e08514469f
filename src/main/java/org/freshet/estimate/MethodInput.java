package org.freshet.estimate;

/** What some methods can use besides the gauged flows. Ask {@link Method#takes}. */
public enum MethodInput {
    /** Historical floods and perception periods. */
    HISTORY,
    /** Flows known only to lie in a range. */
    INTERVALS,
    LOW_OUTLIERS,
    /** A given or a regional skew. */
    SKEW,
    SKEW_WEIGHTING,
    BOUND,
    /** A prior on the shape. */
    PRIOR
}
