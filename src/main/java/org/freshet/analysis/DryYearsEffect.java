package org.freshet.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;

/**
 * The standard method sets dry years aside, which narrows the spread of the rest. So a year that falls from a trickle
 * to nothing can raise the design low flow.
 */
final class DryYearsEffect {
    /** A trickle, as a share of the smallest flow above zero. */
    private static final double TRICKLE = 0.01;

    private static final double NOTABLE = 1.05;
    private static final double GRAVE = 1.25;

    private DryYearsEffect() {}

    static List<Warning> of(Fit fit, double[] values, List<Quantile> quantiles) {
        if (!fit.runsDry() || !(fit.distribution() instanceof ZeroInflated)) {
            return List.of();
        }
        double trickle =
                TRICKLE * Arrays.stream(values).filter(value -> value > 0).min().orElseThrow();
        Fit flowing;
        try {
            flowing = Fits.fit(
                    fit.method(),
                    fit.extreme(),
                    Arrays.stream(values).map(value -> Math.max(trickle, value)).toArray());
        } catch (Refusal noSuchFit) {
            return List.of();
        }
        ToDoubleFunction<Quantile> ratio = each -> each.value() / flowing.flow(each.probability());
        return quantiles.stream()
                .filter(each -> ratio.applyAsDouble(each) > NOTABLE)
                .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each.returnPeriod() / 10))))
                .map(each -> new Warning(
                        "dry-years-raise-low-flow",
                        "Setting the dry years aside, as is standard, gives a " + Numbers.flow(each.returnPeriod())
                                + "-year " + fit.kind().event(fit.extreme()) + " of "
                                + Numbers.significant(each.value(), 3)
                                + ". Counting them as a trickle gives a lower one, "
                                + Numbers.significant(flowing.flow(each.probability()), 3) + ".",
                        ratio.applyAsDouble(each) > GRAVE))
                .stream()
                .toList();
    }
}
