package org.freshet.bayes;

import java.util.function.ToDoubleFunction;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Tcev;

/** The larger of two Gumbel floods, as in {@link Tcev}. */
final class TcevForm implements Parameterisation {
    @Override
    public double logDensities(double[] values, Draw draw) {
        double sum = 0;
        double flattening = 1 / draw.shape();
        for (double value : values) {
            double z = draw.standardise(value);
            double ordinary = Math.exp(-z);
            double outlying = draw.lambda() * Math.exp(-z * flattening);
            sum += Math.log(ordinary + outlying * flattening) - ordinary - outlying;
        }
        return sum;
    }

    @Override
    public double tail(double value, Draw draw, boolean upper) {
        double z = draw.standardise(value);
        return Parameterisation.tailOfMaxima(Math.exp(-z) + draw.lambda() * Math.exp(-z / draw.shape()), upper);
    }

    @Override
    public ToDoubleFunction<Draw> factor(double chance, boolean upper) {
        double variate = Parameterisation.gumbelVariate(chance, upper);
        return draw -> Tcev.factor(variate, draw.shape(), draw.lambda());
    }

    @Override
    public Distribution distribution(Draw draw) {
        return new Tcev(draw.location(), draw.scale(), draw.shape(), draw.lambda());
    }
}
