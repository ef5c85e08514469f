package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.series.Extreme;

/** The catalogue's entry for the product of two type III distributions, which the mixed package builds and fits. */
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
    public Distribution distribution(double[] parameters, Extreme extreme) {
        throw new IllegalArgumentException("two populations are built by the mixed package");
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        throw new IllegalArgumentException("the band of two populations belongs to the mixed package");
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        throw new IllegalArgumentException("two populations are fitted by the mixed package");
    }
}
