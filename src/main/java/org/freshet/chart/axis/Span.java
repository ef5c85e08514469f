package org.freshet.chart.axis;

/** A stretch of an axis, in the coordinate that is linear along it. */
public record Span(double low, double high) {
    public static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    public static final Span ALL = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Span between(double one, double other) {
        return new Span(Math.min(one, other), Math.max(one, other));
    }

    public boolean isEmpty() {
        return low > high;
    }

    public double length() {
        return high - low;
    }

    /** Allows for rounding, so that a tick at the very end is kept. */
    public boolean contains(double place) {
        double slack = 1e-9 * length();
        return place >= low - slack && place <= high + slack;
    }

    /** Stretched to hold the place, if that is finite. */
    public Span including(double place) {
        return Double.isFinite(place) ? new Span(Math.min(low, place), Math.max(high, place)) : this;
    }

    public Span including(Span other) {
        return other.isEmpty() ? this : including(other.low).including(other.high);
    }

    /** Longer at each end by this share of its length. */
    public Span widened(double share) {
        return new Span(low - share * length(), high + share * length());
    }

    public Span within(Span limits) {
        return new Span(Math.max(low, limits.low), Math.min(high, limits.high));
    }

    /** Moved, and shortened only if it must be, to lie within the limits. */
    public Span pushedInto(Span limits) {
        double shift = Math.max(0, limits.low - low) - Math.max(0, high - limits.high);
        return length() >= limits.length() ? limits : new Span(low + shift, high + shift);
    }

    public double at(double share) {
        return low + share * length();
    }

    double shareOf(double place) {
        return (place - low) / length();
    }
}
