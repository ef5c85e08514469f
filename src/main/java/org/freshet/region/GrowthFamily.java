package org.freshet.region;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.GeneralisedPareto;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.goodness.RatioDiagram;
import org.freshet.message.Named;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;

/** The distributions that a growth curve can follow. */
public enum GrowthFamily implements Named {
    GLO(Family.GLO),
    GEV(Family.GEV),
    LOGNORMAL3(Family.LOGNORMAL3),
    PEARSON3(Family.PEARSON3),
    GPA(null);

    /** A growth curve is fitted to no L-skewness beyond this size. */
    static final double MOST_SKEW = 0.8;

    private final @Nullable Family atSite;

    GrowthFamily(@Nullable Family atSite) {
        this.atSite = atSite;
    }

    /** The same distribution among those of a single station, which lack the generalised Pareto. */
    public Optional<Family> atSite() {
        return Optional.ofNullable(atSite);
    }

    /** Its curve on the ratio diagram: the L-kurtosis that goes with this L-skewness. */
    public double kurtosis(double skew) {
        if (atSite == null) {
            return RatioDiagram.paretoKurtosis(skew);
        }
        RatioDiagram diagram = new RatioDiagram(Extreme.FLOOD, new RatioDiagram.Point(skew, 0), List.of());
        return Objects.requireNonNull(diagram.curves().get(atSite)).applyAsDouble(skew);
    }

    /** The member of the family with this mean, L-scale and L-skewness. */
    Member fit(double mean, double scale, double skew) {
        if (atSite == null) {
            return pareto(mean, scale, skew);
        }
        // These five flows have exactly those L-moments, so a region is fitted by the same code as a station.
        double middle = mean - scale * skew;
        double least = middle - 2.5 * scale * (1 - skew);
        double[] flows = {least, middle, middle, middle, least + 5 * scale};
        Fit fit = Fits.fit(Method.of(atSite, Estimator.L_MOMENTS), Extreme.FLOOD, flows);
        return new Member(fit.distribution(), fit.parameters());
    }

    /** The name of its third parameter. */
    String shapeName() {
        return this == PEARSON3 ? "skew" : "shape";
    }

    /** Its third parameter, which the L-skewness alone decides. */
    double shape(double skew) {
        return Objects.requireNonNull(fit(0, 1, heldSkew(skew)).parameters().get(shapeName()));
    }

    static double heldSkew(double skew) {
        return Math.max(-MOST_SKEW, Math.min(MOST_SKEW, skew));
    }

    private static Member pareto(double mean, double scale, double skew) {
        double k = (1 - 3 * skew) / (1 + skew);
        GeneralisedPareto pareto = new GeneralisedPareto(mean - (2 + k) * scale, (1 + k) * (2 + k) * scale, k);
        Map<String, Double> parameters = new LinkedHashMap<>();
        parameters.put("location", pareto.location());
        parameters.put("scale", pareto.scale());
        parameters.put("shape", k);
        return new Member(pareto, parameters);
    }

    @Override
    public String id() {
        return atSite == null ? "gpa" : atSite.id();
    }

    @Override
    public String title() {
        return atSite == null ? "Generalised Pareto" : atSite.title();
    }

    /** One distribution of a family, with its parameters by name. */
    record Member(Distribution distribution, Map<String, Double> parameters) {}
}
