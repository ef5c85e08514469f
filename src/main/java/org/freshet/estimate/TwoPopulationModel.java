package org.freshet.estimate;

import java.util.Arrays;
import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Population;
import org.freshet.distribution.TwoPopulations;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/** The product of two type III distributions, which the mixed package fits. */
final class TwoPopulationModel implements Model {
    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.LEAST_SQUARES);
    }

    @Override
    public List<String> parameters() {
        return List.of("bound", "shape1", "scale1", "shape2", "scale2");
    }

    @Override
    public String formula() {
        return "F = exp(−((bound − x)/scale1)^shape1 − ((bound − x)/scale2)^shape2), x < bound";
    }

    @Override
    public boolean suits(Extreme extreme) {
        return extreme == Extreme.FLOOD;
    }

    @Override
    public boolean takesBound() {
        return true;
    }

    @Override
    public Named simulatedBand() {
        return new NamedEntry(BandKind.CALIBRATED.id(), "Bootstrap", "Its level is approximate.");
    }

    @Override
    public Distribution distribution(double[] values, Extreme extreme) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)
                || !Arrays.stream(values).skip(1).allMatch(value -> value > 0)
                || values[1] > values[3]) {
            throw new Refusal("Two populations need shapes and scales above zero, and shape1 no larger than shape2.");
        }
        return new TwoPopulations(
                List.of(
                        new Population(values[0], values[1], values[2]),
                        new Population(values[0], values[3], values[4])),
                0);
    }
}
