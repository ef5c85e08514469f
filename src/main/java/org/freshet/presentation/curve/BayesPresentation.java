package org.freshet.presentation.curve;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.freshet.analysis.BayesFit;
import org.freshet.analysis.FitResult;
import org.freshet.bayes.Precision;
import org.freshet.bayes.ShapeDensity;
import org.freshet.chart.Chart;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Pen;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.MethodInput;
import org.freshet.export.Json;
import org.freshet.message.Digits;
import org.freshet.paper.Captions;
import org.freshet.series.Extreme;
import org.freshet.series.Unit;

/** What a Bayesian fit adds to the words, the JSON and the figures of a frequency curve. */
public record BayesPresentation(FitResult result, BayesFit bayes) {
    private static final double DESIGN = 0.01;

    /** Empty unless the fit is Bayesian. */
    public static Optional<BayesPresentation> of(FitResult result) {
        return Optional.ofNullable(result.details().bayes()).map(bayes -> new BayesPresentation(result, bayes));
    }

    /** What the two curves mean, and how much the prior matters. The second sentence needs a second fit. */
    List<String> remarks() {
        String event = result.series().kind().event(Extreme.FLOOD);
        String meaning = "The median is the best estimate of each " + event + "; the predictive one also allows for how"
                + " unsure that is, and "
                + (bayes.informed() || !result.settings().method().takes(MethodInput.PRIOR)
                        ? "is the one to design for."
                        : "with a flat prior and a short record can be very large.");
        double flat = bayes.informed() ? bayes.underFlatPrior(DESIGN) : Double.NaN;
        return Double.isNaN(flat)
                ? List.of(meaning)
                : List.of(
                        meaning,
                        bayes.prior() + ". With it the median 100-year " + event + " is "
                                + amount(result.fit().flow(DESIGN)) + "; with a flat prior, " + amount(flat) + ".");
    }

    /** The fields of the whole fit. */
    Json.Fields json() {
        Json.Fields limits = Json.object();
        bayes.parameters()
                .forEach((name, credible) -> limits.put(
                        name, Json.object().put("lower", credible.lower()).put("upper", credible.upper())));
        Precision precision = bayes.precision();
        return Json.object()
                .put("parameter_limits", limits)
                .put("shape_prior", result.settings().shapePrior().text())
                .put("prior", bayes.prior())
                .put(
                        "posterior",
                        Json.object()
                                .put("draws", precision.draws())
                                .put("effective_draws", precision.effectiveDraws())
                                .put("error", precision.error()));
    }

    /** Gives the fields that each quantile gains, from its probability. */
    DoubleFunction<Json.Fields> quantileJson() {
        Distribution mode = bayes.mode();
        Distribution means = bayes.meanParameters();
        return probability -> Json.object()
                .put("mode", mode.upperQuantile(probability))
                .put("mean_parameters", means.upperQuantile(probability))
                .put("expected_aep", bayes.expectedProbability(means.upperQuantile(probability)))
                .put("predictive", bayes.predictive(probability))
                .put("flat_prior", bayes.underFlatPrior(probability));
    }

    /** The prior and the posterior of the shape; empty if the distribution has no one shape. */
    public Optional<Figure> shapeFigure() {
        List<ShapeDensity> densities = bayes.shapeDensities();
        if (densities.isEmpty()) {
            return Optional.empty();
        }
        double[] shapes = densities.stream().mapToDouble(ShapeDensity::shape).toArray();
        double[] posterior =
                densities.stream().mapToDouble(ShapeDensity::posterior).toArray();
        String axis = result.settings().method().takes(MethodInput.SKEW)
                ? "Skew of the logs"
                : "Shape k (a negative one is a heavy tail)";
        Chart chart = XyChart.of(
                        ChartAxis.linear(axis),
                        ChartAxis.linear("Probability density").covering(0))
                .area("", shapes, new double[shapes.length], posterior, Pen.BLUE)
                .line("Posterior: with the record", shapes, posterior, Pen.BLUE)
                .line(
                        "Prior: without it",
                        shapes,
                        densities.stream().mapToDouble(ShapeDensity::prior).toArray(),
                        Pen.AMBER.dashed())
                .build();
        return Optional.of(
                Figure.of(Captions.title(result.series(), result.settings().title()), chart)
                        .withSubtitle(result.title() + " · " + bayes.prior()));
    }

    private String amount(double flow) {
        return Unit.amount(
                Digits.of(result.series().values()).briefly().text(flow),
                result.series().unit());
    }
}
