package org.freshet.trend;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.freshet.distribution.Distribution;

/** A model's floods over the years of a design life. */
final class Exposure {
    private final TrendFamily family;
    private final Distribution standard;
    private final double[] locations;
    private final double[] scales;

    /** With the covariate of each year, in order. */
    Exposure(TrendModel model, double[] covariates) {
        family = model.form();
        standard = model.standard();
        locations = new double[covariates.length];
        scales = new double[covariates.length];
        Arrays.setAll(locations, year -> model.locationAt(covariates[year]));
        Arrays.setAll(scales, year -> model.scaleAt(covariates[year]));
    }

    /** The chance that this flow is passed at least once. */
    double risk(double flow) {
        return -Math.expm1(-hazard(family.modelled(flow)));
    }

    /** The flow with this risk (Rootzén and Katz 2013). It lies among the years' floods at an even share of it. */
    double level(double risk) {
        double hazard = -Math.log1p(-risk);
        double deviate = standard.upperQuantile(-Math.expm1(-hazard / scales.length));
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int year = 0; year < scales.length; year++) {
            low = Math.min(low, locations[year] + scales[year] * deviate);
            high = Math.max(high, locations[year] + scales[year] * deviate);
        }
        double margin = 1e-9 * (Math.abs(low) + Math.abs(high));
        if (high - low <= margin) {
            return family.flow(high);
        }
        // The log of the hazard is nearly straight. It is capped because it is infinite beyond a bound.
        return family.flow(new BrentSolver(1e-9, margin / 2, 0)
                .solve(
                        1000,
                        x -> Math.max(-50, Math.min(50, Math.log(hazard(x) / hazard))),
                        low - margin,
                        high + margin));
    }

    /** The mean years until this flow is passed (Salas and Obeysekera 2014), if the last year's river lasts. */
    double waitingYears(double flow) {
        double years = 1;
        double spared = 1;
        double chance = 0;
        for (int year = 0; year < scales.length; year++) {
            chance = chance(family.modelled(flow), year);
            spared *= 1 - chance;
            years += spared;
        }
        return spared == 0 ? years : years + spared * (1 - chance) / chance;
    }

    /** Minus the log of the chance that no year passes this value. */
    private double hazard(double modelled) {
        double sum = 0;
        for (int year = 0; year < scales.length; year++) {
            sum -= Math.log1p(-chance(modelled, year));
        }
        return sum;
    }

    private double chance(double modelled, int year) {
        return standard.survival((modelled - locations[year]) / scales[year]);
    }
}
