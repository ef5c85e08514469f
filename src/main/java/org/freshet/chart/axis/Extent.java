package org.freshet.chart.axis;

/** Gathers what an axis has to show. */
public final class Extent {
    /** How far an axis grows for what is wanted, as a share of what is needed. */
    private static final double GIVE = 0.35;
    /** The same for what is merely welcome. */
    private static final double SLIGHT_GIVE = 0.08;

    /** Values that vary by less than this share of their size are levels above a datum, and zero means nothing. */
    private static final double LEVELS = 0.1;

    private final ChartAxis axis;
    private boolean onZero;
    private Span needed;
    private Span wanted = Span.EMPTY;
    private Span welcome = Span.EMPTY;

    public Extent(ChartAxis axis) {
        this.axis = axis;
        this.needed = axis.covered;
        this.onZero = axis.onZero;
    }

    /** Shows zero, unless that would flatten the rest to a line. */
    public void standOnZero() {
        onZero = true;
    }

    public void need(double value) {
        needed = needed.including(axis.scale.place(value));
    }

    /** Shows the value unless that would squash the rest, as a wild confidence limit would. */
    public void want(double value) {
        wanted = wanted.including(axis.scale.place(value));
    }

    /** Shows the value if that takes little room. */
    public void welcome(double value) {
        welcome = welcome.including(axis.scale.place(value));
    }

    public Span span() {
        Span ends = axis.ends;
        if (Double.isFinite(ends.length())) {
            return ends;
        }
        Span own = automatic();
        if (Double.isFinite(ends.low())) {
            return new Span(
                    ends.low(),
                    own.high() > ends.low() + 0.01 * own.length() ? own.high() : ends.low() + beyond(own, ends.low()));
        }
        if (Double.isFinite(ends.high())) {
            return new Span(
                    own.low() < ends.high() - 0.01 * own.length() ? own.low() : ends.high() - beyond(own, ends.high()),
                    ends.high());
        }
        return own;
    }

    /** The length of an axis whose one fixed end lies past all the data. */
    private double beyond(Span own, double end) {
        return axis.scale instanceof UnevenScale ? 0.5 : Math.max(own.length(), 1e-3 * Math.abs(end));
    }

    private Span automatic() {
        boolean levels = needed.length() > 0 && needed.length() < LEVELS * Math.abs(needed.high());
        if (onZero && !levels) {
            need(0);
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
        Span shown =
                core.including(wanted.within(core.widened(GIVE))).including(welcome.within(core.widened(SLIGHT_GIVE)));
        if (positive && (axis.scale instanceof LinearScale || axis.scale instanceof LogScale)) {
            shown = new Span(Math.max(zero, shown.low()), shown.high());
        }
        Span framed = axis.scale.frame(shown);
        Span limited = framed.within(axis.scale.limits());
        return limited.length() > 0 ? limited : framed;
    }
}
