package org.freshet.trend;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gamma;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;

/** A changing curve beside the stationary one. {@link TrendAnalysis} adds the verdict and the confidence limits. */
public final class TrendResult {
    private final AnnualSeries series;
    private final TrendSettings settings;
    private final Timeline timeline;
    private final StatedYear stated;
    private final double[] lifeCovariates;
    private final TrendLikelihood likelihood;
    private final TrendLikelihood.Surface top;
    private final TrendLikelihood.Surface stationaryTop;
    private final List<Warning> warnings;

    /**
     * A row of the table of floods.
     *
     * @param flow in the stated year
     * @param stationary the flow if the river is taken not to change
     * @param risk the chance that {@code flow} is passed in the design life; NaN without one
     * @param waitingYears the mean time from the start of the design life until {@code flow} is passed, if the river
     *     stays as in the life's last year; NaN without one, and infinite if it may never be
     */
    public record StatedFlood(double returnPeriod, double flow, double stationary, double risk, double waitingYears) {}

    /**
     * The flow with a stated risk of being passed in a design life.
     *
     * @param stationary the same if the river is taken not to change
     */
    public record LifeLevel(DesignLife life, double risk, double level, double stationary) {}

    TrendResult(AnnualSeries series, TrendSettings settings) {
        this.series = series;
        this.settings = settings;
        timeline = Timeline.of(series, settings);
        stated = timeline.stated(settings.at());
        DesignLife life = settings.life();
        lifeCovariates = life == null ? new double[0] : timeline.covariates(life);
        TrendFamily family = TrendFamily.of(settings.family());
        likelihood = new TrendLikelihood(family, timeline.values(family), timeline.covariates());
        stationaryTop = Ascent.stationary(likelihood).orElseThrow(() -> noMaximum("Try Gumbel or the lognormal."));
        top = Ascent.changing(likelihood, settings.change().slopes(), stationaryTop)
                .orElseThrow(() -> noMaximum(
                        settings.change() == TrendChange.LOCATION
                                ? "Check that the covariate is not the floods themselves, or try another distribution."
                                : "Let only the location change, or try another distribution."));
        warnings = TrendCautions.of(this);
    }

    public AnnualSeries series() {
        return series;
    }

    public TrendSettings settings() {
        return settings;
    }

    /** The settings' covariate, but for a shift the step that was found. */
    public Covariate covariate() {
        return timeline.covariate();
    }

    /** Held after the record if the settings say so; NaN for a year in which a measured one is not known. */
    public double covariateIn(int year) {
        return timeline.covariateIn(year);
    }

    public StatedYear stated() {
        return stated;
    }

    public TrendFit fit() {
        return fitAt(top, settings.change().slopes());
    }

    /** Of the same family and the same years, also by likelihood. */
    public TrendFit stationary() {
        return fitAt(stationaryTop, 0);
    }

    /** Twice the gain in log-likelihood over the stationary fit. */
    public double deviance() {
        return 2 * (top.height() - stationaryTop.height());
    }

    /** For comparison with other programs. It cries wolf when years persist, so the verdict is the shuffle test's. */
    public double pChiSquare() {
        return new Gamma(settings.change().slopes() / 2.0, 2).survival(deviance());
    }

    /** The distribution of the stated year's flood. */
    public Distribution curve() {
        return fit().model().at(stated.covariate());
    }

    public Distribution stationaryCurve() {
        return stationary().model().at(stated.covariate());
    }

    /** The flood of any year with this annual exceedance probability; NaN if its covariate is not known. */
    public double floodIn(int year, double probability) {
        TrendModel model = fit().model();
        return model.flow(model.standard().upperQuantile(probability), covariateIn(year));
    }

    /** For the settings' return periods. */
    public List<StatedFlood> quantiles() {
        Exposure exposure = new Exposure(fit().model(), lifeCovariates);
        boolean lived = settings.life() != null;
        return settings.returnPeriods().stream()
                .map(period -> {
                    double flow = curve().upperQuantile(1 / period);
                    return new StatedFlood(
                            period,
                            flow,
                            stationaryCurve().upperQuantile(1 / period),
                            lived ? exposure.risk(flow) : Double.NaN,
                            lived ? exposure.waitingYears(flow) : Double.NaN);
                })
                .toList();
    }

    /** Empty if the settings have no design life. */
    public Optional<LifeLevel> designLife() {
        return Optional.ofNullable(settings.life())
                .map(life -> new LifeLevel(
                        life,
                        settings.risk(),
                        level(fit().model()),
                        level(stationary().model())));
    }

    /** The floods that were fitted, in order of year. */
    public List<AdjustedFlood> floods() {
        TrendModel model = fit().model();
        List<Observation> floods = timeline.floods();
        double[] covariates = timeline.covariates();
        double[] deviates = new double[floods.size()];
        Arrays.setAll(deviates, i -> model.deviate(floods.get(i).value(), covariates[i]));
        List<Integer> largestFirst = IntStream.range(0, deviates.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -deviates[i]))
                .toList();
        AdjustedFlood[] adjusted = new AdjustedFlood[deviates.length];
        for (int rank = 1; rank <= adjusted.length; rank++) {
            int i = largestFirst.get(rank - 1);
            adjusted[i] = new AdjustedFlood(
                    Timeline.yearOf(floods.get(i)),
                    floods.get(i).value(),
                    covariates[i],
                    model.residual(deviates[i]),
                    model.flow(deviates[i], stated.covariate()),
                    rank,
                    settings.positions().probability(rank, adjusted.length));
        }
        return List.of(adjusted);
    }

    public List<Warning> warnings() {
        return warnings;
    }

    Timeline timeline() {
        return timeline;
    }

    TrendLikelihood likelihood() {
        return likelihood;
    }

    TrendLikelihood.Surface top() {
        return top;
    }

    TrendLikelihood.Surface stationaryTop() {
        return stationaryTop;
    }

    /** None without a design life. */
    double[] lifeCovariates() {
        return lifeCovariates;
    }

    /** A model's design-life level. */
    double level(TrendModel model) {
        return new Exposure(model, lifeCovariates).level(settings.risk());
    }

    private TrendFit fitAt(TrendLikelihood.Surface maximum, int slopes) {
        return new TrendFit(
                likelihood.model(maximum.point()),
                likelihood.logLikelihood(maximum.height()),
                likelihood.free(slopes).length);
    }

    private static Refusal noMaximum(String advice) {
        return new Refusal("The likelihood has no maximum for this record: it keeps rising as the spread shrinks"
                + " around floods that are tied, or that lie exactly on a line. " + advice);
    }
}
