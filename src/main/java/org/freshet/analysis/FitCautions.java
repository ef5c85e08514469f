package org.freshet.analysis;

import java.util.ArrayList;
import java.util.List;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.message.Figures;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/** What a table of results would hide: parts of the record that it ignores, and figures that mislead. */
final class FitCautions {
    private FitCautions() {}

    static List<Warning> of(AnnualSeries series, Method method, List<Quantile> quantiles, List<FlowRarity> flows) {
        List<Warning> warnings = new ArrayList<>();
        warn(warnings, "values-left-out", "Left out of the fit: ", setAside(series), ".");
        List<String> history = history(series);
        if (!history.isEmpty() && !method.takes(MethodInput.HISTORY) && series.extreme() == Extreme.FLOOD) {
            String ignored = "This fit ignores the record's history: " + SeriesWarnings.listed(history);
            warnings.add(new Warning("history-not-used", ignored + ". Bulletin 17C uses it.")
                    .mendedBy(new Remedy("Fit by Bulletin 17C", Setting.ESTIMATOR, Estimator.EMA.id())));
        }
        warn(
                warnings,
                "limit-at-curve",
                "The band had to be stretched to reach the curve at T = ",
                quantiles.stream()
                        .filter(FitCautions::liesOnOneLimit)
                        .map(quantile -> Figures.exact(quantile.returnPeriod()))
                        .toList(),
                ". That limit is no margin of safety: the method suits this record poorly, so compare others.");
        warn(
                warnings,
                "flow-beyond-curve",
                "The fitted curve never reaches ",
                flows.stream()
                        .filter(flow -> flow.probability() == 0)
                        .map(flow -> Figures.flow(flow.value()))
                        .toList(),
                ", so it gives no return period. That is a limit of the model, and no proof that the river cannot.");
        return warnings;
    }

    /** Values that the reader, not the user, left out. */
    private static List<String> setAside(AnnualSeries series) {
        return series.observations().stream()
                .filter(each -> each.exclusion() != null && !Observation.EXCLUDED_BY_USER.equals(each.exclusion()))
                .map(each -> named(each) + " (" + each.exclusion() + ")")
                .toList();
    }

    private static List<String> history(AnnualSeries series) {
        List<String> floods = series.observations().stream()
                .filter(each -> each.historic() && each.exclusion() == null)
                .map(FitCautions::named)
                .toList();
        return !floods.isEmpty()
                ? floods
                : series.periods().stream()
                        .map(period -> period.firstYear() + "–" + period.lastYear())
                        .toList();
    }

    /** A flow of zero lies on its lower limit as a matter of course. */
    private static boolean liesOnOneLimit(Quantile quantile) {
        return quantile.value() > 0 && (quantile.value() == quantile.lower()) != (quantile.value() == quantile.upper());
    }

    private static String named(Observation observation) {
        return Figures.flow(observation.value()) + (observation.year() == null ? "" : " in " + observation.year());
    }

    private static void warn(List<Warning> warnings, String code, String before, List<String> items, String after) {
        if (!items.isEmpty()) {
            warnings.add(new Warning(code, before + SeriesWarnings.listed(items) + after));
        }
    }
}
