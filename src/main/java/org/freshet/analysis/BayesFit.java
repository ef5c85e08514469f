package org.freshet.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.freshet.bayes.BayesFamily;
import org.freshet.bayes.Credible;
import org.freshet.bayes.FloodYears;
import org.freshet.bayes.Posterior;
import org.freshet.bayes.Precision;
import org.freshet.bayes.ShapeDensity;
import org.freshet.bayes.ShapePrior;
import org.freshet.bayes.Sketch;
import org.freshet.distribution.Distribution;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** What a Bayesian fit knows besides its median curve. Each probability is an annual chance of exceedance. */
public final class BayesFit {
    private final BayesFamily family;
    private final FloodYears years;
    private final ShapePrior prior;
    private final FitSettings settings;
    private final Posterior posterior;
    private final Map<Double, Double> predicted = new ConcurrentHashMap<>();
    private @Nullable Sketch sketch;
    private @Nullable DoubleUnaryOperator underFlatPrior;

    BayesFit(BayesFamily family, FloodYears years, ShapePrior prior, FitSettings settings, Posterior posterior) {
        this.family = family;
        this.years = years;
        this.prior = prior;
        this.settings = settings;
        this.posterior = posterior;
    }

    /** False for a first answer that more draws would steady. */
    public boolean isFinal() {
        return posterior.isFinal();
    }

    /** All that it assumes of the shape, in a line. */
    public String prior() {
        return prior.words(family);
    }

    /** Whether the prior says anything of the shape. If not, a short record's predictive flood can be very large. */
    public boolean informed() {
        return !prior.equals(ShapePrior.FLAT);
    }

    /** The flood that is passed with this chance, averaged over all that the curve might be. */
    public double predictive(double probability) {
        return predicted.computeIfAbsent(probability, posterior::predictive);
    }

    /** The inverse of {@link #predictive}. */
    public double expectedProbability(double flow) {
        return posterior.expectedProbability(flow);
    }

    /** The median flood had the prior been flat; NaN if there is then no fit. The first call fits again. */
    public synchronized double underFlatPrior(double probability) {
        if (underFlatPrior == null) {
            try {
                Posterior flat = informed() ? Posterior.of(family, years, ShapePrior.FLAT, settings.seed()) : posterior;
                underFlatPrior = flat.median()::upperQuantile;
            } catch (Refusal tooLittleToGoOn) {
                underFlatPrior = chance -> Double.NaN;
            }
        }
        return underFlatPrior.applyAsDouble(probability);
    }

    /** The curve at which likelihood × prior is highest. Each call searches for it. */
    public Distribution mode() {
        return posterior.mode();
    }

    /** The curve at the means of the parameters, which FLIKE tabulates. */
    public Distribution meanParameters() {
        return posterior.meanParameters();
    }

    /** Each parameter between its limits, at the level of the fit's settings. */
    public Map<String, Credible> parameters() {
        return posterior.parameters(settings.confidence());
    }

    public Credible returnPeriod(double flow) {
        return posterior.returnPeriod(flow, settings.confidence());
    }

    /** Empty unless the distribution has one shape. */
    public List<ShapeDensity> shapeDensities() {
        return posterior.shapeDensities();
    }

    public Precision precision() {
        return posterior.precision();
    }

    /** The curves, made quick to draw. */
    public synchronized Sketch sketch() {
        if (sketch == null) {
            sketch = posterior.sketch(settings.confidence());
        }
        return sketch;
    }
}
