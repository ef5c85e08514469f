package org.freshet.graphical;

/** A line drawn by eye: straight on its ruling, through two handles. */
public record EyeLine(Ruling ruling, Handle first, Handle second) {

    /** A point that the line passes through. */
    public record Handle(double probability, double flow) {}

    /** The flow read from the line at this probability. */
    public double flow(double probability) {
        double along = ruling.variate(probability) - ruling.variate(first.probability);
        return ruling.flow(ruling.ordinate(first.flow) + slope() * along);
    }

    /** The probability read from the line at this flow. */
    public double probability(double flow) {
        double rise = ruling.ordinate(flow) - ruling.ordinate(first.flow);
        return ruling.probability(ruling.variate(first.probability) + rise / slope());
    }

    /** Positive and finite for a line that can be a frequency curve. */
    public double slope() {
        return (ruling.ordinate(second.flow) - ruling.ordinate(first.flow))
                / (ruling.variate(second.probability) - ruling.variate(first.probability));
    }
}
