package org.freshet.message;

/** Something that the user can change, and that a {@link Remedy} may therefore ask for. */
public enum Setting {
    COLUMN,
    SHEET,
    STATION,
    DECIMAL,
    DATE_ORDER,
    ENCODING,
    LOW,
    UNIT,
    TO_UNIT,
    DAYS,
    YEAR_START,
    SEASON,
    MAX_MISSING,
    EXCLUDE,

    DISTRIBUTION,
    ESTIMATOR,
    BOUND,
    SKEW,
    LOW_OUTLIERS,
    HISTORICAL,

    /** Which analysis is run or shown; the value is its id. */
    ANALYSIS
}
