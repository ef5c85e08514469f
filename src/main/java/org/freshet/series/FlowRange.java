package org.freshet.series;

/** The flows from {@code low} to {@code high}, which may be infinite. */
public record FlowRange(double low, double high) {
    public static FlowRange below(double flow) {
        return new FlowRange(0, flow);
    }

    public static FlowRange above(double flow) {
        return new FlowRange(flow, Double.POSITIVE_INFINITY);
    }

    /** The one flow that stands for the range: its only bounded end, else its middle on a log scale. */
    public double representative() {
        if (Double.isInfinite(high)) {
            return low;
        }
        return low <= 0 ? high : Math.sqrt(low * high);
    }

    FlowRange times(double factor) {
        return new FlowRange(low * factor, high * factor);
    }
}
