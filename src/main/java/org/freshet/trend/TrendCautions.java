package org.freshet.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.distribution.Distribution;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.Observation;

/** What to know before trusting a changing curve. */
final class TrendCautions {
    /** A flood this many times the record's range above its smallest one is no longer credible. */
    private static final double ABSURD = 10;

    private final TrendResult result;
    private final TrendSettings settings;
    private final Timeline timeline;
    private final List<Warning> warnings = new ArrayList<>();

    private TrendCautions(TrendResult result) {
        this.result = result;
        settings = result.settings();
        timeline = result.timeline();
    }

    static List<Warning> of(TrendResult result) {
        TrendCautions cautions = new TrendCautions(result);
        cautions.ofReach();
        cautions.ofShape();
        cautions.ofFloods();
        cautions.ofStep();
        cautions.ofYearsUnused();
        return List.copyOf(cautions.warnings);
    }

    private void ofReach() {
        double[] known = timeline.covariates();
        double least = StatUtils.min(known);
        double most = StatUtils.max(known);
        DoublePredicate beyond = value -> value < least || value > most;
        List<String> carried = new ArrayList<>();
        if (beyond.test(result.stated().covariate())) {
            carried.add("the floods " + result.stated().inWords());
        }
        DesignLife life = settings.life();
        if (life != null && Arrays.stream(result.lifeCovariates()).anyMatch(beyond)) {
            carried.add("the design life " + life.inWords());
        }
        if (carried.isEmpty()) {
            return;
        }
        String range = result.covariate() instanceof Covariate.Measured measured
                ? measured.name() + " from " + Numbers.flow(least) + " to " + Numbers.flow(most)
                : (int) least + "–" + (int) most;
        warnings.add(new Warning(
                "beyond-record",
                "The trend is carried beyond the record (" + range + ") for " + String.join(" and ", carried)
                        + ". Models that fit the record equally well can differ fivefold there; compare "
                        + (settings.held() ? "several." : "several, and the river held as in its last year."),
                true,
                settings.held() ? List.of() : List.of(Timeline.HOLD)));
    }

    private void ofShape() {
        TrendFamily family = result.likelihood().family();
        boolean changing = Math.abs(result.fit().model().shape()) == family.shapeLimit;
        double shape = (changing ? result.fit() : result.stationary()).model().shape();
        if (family.hasShape() && Math.abs(shape) == family.shapeLimit) {
            warnings.add(new Warning(
                    "shape-at-limit",
                    "The " + (family.logs ? "skew" : "shape") + " of the " + (changing ? "changing" : "stationary")
                            + " curve ended at its limit, " + Numbers.flow(shape) + ", so the record does not settle"
                            + " the tail and the rare floods are unreliable. Compare "
                            + (family.logs ? "the lognormal." : "Gumbel."),
                    true));
        }
    }

    private void ofFloods() {
        DoubleSummaryStatistics flows =
                timeline.floods().stream().mapToDouble(Observation::value).summaryStatistics();
        if (flows.getMin() == 0) {
            warnings.add(new Warning(
                    "zeros-fitted",
                    "Years without flow are fitted as if they were floods of zero, which can distort both the changing"
                            + " and the stationary curve.",
                    true));
        }
        Distribution curve = result.curve();
        double shortest = Collections.min(settings.returnPeriods());
        double smallest = curve.upperQuantile(1 / shortest);
        if (smallest < 0 && flows.getMin() >= 0) {
            warnings.add(new Warning(
                    "negative-quantile",
                    named(shortest) + " is negative, " + Numbers.flow(smallest) + ". A straight fall cannot go on;"
                            + " a distribution of the logs stays above zero.",
                    true));
        }
        double longest = Collections.max(settings.returnPeriods());
        ofProportion(named(longest), curve.upperQuantile(1 / longest), flows);
        DesignLife life = settings.life();
        if (life != null) {
            ofProportion(
                    "The level for " + life.inWords(), result.level(result.fit().model()), flows);
        }
    }

    private void ofProportion(String name, double flow, DoubleSummaryStatistics flows) {
        if (flow > flows.getMin() + ABSURD * (flows.getMax() - flows.getMin())) {
            warnings.add(new Warning(
                    "absurd-extrapolation",
                    name + " is " + Numbers.flow(flow) + ", out of all proportion to the largest flood on record, "
                            + Numbers.flow(flows.getMax()) + ". Compare other models before using it.",
                    true));
        }
    }

    private void ofStep() {
        if (!(result.covariate() instanceof Covariate.Step step)) {
            return;
        }
        if (settings.covariate() instanceof Covariate.Shift) {
            warnings.add(new Warning(
                    "step-from-record",
                    "The record itself chose " + step.year() + " for the step. The shuffle test allows for that, but"
                            + " the band, the χ² test and the AIC take the year as known. Look for a cause."));
        } else if (Arrays.equals(
                timeline.covariates(),
                StepSearch.covariate(timeline.values(result.likelihood().family())))) {
            warnings.add(new Warning(
                            "step-matches-record",
                            step.year()
                                    + " is just where the record shifts most. If that is why it was chosen, the test"
                                    + " overstates the evidence: let the record choose the year instead.")
                    .mendedBy(new Remedy("Let the record choose", Setting.COVARIATE, "shift")));
        }
    }

    private void ofYearsUnused() {
        List<Integer> dropped = timeline.dropped();
        if (!dropped.isEmpty()) {
            warnings.add(new Warning(
                    "covariate-missing",
                    "The covariate has no value for " + Numbers.count(dropped.size(), "year") + " of the record ("
                            + (dropped.size() == 1 ? "" : "the first is ") + dropped.get(0)
                            + "). Both the changing and the stationary curve do without those floods."));
        }
        if (result.series().observations().stream().anyMatch(Observation::historic)) {
            warnings.add(new Warning(
                    "historic-ignored", "Historic floods are left out of both the changing and the stationary curve."));
        }
    }

    private String named(double returnPeriod) {
        return "The " + Numbers.flow(returnPeriod) + "-year flood "
                + result.stated().inWords();
    }
}
