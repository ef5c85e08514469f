package org.freshet.analysis;

import static org.freshet.message.Require.require;
import static org.freshet.message.Require.requireConfidence;
import static org.freshet.message.Require.requireReturnPeriods;

import java.util.List;
import java.util.function.Consumer;
import org.freshet.bayes.ShapePrior;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.bulletin17c.SkewWeighting;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;

/**
 * Everything chosen about one frequency curve. Start from {@link #usual} and change it with {@link #with}.
 *
 * @param flows those whose return periods are wanted
 * @param band null for the method's usual one
 * @param confidence two-sided
 * @param paper null for the one that suits the distribution
 * @param designLife the years over which each quantile's risk is given
 * @param eyeLine a line drawn by eye beside the fit, if any
 * @param classes about how many class intervals to split the flows into; 0 for none
 * @param durations in days, of further curves to draw from a daily record
 * @param title of the plot; empty for the record's name
 * @param shapePrior for a method that takes one
 * @param byProbability whether floods go by their annual exceedance probability rather than by return period
 */
public record FitSettings(
        Method method,
        List<Double> returnPeriods,
        List<Double> flows,
        @Nullable BandKind band,
        double confidence,
        PlottingPosition positions,
        @Nullable Paper paper,
        boolean expectedProbability,
        LowOutlierRule lowOutliers,
        SkewWeighting skewWeighting,
        int designLife,
        @Nullable EyeLine eyeLine,
        int classes,
        List<Integer> durations,
        String title,
        long seed,
        ShapePrior shapePrior,
        boolean byProbability) {

    public static final long USUAL_SEED = 1;
    private static final int MOST_CLASSES = 100;

    public FitSettings {
        returnPeriods = List.copyOf(returnPeriods);
        flows = List.copyOf(flows);
        durations = List.copyOf(durations);
        requireReturnPeriods(returnPeriods);
        require(flows.stream().allMatch(Double::isFinite), "Each flow must be a finite number.");
        requireConfidence(confidence);
        require(designLife >= 1, "The design life must be at least 1 year.");
        require(classes >= 0 && classes <= MOST_CLASSES, "The number of classes must be from 0 to 100.");
        require(durations.stream().allMatch(days -> days >= 1), "A duration must be at least 1 day.");
        require(
                eyeLine == null || eyeLine.rises(),
                "A line by eye needs two points on the paper, the rarer with the more severe flow.");
    }

    /** With a flat prior, and labelled by return period. */
    public FitSettings(
            Method method,
            List<Double> returnPeriods,
            List<Double> flows,
            @Nullable BandKind band,
            double confidence,
            PlottingPosition positions,
            @Nullable Paper paper,
            boolean expectedProbability,
            LowOutlierRule lowOutliers,
            SkewWeighting skewWeighting,
            int designLife,
            @Nullable EyeLine eyeLine,
            int classes,
            List<Integer> durations,
            String title,
            long seed) {
        this(
                method,
                returnPeriods,
                flows,
                band,
                confidence,
                positions,
                paper,
                expectedProbability,
                lowOutliers,
                skewWeighting,
                designLife,
                eyeLine,
                classes,
                durations,
                title,
                seed,
                ShapePrior.FLAT,
                false);
    }

    /** Gumbel for floods or Weibull for low flows, with a 90% band. */
    public static FitSettings usual(Extreme extreme) {
        return new FitSettings(
                Method.of(extreme == Extreme.FLOOD ? Family.GUMBEL : Family.WEIBULL),
                List.of(2.0, 5.0, 10.0, 20.0, 25.0, 50.0, 100.0, 200.0, 500.0),
                List.of(),
                null,
                0.90,
                PlottingPosition.WEIBULL,
                null,
                false,
                LowOutlierRule.MULTIPLE_GRUBBS_BECK,
                SkewWeighting.BULLETIN,
                50,
                null,
                0,
                List.of(),
                "",
                USUAL_SEED);
    }

    /** The band asked for, or else the method's usual one. */
    public BandKind bandOrUsual() {
        return band != null ? band : method.bands().get(0);
    }

    /** With another distribution: its usual paper and band, and its usual estimator unless it too can be Bayesian. */
    public FitSettings withFamily(Family family) {
        if (family == method.family()) {
            return this;
        }
        // A skew of the logs is no skew of the flows, nor a lower bound an upper one, so neither is carried over.
        boolean staysBayesian =
                method.estimator() == Estimator.BAYES && family.estimators().contains(Estimator.BAYES);
        return withMethod(staysBayesian ? Method.of(family, Estimator.BAYES) : Method.of(family))
                .with(draft -> {
                    draft.paper = null;
                    draft.band = band == BandKind.NONE ? band : null;
                });
    }

    /** With another estimator, and with the distribution that it implies, if any. */
    public FitSettings withEstimator(Estimator estimator) {
        FitSettings implied = withFamily(estimator.implied().orElse(method.family()));
        Method old = implied.method;
        return implied.withMethod(new Method(old.family(), estimator, old.skew(), old.bound()));
    }

    /** With another method. A prior belongs to one distribution, and a Bayesian fit censors only when asked. */
    public FitSettings withMethod(Method other) {
        boolean bayesian = other.estimator() == Estimator.BAYES;
        return with(draft -> {
            draft.method = other;
            draft.shapePrior = bayesian && other.family() == method.family() ? shapePrior : ShapePrior.FLAT;
            if (bayesian != (method.estimator() == Estimator.BAYES)) {
                draft.lowOutliers = bayesian ? LowOutlierRule.NONE : LowOutlierRule.MULTIPLE_GRUBBS_BECK;
                draft.band = band == BandKind.NONE ? band : null;
            }
        });
    }

    /** A copy with changes, as in {@code settings.with(draft -> draft.confidence = 0.95)}. */
    public FitSettings with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new FitSettings(
                draft.method,
                draft.returnPeriods,
                draft.flows,
                draft.band,
                draft.confidence,
                draft.positions,
                draft.paper,
                draft.expectedProbability,
                draft.lowOutliers,
                draft.skewWeighting,
                draft.designLife,
                draft.eyeLine,
                draft.classes,
                draft.durations,
                draft.title,
                draft.seed,
                draft.shapePrior,
                draft.byProbability);
    }

    /** The settings while {@link #with} changes them. */
    public final class Draft {
        public Method method = method();
        public List<Double> returnPeriods = returnPeriods();
        public List<Double> flows = flows();
        public @Nullable BandKind band = band();
        public double confidence = confidence();
        public PlottingPosition positions = positions();
        public @Nullable Paper paper = paper();
        public boolean expectedProbability = expectedProbability();
        public LowOutlierRule lowOutliers = lowOutliers();
        public SkewWeighting skewWeighting = skewWeighting();
        public int designLife = designLife();
        public @Nullable EyeLine eyeLine = eyeLine();
        public int classes = classes();
        public List<Integer> durations = durations();
        public String title = title();
        public long seed = seed();
        public ShapePrior shapePrior = shapePrior();
        public boolean byProbability = byProbability();

        private Draft() {}
    }
}
