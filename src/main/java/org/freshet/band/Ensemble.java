package org.freshet.band;

/** Equally plausible curves behind a record, on the axis of its pivot. Their percentiles are the band. */
interface Ensemble {
    /** The value of one curve where ln(F/(1 − F)) is this logit. */
    double value(int draw, double logit);
}
