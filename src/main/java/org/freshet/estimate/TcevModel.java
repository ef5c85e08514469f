package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Tcev;
import org.freshet.series.Extreme;

/** The larger of two Gumbel floods. Its likelihood has no maximum, so only the bayes package fits it. */
final class TcevModel implements Model {
    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.BAYES);
    }

    @Override
    public List<String> parameters() {
        return List.of("location", "scale", "theta", "lambda");
    }

    @Override
    public String formula() {
        return "F = exp(−exp(−z) − lambda·exp(−z/theta)), z = (x − location)/scale";
    }

    @Override
    public boolean suits(Extreme extreme) {
        return extreme == Extreme.FLOOD;
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        return new Tcev(parameters[0], parameters[1], parameters[2], parameters[3]);
    }
}
