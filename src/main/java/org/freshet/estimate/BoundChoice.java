package org.freshet.estimate;

/** Where the bound of a bounded distribution comes from. */
public sealed interface BoundChoice {
    BoundChoice USUAL = new Usual();
    BoundChoice ESTIMATED = new Estimated();

    /** The method's own rule. */
    record Usual() implements BoundChoice {}

    /** Estimated from the record. */
    record Estimated() implements BoundChoice {}

    /** A given flow. */
    record Fixed(double bound) implements BoundChoice {}
}
