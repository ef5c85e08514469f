package org.freshet.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.freshet.analysis.FitSettings;
import org.freshet.bayes.BayesFamily;
import org.freshet.bayes.ShapePrior;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.bulletin17c.SkewWeighting;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the distribution and how it is fitted. */
final class MethodOptions {
    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            completionCandidates = Families.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: gumbel, or weibull with --low.")
    private @Nullable Family family;

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "moments, finite-sample, l-moments, ml, least-squares, ema or bayes."
                    + " Default: the distribution's usual one.")
    private @Nullable Estimator estimator;

    @Option(names = "--skew", paramLabel = "G", description = "Use this skew (pearson3, lp3).")
    private @Nullable Double skew;

    @Option(names = "--regional-skew", paramLabel = "G", description = "Weight the station skew with this one.")
    private @Nullable Double regionalSkew;

    @Option(names = "--regional-skew-mse", paramLabel = "M", description = "Its mean square error (default 0.302).")
    private @Nullable Double regionalError;

    @Option(
            names = "--bound",
            paramLabel = "B|fit",
            description = "Fix or estimate the bound of bounded, frechet, weibull or two-population.")
    private @Nullable BoundChoice bound;

    @Option(
            names = "--low-outliers",
            paramLabel = "mgbt|none|FLOW",
            description = "For ema (default mgbt) and bayes (default none).")
    private @Nullable LowOutlierRule lowOutliers;

    @Option(names = "--skew-weighting", paramLabel = "17c|hwn|erl", description = "For ema (default 17c).")
    private @Nullable SkewWeighting skewWeighting;

    @Option(
            names = "--shape-prior",
            paramLabel = "flat|geophysical|rivers|MEAN:SD",
            description = "For bayes (default flat). rivers, for gev, did best on American rivers.")
    private @Nullable String shapePrior;

    /** The distributions' ids, for the help. */
    static final class Families implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Family.values()).map(Family::id).iterator();
        }
    }

    /** The settings with the options given. Options that contradict each other are refused. */
    FitSettings applyTo(FitSettings settings) {
        FitSettings changed = settings.withFamily(family(settings.method().family()));
        Method before = changed.method();
        Method method = new Method(
                before.family(),
                Objects.requireNonNullElse(estimator, before.estimator()),
                skew(before.skew()),
                Objects.requireNonNullElse(bound, before.bound()));
        if ((lowOutliers != null && !method.takes(MethodInput.LOW_OUTLIERS))
                || (skewWeighting != null && !method.takes(MethodInput.SKEW_WEIGHTING))) {
            throw new Refusal("--skew-weighting needs --estimator ema, and --low-outliers that or bayes.");
        }
        ShapePrior prior = shapePrior == null ? null : ShapePrior.parse(shapePrior);
        if (prior != null && method.estimator() != Estimator.BAYES) {
            throw new Refusal("--shape-prior needs --estimator bayes.");
        }
        if (prior != null) {
            BayesFamily.of(method.family()).ifPresent(prior::check);
        }
        return changed.withMethod(method).with(draft -> {
            draft.shapePrior = Objects.requireNonNullElse(prior, draft.shapePrior);
            draft.lowOutliers = Objects.requireNonNullElse(lowOutliers, draft.lowOutliers);
            draft.skewWeighting = Objects.requireNonNullElse(skewWeighting, draft.skewWeighting);
        });
    }

    private Family family(Family otherwise) {
        if (family != null) {
            return family;
        }
        return estimator == null ? otherwise : estimator.implied().orElse(otherwise);
    }

    private SkewChoice skew(SkewChoice otherwise) {
        if (skew != null && (regionalSkew != null || regionalError != null)) {
            throw new Refusal("Give either --skew or --regional-skew, not both.");
        }
        if (skew != null) {
            return new SkewChoice.Fixed(skew);
        }
        if (regionalSkew != null) {
            return new SkewChoice.Weighted(
                    regionalSkew, Objects.requireNonNullElse(regionalError, SkewChoice.Weighted.USUAL_ERROR));
        }
        if (regionalError == null) {
            return otherwise;
        }
        if (otherwise instanceof SkewChoice.Weighted saved) {
            return new SkewChoice.Weighted(saved.regionalSkew(), regionalError);
        }
        throw new Refusal("--regional-skew-mse needs --regional-skew.");
    }
}
