package org.freshet.paper;

/** Gathers what an axis has to show. */
final class Extent {
    /** How far, as a share of what must be shown, an axis grows for what merely may be. */
    private static final double GIVE = 0.3;

    private final ChartAxis axis;
    private Span needed;
    private Span wanted = Span.EMPTY;

    Extent(ChartAxis axis) {
        this.axis = axis;
        this.needed = axis.covered;
    }

    void need(double value) {
        needed = needed.including(axis.scale.place(value));
    }

    /** Shows the value unless that would squash the rest, as a wild confidence limit would. */
    void want(double value) {
        wanted = wanted.including(axis.scale.place(value));
    }

    Span span() {
        if (axis.fixed) {
            return axis.covered;
        }
        Span core = needed.isEmpty() ? wanted : needed;
        if (core.isEmpty()) {
            core = new Span(0, 1);
        }
        double zero = axis.scale.place(0);
        boolean positive = core.low() >= zero;
        if (core.length() <= 1e-9 * Math.abs(core.high())) {
            double half = core.high() == 0 || axis.scale == LinearScale.YEARS ? 1 : 0.1 * Math.abs(core.high());
            core = new Span(core.low() - half, core.high() + half);
        }
        Span extra = wanted.within(core.widened(GIVE));
        Span shown = extra.isEmpty() ? core : core.including(extra.low()).including(extra.high());
        if (positive && (axis.scale instanceof LinearScale || axis.scale instanceof LogScale)) {
            shown = new Span(Math.max(zero, shown.low()), shown.high());
        }
        Span framed = axis.scale.frame(shown);
        Span limited = framed.within(axis.scale.limits());
        return limited.length() > 0 ? limited : framed;
    }
}
