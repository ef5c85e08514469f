package org.freshet.chart.axis;

/** The scale and title of one axis of a chart. */
public final class ChartAxis {
    public final Scale scale;
    public final String title;
    final Span covered;
    final boolean fixed;

    public ChartAxis(Scale scale, String title) {
        this(scale, title, Span.EMPTY, false);
    }

    private ChartAxis(Scale scale, String title, Span covered, boolean fixed) {
        this.scale = scale;
        this.title = title;
        this.covered = covered;
        this.fixed = fixed;
    }

    public static ChartAxis linear(String title) {
        return new ChartAxis(LinearScale.NUMBERS, title);
    }

    /** A linear axis that is labelled only at whole numbers. */
    public static ChartAxis counts(String title) {
        return new ChartAxis(LinearScale.COUNTS, title);
    }

    public static ChartAxis log(String title) {
        return new ChartAxis(LogScale.PLAIN, title);
    }

    public static ChartAxis years(String title) {
        return new ChartAxis(LinearScale.YEARS, title);
    }

    /** An axis of {@link LocalDate#toEpochDay()}. */
    public static ChartAxis dates(String title) {
        return new ChartAxis(new DateScale(), title);
    }

    public ChartAxis untitled() {
        return new ChartAxis(scale, "", covered, fixed);
    }

    /** Shows this value as well as the data. */
    public ChartAxis covering(double value) {
        return new ChartAxis(scale, title, covered.including(scale.place(value)), fixed);
    }

    /** Runs exactly from one value to the other, whatever the data. */
    public ChartAxis between(double one, double other) {
        return new ChartAxis(scale, title, Span.between(scale.place(one), scale.place(other)), true);
    }
}
