package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Antilog;
import org.freshet.distribution.Distribution;
import org.freshet.series.Extreme;

/** Another model, applied to the base-10 logs of the flows. */
record LogModel(SampleModel ofLogs) implements SampleModel {
    @Override
    public List<Estimator> estimators() {
        return ofLogs.estimators();
    }

    @Override
    public List<String> parameters() {
        return ofLogs.parameters();
    }

    @Override
    public String formula() {
        return ofLogs.formula() + "; x is the base-10 log of the flow";
    }

    @Override
    public boolean positive() {
        return true;
    }

    @Override
    public boolean takesLogs(Estimator estimator) {
        return true;
    }

    @Override
    public boolean takesSkew() {
        return ofLogs.takesSkew();
    }

    @Override
    public boolean hasClassicBand(Estimator estimator) {
        return ofLogs.hasClassicBand(estimator);
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        return new Antilog(ofLogs.distribution(parameters, extreme));
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        Pivot.ByStatistic logs = (Pivot.ByStatistic) ofLogs.pivot(method, extreme);
        return new Pivot.ByStatistic(Axis.LOG10, logs.shapes(), logs.statistic());
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        Estimate logs = ofLogs.fit(Axis.LOG10.sample(sorted), method, extreme);
        return new Estimate(new Antilog(logs.distribution()), logs.parameters(), logs.warnings());
    }
}
