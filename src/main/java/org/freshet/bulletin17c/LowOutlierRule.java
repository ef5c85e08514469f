package org.freshet.bulletin17c;

/** How the floods too small to trust are found. */
public sealed interface LowOutlierRule {
    LowOutlierRule MULTIPLE_GRUBBS_BECK = new MultipleGrubbsBeck();
    LowOutlierRule NONE = new None();

    /** The Bulletin's test. */
    record MultipleGrubbsBeck() implements LowOutlierRule {}

    /** Every flood counts at its value. */
    record None() implements LowOutlierRule {}

    /** Floods below a given flow are low outliers. */
    record Fixed(double threshold) implements LowOutlierRule {}
}
