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
    PEAKS,
    MISSING,
    QUANTITY,
    TIME_COLUMN,
    STATION_COLUMN,
    ROWS,

    DISTRIBUTION("fit"),
    ESTIMATOR("fit"),
    BOUND("fit"),
    SKEW("fit"),
    SHAPE_PRIOR("fit"),
    PRACTICE("fit"),
    LOW_OUTLIERS("fit"),
    HISTORICAL,

    SEASONS("mixed"),
    THRESHOLD("peaks"),
    PER_YEAR("peaks"),
    SEPARATION("peaks"),
    PERIOD("peaks"),
    COMPLETE_ABOVE("peaks"),
    COVARIATE("trend"),
    AT("trend"),
    HOLD("trend"),

    /** Which analysis is run or shown; the value is its id. */
    ANALYSIS;

    private final String analysis;

    Setting() {
        this("");
    }

    Setting(String analysis) {
        this.analysis = analysis;
    }

    /** The id of the analysis that it belongs to; empty if it belongs to the record. */
    public String analysis() {
        return analysis;
    }
}
