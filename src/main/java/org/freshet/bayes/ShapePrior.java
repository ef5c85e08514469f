package org.freshet.bayes;

import java.util.List;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;

/** What is believed of the shape before the record is seen: of Hosking's k, or of the skew of the logs. */
public sealed interface ShapePrior {
    ShapePrior FLAT = new Flat();
    ShapePrior GEOPHYSICAL = new Geophysical();
    ShapePrior RIVERS = new Rivers();

    /** Reads what {@link #text} writes. */
    static ShapePrior parse(String text) {
        for (ShapePrior named : List.of(FLAT, GEOPHYSICAL, RIVERS)) {
            if (named.text().equalsIgnoreCase(text.strip())) {
                return named;
            }
        }
        String number = "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*";
        String plain = text.replace('−', '-');
        if (!plain.matches(number + ":" + number)) {
            throw new Refusal("\"" + text + "\" is not a prior for the shape. Give flat, geophysical, rivers, or a"
                    + " mean and a standard deviation such as -0.1:0.15.");
        }
        int colon = plain.indexOf(':');
        return new Gaussian(
                Double.parseDouble(plain.substring(0, colon)), Double.parseDouble(plain.substring(colon + 1)));
    }

    /** As it is typed and saved: flat, geophysical, rivers or MEAN:SD. */
    String text();

    /** All that a fit of this family assumes about its shape, in a line for a plot. */
    String words(BayesFamily family);

    /** Refuses a family to which it cannot apply. */
    void check(BayesFamily family);

    /** The log of its density, less a constant. */
    double logDensity(double shape);

    /** No shape is preferred within the family's range. */
    record Flat() implements ShapePrior {
        @Override
        public String text() {
            return "flat";
        }

        @Override
        public String words(BayesFamily family) {
            if (family == BayesFamily.TCEV) {
                return Target.TCEV_PRIOR;
            }
            return family.hasShape()
                    ? "Flat prior: " + noun(family) + " from " + signed(family.leastShape) + " to "
                            + signed(family.greatestShape)
                    : "Flat prior";
        }

        @Override
        public void check(BayesFamily family) {}

        @Override
        public double logDensity(double shape) {
            return 0;
        }
    }

    /** Martins and Stedinger's (2000) beta distribution on −½ < k < ½. */
    record Geophysical() implements ShapePrior {
        @Override
        public String text() {
            return "geophysical";
        }

        @Override
        public String words(BayesFamily family) {
            return "Geophysical prior: shape k = −0.1 ± 0.12";
        }

        @Override
        public void check(BayesFamily family) {
            requireGev(this, family);
        }

        @Override
        public double logDensity(double shape) {
            return Math.abs(shape) < 0.5
                    ? 5 * Math.log(0.5 + shape) + 8 * Math.log(0.5 - shape)
                    : Double.NEGATIVE_INFINITY;
        }
    }

    /** Chosen for how well its predictive 100-year flood held on 20-year records of American rivers. */
    record Rivers() implements ShapePrior {
        private static final Gaussian SHAPE = new Gaussian(-0.2, 0.18);

        @Override
        public String text() {
            return "rivers";
        }

        @Override
        public String words(BayesFamily family) {
            return "Prior from American rivers: shape k = " + signed(SHAPE.mean()) + " ± " + signed(SHAPE.sd());
        }

        @Override
        public void check(BayesFamily family) {
            requireGev(this, family);
        }

        @Override
        public double logDensity(double shape) {
            return SHAPE.logDensity(shape);
        }
    }

    /** A normal distribution. For a regional skew, {@code sd} is the square root of the mean square error. */
    record Gaussian(double mean, double sd) implements ShapePrior {
        public Gaussian {
            // Minus zero would be saved as zero.
            mean += 0.0;
            if (!Double.isFinite(mean)) {
                throw new Refusal("The mean of a prior must be a finite number.");
            }
            if (!(sd > 0 && Double.isFinite(sd))) {
                throw new Refusal(
                        "The standard deviation of a prior must be a number above zero, not " + Numbers.flow(sd) + ".");
            }
        }

        @Override
        public String text() {
            return Numbers.exact(mean) + ":" + Numbers.exact(sd);
        }

        @Override
        public String words(BayesFamily family) {
            return "Normal prior: " + noun(family) + " = " + signed(mean) + " ± " + signed(sd);
        }

        @Override
        public void check(BayesFamily family) {
            if (!family.hasShape()) {
                throw new Refusal("The " + family.title + " distribution has no shape or skew for a prior to apply"
                        + " to. Leave the prior flat, or choose the GEV, generalised logistic or log-Pearson III.");
            }
            if (mean <= family.leastShape || mean >= family.greatestShape) {
                throw new Refusal("The prior's mean, " + signed(mean) + ", is outside the range of the "
                        + family.title + " " + noun(family) + ". Give one between " + signed(family.leastShape)
                        + " and " + signed(family.greatestShape) + ".");
            }
        }

        @Override
        public double logDensity(double shape) {
            double z = (shape - mean) / sd;
            return -z * z / 2;
        }
    }

    private static void requireGev(ShapePrior prior, BayesFamily family) {
        if (family != BayesFamily.GEV) {
            throw new Refusal("The " + prior.text() + " prior describes the shape of the GEV, so it cannot apply to"
                    + " the " + family.title + " distribution. Choose the GEV, or leave the prior flat"
                    + (family.hasShape() ? ", or give its mean and standard deviation." : "."));
        }
    }

    private static String noun(BayesFamily family) {
        return family == BayesFamily.LP3 ? "skew" : "shape k";
    }

    private static String signed(double value) {
        return Numbers.significant(value, 3).replace('-', '−');
    }
}
