package org.freshet.region;

import java.util.List;
import org.freshet.distribution.Kappa;
import org.freshet.message.Named;

/**
 * Whether the stations differ more than chance would make them.
 *
 * @param spreads V₁ of L-CV, V₂ of L-CV and L-skewness, and V₃ of L-skewness and L-kurtosis
 * @param parent the distribution from which homogeneous regions were simulated
 * @param logisticParent whether no kappa fits the region, so that the parent is the generalised logistic
 */
public record Heterogeneity(List<Spread> spreads, Kappa parent, boolean logisticParent) {
    public Heterogeneity {
        spreads = List.copyOf(spreads);
    }

    /** A measure of the differences between stations, beside its values in homogeneous regions. */
    public record Spread(double observed, double simulatedMean, double simulatedSd) {
        /** Hosking and Wallis's H. */
        public double h() {
            return (observed - simulatedMean) / simulatedSd;
        }
    }

    /** The three grades of H₁. */
    public enum Grade implements Named {
        HOMOGENEOUS("homogeneous", "Acceptably homogeneous"),
        DOUBTFUL("doubtful", "Possibly heterogeneous"),
        HETEROGENEOUS("heterogeneous", "Heterogeneous");

        private final String id;
        private final String title;

        Grade(String id, String title) {
            this.id = id;
            this.title = title;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String title() {
            return title;
        }
    }

    /** H₁, H₂ and H₃. */
    public List<Double> h() {
        return spreads.stream().map(Spread::h).toList();
    }

    public Grade grade() {
        double h1 = spreads.get(0).h();
        if (h1 < 1) {
            return Grade.HOMOGENEOUS;
        }
        return h1 <= 2 ? Grade.DOUBTFUL : Grade.HETEROGENEOUS;
    }

    /** What H₁ says, in plain words. */
    public String meaning() {
        String figure = " (H₁ = " + RegionFindings.statistic(spreads.get(0).h());
        return switch (grade()) {
            case HOMOGENEOUS ->
                "The stations differ no more than chance would make them" + figure
                        + ", under 1), though stations that share their storms can hide real differences.";
            case DOUBTFUL ->
                "The stations differ somewhat more than chance would make them" + figure
                        + ", between 1 and 2), so they may not share one growth curve.";
            case HETEROGENEOUS ->
                "The stations differ more than chance would make them" + figure
                        + ", above 2), so one growth curve is only an average of theirs.";
        };
    }
}
