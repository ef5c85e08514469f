package org.freshet.paper;

import java.util.List;
import org.freshet.chart.axis.RoundNumbers;
import org.freshet.chart.axis.Span;
import org.freshet.chart.axis.UnevenScale;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;

/** The probability scale of a paper, labelled in per cent. */
record ProbabilityScale(Ruling ruling) implements UnevenScale {
    private static final List<Double> PER_CENT = List.of(
            50.0, 1.0, 10.0, 0.1, 90.0, 99.0, 0.01, 99.9, 20.0, 2.0, 5.0, 0.2, 0.5, 80.0, 95.0, 1e-3, 99.99, 1e-4,
            99.999, 1e-5, 1e-6, 1e-7, 30.0, 70.0, 98.0, 40.0, 60.0, 0.05, 0.02, 99.5, 99.8, 0.005, 0.002, 5e-4, 2e-4);

    @Override
    public double place(double probability) {
        return ruling.variate(Math.max(0, Math.min(1, probability)));
    }

    /** The ends are typed as they are labelled. */
    @Override
    public double placeOfEnd(double percent) {
        if (percent < 1e-7 || percent > 99.999) {
            throw new Refusal("The ends of this axis are percentages between 0 and 100, such as 0.1 to 99.");
        }
        return place(percent / 100);
    }

    @Override
    public double value(double place) {
        return ruling.probability(place);
    }

    @Override
    public List<Double> landmarks(Ruler ruler) {
        return PER_CENT.stream().map(percent -> percent / 100).toList();
    }

    @Override
    public String label(double probability) {
        return RoundNumbers.label(100 * probability);
    }

    @Override
    public String read(double probability) {
        return Numbers.percent(probability);
    }

    @Override
    public boolean ofProbability() {
        return true;
    }

    @Override
    public Span frame(Span data) {
        return data;
    }

    @Override
    public Span limits() {
        return Span.between(place(1e-15), place(1 - 1e-9));
    }
}
