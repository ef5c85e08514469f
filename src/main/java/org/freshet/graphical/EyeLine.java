package org.freshet.graphical;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line drawn by eye: straight on its ruling, through two handles. */
public record EyeLine(Ruling ruling, Handle first, Handle second) {

    /** A point that the line passes through. */
    public record Handle(double probability, double flow) {
        private boolean onPaper() {
            return probability > 0 && probability < 1;
        }
    }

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

    /** A line to start from: through two of the points, well apart. Empty if no two can hold one on this paper. */
    public static Optional<EyeLine> across(Ruling ruling, List<PlottedPoint> byRank) {
        List<Handle> drawn = byRank.stream()
                .filter(point -> Double.isFinite(ruling.ordinate(point.value())))
                .map(point -> new Handle(point.probability(), point.value()))
                .toList();
        return IntStream.of(drawn.size() / 8, 0)
                .filter(inset -> drawn.size() > 1)
                .mapToObj(inset -> new EyeLine(ruling, drawn.get(drawn.size() - 1 - inset), drawn.get(inset)))
                .filter(EyeLine::rises)
                .findFirst();
    }

    /** Whether it can be a frequency curve: the rarer an event, the more severe. */
    public boolean rises() {
        return first.onPaper() && second.onPaper() && slope() > 0 && Double.isFinite(slope());
    }

    private double slope() {
        return (ruling.ordinate(second.flow) - ruling.ordinate(first.flow))
                / (ruling.variate(second.probability) - ruling.variate(first.probability));
    }
}
