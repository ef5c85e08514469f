package org.freshet.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.freshet.distribution.Distribution;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/** The methods that {@link Fits} handles, and made-up records to try them on. */
public final class Methods {
    private Methods() {}

    /** A method with a kind of record that it suits. */
    public record Case(Method method, Extreme extreme) {
        public Fit fit(double[] values) {
            return Fits.fit(method, extreme, values);
        }

        @Override
        public String toString() {
            return method.family().id() + " by " + method.estimator().id() + ", " + extreme.id();
        }
    }

    public static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (Family family : Family.values()) {
            for (Estimator estimator : family.estimators()) {
                for (Extreme extreme : Extreme.values()) {
                    if (family.suits(extreme) && Fits.covers(Method.of(family, estimator))) {
                        cases.add(new Case(Method.of(family, estimator), extreme));
                    }
                }
            }
        }
        return cases;
    }

    public static double[] draw(Distribution truth, int n, long seed) {
        return new SplittableRandom(seed).doubles(n).map(truth::quantile).toArray();
    }

    public static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    public static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }
}
