package org.freshet.trend;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.freshet.estimate.Band;
import org.freshet.message.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The confidence limits of a changing curve: the middle of the answers of models drawn in proportion to their
 * likelihood, widened if need be to hold the fitted one. They take the years as independent and the model as right.
 */
public final class TrendBand implements Band {
    private final TrendResult result;
    private final TrendModel fitted;
    private final List<TrendModel> models;
    private final Band.@Nullable Limits designLife;

    TrendBand(TrendResult result, TrendLikelihood.Surface top, int slopes, Progress progress) {
        this.result = result;
        fitted = result.likelihood().model(top.point());
        double walking = result.settings().life() == null ? 1 : 0.5;
        models = LikelihoodWalk.draw(
                result.likelihood(), top, slopes, result.settings().seed(), done -> progress.report(walking * done));
        designLife = walking == 1 ? null : levels(done -> progress.report(walking + (1 - walking) * done));
    }

    @Override
    public String method() {
        return "likelihood";
    }

    @Override
    public double confidence() {
        return result.settings().confidence();
    }

    /** Of the stated year's flood. */
    @Override
    public Band.Limits limits(double probability) {
        return along(DoubleStream.of(result.stated().covariate()), probability).get(0);
    }

    /** Of the flood of each of these years; NaN where the covariate is not known. Ask for all of them at once. */
    public List<Band.Limits> limitsIn(List<Integer> years, double probability) {
        return along(years.stream().mapToDouble(result::covariateIn), probability);
    }

    /** Of the design-life level; empty if the settings have no design life. */
    public Optional<Band.Limits> designLife() {
        return Optional.ofNullable(designLife);
    }

    List<TrendModel> models() {
        return models;
    }

    /** A model's deviate is the costly part, and is the same in every year. */
    private List<Band.Limits> along(DoubleStream covariates, double probability) {
        double[] deviates = models.stream()
                .mapToDouble(model -> model.standard().upperQuantile(probability))
                .toArray();
        double deviate = fitted.standard().upperQuantile(probability);
        return covariates
                .mapToObj(covariate -> {
                    double[] flows = new double[deviates.length];
                    Arrays.setAll(flows, i -> models.get(i).flow(deviates[i], covariate));
                    return middle(flows, fitted.flow(deviate, covariate));
                })
                .toList();
    }

    private Band.Limits levels(Progress progress) {
        double[] levels = new double[models.size()];
        for (int i = 0; i < levels.length; i++) {
            Progress.stopIfCancelled();
            levels[i] = result.level(models.get(i));
            if ((i + 1) % 50 == 0) {
                progress.report((i + 1.0) / levels.length);
            }
        }
        return middle(levels, result.level(fitted));
    }

    /** By rank, without interpolating, because far from the record some models' floods are infinite. */
    private Band.Limits middle(double[] flows, double fittedFlow) {
        Arrays.sort(flows);
        int outside = (int) Math.max(0, Math.round((flows.length + 1) * (1 - confidence()) / 2) - 1);
        return new Band.Limits(
                Math.min(fittedFlow, flows[outside]), Math.max(fittedFlow, flows[flows.length - 1 - outside]));
    }
}
