package org.freshet.mixed;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.distribution.Distribution;

/** The year's largest flood from several independent causes: F = F₁·F₂·…. */
public record CombinedCurve(List<Cause> causes) implements Distribution {
    public CombinedCurve {
        causes = List.copyOf(causes);
    }

    @Override
    public double cdf(double x) {
        return each().mapToDouble(cause -> cause.cdf(x)).reduce(1, (one, other) -> one * other);
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(
                each().mapToDouble(cause -> Math.log1p(-cause.survival(x))).sum());
    }

    @Override
    public double quantile(double nonExceedance) {
        return upperQuantile(1 - nonExceedance);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return exceedance > 0 && exceedance < 1
                ? Cause.combinedFlow(causes, exceedance)
                : each().mapToDouble(cause -> cause.upperQuantile(exceedance))
                        .max()
                        .orElseThrow();
    }

    @Override
    public double logDensity(double x) {
        double below = cdf(x);
        return below == 0
                ? Double.NEGATIVE_INFINITY
                : Math.log(below
                        * each().mapToDouble(cause -> Math.exp(cause.logDensity(x)) / cause.cdf(x))
                                .sum());
    }

    private Stream<Distribution> each() {
        return causes.stream().map(Cause::distribution);
    }
}
