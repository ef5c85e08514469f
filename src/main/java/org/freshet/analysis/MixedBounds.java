package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.freshet.distribution.TwoPopulations;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Refusal;
import org.freshet.mixed.TwoPopulationSearch;
import org.freshet.mixed.WorkingBound;
import org.freshet.series.Extreme;

/**
 * How the floods of a two-population fit move with its upper bound, and the single GEV to hold them against.
 *
 * @param trials by rising bound, the one in use among them
 * @param gev the floods of a GEV by L-moments at the same return periods; NaN if it cannot be fitted
 */
public record MixedBounds(List<Double> returnPeriods, List<Trial> trials, List<Double> gev) {
    private static final double[] MULTIPLES = {1.2, 1.5, 2, 2.5, 3};

    /**
     * The record fitted again below one bound.
     *
     * @param multiple the bound over the largest flood
     * @param floods one for each return period; NaN if no curve fits below this bound
     */
    public record Trial(double bound, double multiple, boolean inUse, List<Double> floods) {
        public Trial {
            floods = List.copyOf(floods);
        }
    }

    public MixedBounds {
        returnPeriods = List.copyOf(returnPeriods);
        trials = List.copyOf(trials);
        gev = List.copyOf(gev);
    }

    /** Empty unless the fit is of two populations. */
    public static Optional<MixedBounds> of(FitResult result) {
        return result.fit().distribution() instanceof TwoPopulations fitted
                ? Optional.of(
                        of(result.series().values(), fitted, result.settings().returnPeriods()))
                : Optional.empty();
    }

    static MixedBounds of(double[] floods, TwoPopulations fitted, List<Double> periods) {
        double largest = WorkingBound.largest(floods);
        List<Trial> trials = new ArrayList<>();
        trials.add(new Trial(fitted.bound(), fitted.bound() / largest, true, floods(periods, fitted::upperQuantile)));
        for (double multiple : MULTIPLES) {
            if (Math.abs(multiple - fitted.bound() / largest) > 1e-9) {
                trials.add(new Trial(
                        multiple * largest, multiple, false, floods(periods, refit(floods, multiple * largest))));
            }
        }
        trials.sort(Comparator.comparingDouble(Trial::bound));
        Optional<Fit> gev = gev(floods);
        return new MixedBounds(
                periods,
                trials,
                floods(
                        periods,
                        probability -> gev.map(fit -> fit.flow(probability)).orElse(Double.NaN)));
    }

    static Optional<Fit> gev(double[] floods) {
        try {
            return Optional.of(Fits.fit(Method.of(Family.GEV), Extreme.FLOOD, floods));
        } catch (Refusal noFit) {
            return Optional.empty();
        }
    }

    private static DoubleUnaryOperator refit(double[] floods, double bound) {
        try {
            return TwoPopulationSearch.fit(floods, bound)::upperQuantile;
        } catch (Refusal outOfReach) {
            return probability -> Double.NaN;
        }
    }

    private static List<Double> floods(List<Double> periods, DoubleUnaryOperator flow) {
        return periods.stream().map(period -> flow.applyAsDouble(1 / period)).toList();
    }
}
