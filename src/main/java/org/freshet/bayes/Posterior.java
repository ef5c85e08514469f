package org.freshet.bayes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Tcev;
import org.freshet.estimate.Band;
import org.freshet.message.Warning;

/**
 * The flood frequency curves that a record and a prior leave plausible. The same seed gives the same answer, and
 * interrupting the thread cancels any of the work. Every probability here is an annual chance of exceedance.
 */
public final class Posterior {
    static final String CREDIBLE = "credible";

    private static final int FIRST_DRAWS = 8192;
    private static final int MOST_DRAWS = 65_536;
    private static final List<ToDoubleFunction<Draw>> PARAMETERS =
            List.of(Draw::location, Draw::scale, Draw::shape, Draw::lambda);

    final WeightedDraws draws;
    private final ShapePrior prior;
    private final Sampler sampler;
    private final Precision precision;

    private Posterior(ShapePrior prior, Sampler sampler) {
        this.prior = prior;
        this.sampler = sampler;
        draws = sampler.draws(0, sampler.count());
        precision = Precision.of(sampler, draws);
    }

    /**
     * The final answer.
     *
     * @throws Refusal if the prior cannot apply to the family, the record has too few exact floods, or the draws
     *     collapse onto a few curves
     */
    public static Posterior of(BayesFamily family, FloodYears years, ShapePrior prior, long seed) {
        return quick(family, years, prior, seed).refined();
    }

    /** A first answer to paint, which for most records is also the final one. */
    public static Posterior quick(BayesFamily family, FloodYears years, ShapePrior prior, long seed) {
        Posterior first = new Posterior(
                prior, Sampler.adapted(new Target(family, years, prior), seed).extendedTo(FIRST_DRAWS));
        return first.precision.collapsed() ? first.refined() : first;
    }

    /** Whether refining would leave it as it is. */
    public boolean isFinal() {
        return precision.suffices() || sampler.count() >= MOST_DRAWS;
    }

    /** With the draws doubled until they suffice, or until there are 65,536. */
    public Posterior refined() {
        if (!isFinal()) {
            return new Posterior(prior, sampler.extendedTo(2 * sampler.count())).refined();
        }
        if (precision.collapsed()) {
            throw Sampler.lost(draws.family);
        }
        return this;
    }

    public Precision precision() {
        return precision;
    }

    public List<Warning> warnings() {
        return precision.warnings();
    }

    /** The median flood at each probability. It is in general no member of the family. */
    public Distribution median() {
        return new MedianCurve(draws);
    }

    /** The central credible band at this two-sided level. */
    public Band band(double confidence) {
        return new CredibleBand(
                CREDIBLE, confidence, probability -> draws.floods(probability).limits(confidence));
    }

    /** The flood whose expected probability is this: the one to design for. It may lie outside the band. */
    public double predictive(double probability) {
        return draws.predictive(probability);
    }

    /** The chance that a year passes this flow, averaged over all that the curve might be. */
    public double expectedProbability(double flow) {
        return Math.min(1, draws.mean(draws.tail(flow, true)));
    }

    /** The median, the band and the predictive flood, made quick to draw. */
    public Sketch sketch(double confidence) {
        return new Sketch(draws, confidence);
    }

    /** The curve at which likelihood × prior is highest. Each call searches for it afresh. */
    public Distribution mode() {
        return draws.family.distribution(sampler.mode());
    }

    /** The curve at the means of the location, the log of the scale and the shape, which is what FLIKE tabulates. */
    public Distribution meanParameters() {
        double location = draws.mean(Draw::location);
        double scale = Math.exp(draws.mean(draw -> Math.log(draw.scale())));
        if (draws.family != BayesFamily.TCEV) {
            return draws.family.distribution(new Draw(location, scale, draws.mean(Draw::shape), 0));
        }
        // These two span orders of magnitude, and their plain means would follow the few largest draws.
        double theta = Math.exp(draws.mean(draw -> Math.log(draw.shape())));
        return new Tcev(location, scale, theta, Math.exp(draws.mean(draw -> Math.log(draw.lambda()))));
    }

    /** By name, in reading order. The shape is Hosking's k; the mean, sd and skew are those of the base-10 logs. */
    public Map<String, Credible> parameters(double confidence) {
        Map<String, Credible> parameters = new LinkedHashMap<>();
        for (String name : draws.family.parameters) {
            parameters.put(name, Credible.of(draws.values(PARAMETERS.get(parameters.size())), confidence));
        }
        return Collections.unmodifiableMap(parameters);
    }

    /** In years; infinite where that share of the curves never reach the flow. */
    public Credible returnPeriod(double flow, double confidence) {
        ToDoubleFunction<Draw> chance = draws.tail(flow, true);
        return Credible.of(draws.values(draw -> 1 / chance.applyAsDouble(draw)), confidence);
    }

    /** The prior and posterior of the shape, for drawing; empty unless the family has one shape. */
    public List<ShapeDensity> shapeDensities() {
        return draws.family.hasShape() ? ShapeDensity.of(draws, prior) : List.of();
    }

    /** This many equally plausible curves, resampled by weight. They are not in random order. */
    public List<Distribution> curves(int count) {
        return draws.resample(count).stream().map(draws.family::distribution).toList();
    }
}
