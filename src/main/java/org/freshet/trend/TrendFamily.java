package org.freshet.trend;

import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.distribution.PearsonIII;
import org.freshet.estimate.Family;

/** How each family that can carry a trend is built from a standard distribution, a location and a scale. */
enum TrendFamily {
    GEV(false, 0.9),
    GUMBEL(false, 0),
    LOGNORMAL(true, 0),
    LP3(true, 1.9);

    /** Whether the location and scale are those of the flows' base-10 logs. */
    final boolean logs;

    /** Just short of where the density stops falling to zero at its bound; zero for a family without a shape. */
    final double shapeLimit;

    TrendFamily(boolean logs, double shapeLimit) {
        this.logs = logs;
        this.shapeLimit = shapeLimit;
    }

    static TrendFamily of(Family family) {
        return valueOf(family.name());
    }

    boolean hasShape() {
        return shapeLimit > 0;
    }

    /** A flow on the scale that is modelled. */
    double modelled(double flow) {
        return logs ? Math.log10(flow) : flow;
    }

    double flow(double modelled) {
        return logs ? Math.pow(10, modelled) : modelled;
    }

    /** On the scale that is modelled. */
    Distribution distribution(double location, double scale, double shape) {
        return logs ? new PearsonIII(location, scale, shape) : new Gev(location, scale, shape);
    }

    StandardDensity density(double shape) {
        return logs ? new StandardDensity.Pearson(shape) : new StandardDensity.ExtremeValue(shape);
    }
}
