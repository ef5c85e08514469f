package org.freshet.analysis;

import java.util.List;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/**
 * How a method did in an experiment. The figures are over the records that it could fit.
 *
 * @param failed the records that it could not
 * @param band the kind of band that was tried: calibrated, classic, bootstrap or none
 */
public record ExperimentResult(Experiment experiment, int failed, String band, List<Row> rows, List<Warning> warnings) {
    public ExperimentResult {
        rows = List.copyOf(rows);
        warnings = List.copyOf(warnings);
    }

    /**
     * The estimates of one flow. The shares are NaN where there is no band.
     *
     * @param rmse the root of their mean square error
     * @param below the share of records in which the true flow lay below the band
     * @param above the share in which it lay above
     */
    public record Row(double returnPeriod, double trueValue, double mean, double rmse, double below, double above) {
        public double bias() {
            return mean - trueValue;
        }

        public double coverage() {
            return 1 - below - above;
        }

        /** The share of misses that would mislead a design: a flood above the band, or a low flow below it. */
        public double unsafe(Extreme extreme) {
            return extreme == Extreme.FLOOD ? above : below;
        }
    }

    /** What was tried, and how to read the misses. */
    public String summary() {
        Method method = experiment.settings().method();
        boolean flood = experiment.extreme() == Extreme.FLOOD;
        String tried = Numbers.count(experiment.samples(), "made-up record") + " of " + experiment.years()
                + (flood ? " floods" : " low flows") + " from "
                + experiment.truth().description() + ". Method: "
                + method.family().title() + ", " + method.estimator().title()
                + (method.takes(MethodInput.PRIOR)
                        ? ", prior " + experiment.settings().shapePrior().text()
                        : "") + ".";
        if (band.equals(BandKind.NONE.id())) {
            return tried;
        }
        double confidence = experiment.settings().confidence();
        double tail = (1 - confidence) / 2;
        double noise = 2 * Math.sqrt(tail * (1 - tail) / (experiment.samples() - failed));
        return tried + " The " + band + " " + Numbers.percent(confidence) + " band should miss "
                + Numbers.percent(tail) + " of the time on each side, give or take "
                + Numbers.significant(100 * noise, 2) + " points by chance. The unsafe miss is a truth "
                + (flood ? "above" : "below") + " the band.";
    }
}
