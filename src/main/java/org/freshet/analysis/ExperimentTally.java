package org.freshet.analysis;

import java.util.ArrayList;
import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Estimator;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;

/** The running sums of an experiment. */
final class ExperimentTally {
    private final Experiment experiment;
    private final List<Errors> errors;
    private int fitted;
    private int banded;
    private int failed;
    private String firstFailure = "";
    private String band = BandKind.NONE.id();

    ExperimentTally(Experiment experiment, Distribution flows) {
        this.experiment = experiment;
        boolean flood = experiment.extreme() == Extreme.FLOOD;
        errors = experiment.settings().returnPeriods().stream()
                .map(period -> new Errors(period, flood ? flows.upperQuantile(1 / period) : flows.quantile(1 / period)))
                .toList();
    }

    void add(List<Quantile> quantiles, @Nullable String bandMethod) {
        fitted++;
        if (bandMethod != null) {
            banded++;
            band = bandMethod;
        }
        for (int i = 0; i < errors.size(); i++) {
            errors.get(i).add(quantiles.get(i));
        }
    }

    void fail(String reason) {
        firstFailure = failed++ == 0 ? reason : firstFailure;
    }

    ExperimentResult result() {
        if (fitted == 0) {
            throw new Refusal("None of the records could be fitted. The first: " + firstFailure);
        }
        List<Warning> warnings = new ArrayList<>();
        if (failed > 0) {
            warnings.add(new Warning(
                    "fits-failed",
                    Numbers.count(failed, "record") + " (" + Numbers.percent((double) failed / experiment.samples())
                            + ") could not be fitted, and the figures are for the rest. The first: " + firstFailure,
                    true));
        }
        String asked = experiment.settings().bandOrUsual().id();
        boolean credible = experiment.settings().method().estimator() == Estimator.BAYES;
        if (banded < fitted && !asked.equals(BandKind.NONE.id())) {
            warnings.add(new Warning(
                    "bands-failed",
                    Numbers.count(fitted - banded, "fit") + " had no band, and the misses are shares of the rest."));
        }
        if (banded > 0 && !band.equals(asked) && !credible) {
            warnings.add(new Warning(
                    "other-band", "This method has no " + asked + " band, so its " + band + " one was tried."));
        }
        return new ExperimentResult(
                experiment, failed, band, errors.stream().map(Errors::row).toList(), warnings);
    }

    /** Those of one return period. */
    private final class Errors {
        private final double returnPeriod;
        private final double trueValue;
        private double sum;
        private double squares;
        private double below;
        private double above;

        Errors(double returnPeriod, double trueValue) {
            this.returnPeriod = returnPeriod;
            this.trueValue = trueValue;
        }

        void add(Quantile estimate) {
            double error = estimate.value() - trueValue;
            sum += error;
            squares += error * error;
            below += trueValue < estimate.lower() ? 1 : 0;
            above += trueValue > estimate.upper() ? 1 : 0;
        }

        ExperimentResult.Row row() {
            return new ExperimentResult.Row(
                    returnPeriod,
                    trueValue,
                    trueValue + sum / fitted,
                    Math.sqrt(squares / fitted),
                    below / banded,
                    above / banded);
        }
    }
}
