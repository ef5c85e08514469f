package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.freshet.bayes.ShapePrior;
import org.freshet.estimate.Cautions;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/** What a table of results would hide: parts of the record that it ignores, and figures that mislead. */
final class FitCautions {
    private static final double DESIGN_PERIOD = 100;

    private FitCautions() {}

    static List<Warning> of(AnnualSeries series, Method method, List<Quantile> quantiles, List<FlowRarity> flows) {
        List<Warning> warnings = new ArrayList<>();
        warn(warnings, "values-left-out", "Left out of the fit: ", setAside(series), ".");
        List<String> history = history(series);
        if (!history.isEmpty() && !method.takes(MethodInput.HISTORY) && series.extreme() == Extreme.FLOOD) {
            String ignored = "This fit ignores the record's history: " + SeriesWarnings.listed(history);
            warnings.add(new Warning("history-not-used", ignored + ". Bulletin 17C and Bayesian fits use it.")
                    .mendedBy(new Remedy("Fit by Bulletin 17C", Setting.ESTIMATOR, Estimator.EMA.id())));
        }
        warn(
                warnings,
                "limit-at-curve",
                "The band had to be stretched to reach the curve at T = ",
                quantiles.stream()
                        .filter(FitCautions::liesOnOneLimit)
                        .map(quantile -> Numbers.exact(quantile.returnPeriod()))
                        .toList(),
                ". That limit is no margin of safety: the method suits this record poorly, so compare others.");
        warn(
                warnings,
                "flow-beyond-curve",
                "The fitted curve never reaches ",
                flows.stream()
                        .filter(flow -> flow.probability() == 0)
                        .map(flow -> Digits.of(series.values()).text(flow.value()))
                        .toList(),
                ", so it gives no return period. That is a limit of the model, and no proof that the river cannot.");
        return warnings;
    }

    /** An upper limit can be right and still of no use. */
    static List<Warning> ofBand(AnnualSeries series, FitSettings settings, List<Quantile> quantiles) {
        double[] values = series.values();
        Digits digits = Digits.of(values);
        return quantiles.stream()
                .filter(each -> series.extreme() == Extreme.FLOOD && !Double.isNaN(each.upper()))
                .filter(each -> Cautions.outOfProportion(each.upper(), values))
                .min(Comparator.comparingDouble(Quantile::returnPeriod))
                .map(each -> new Warning(
                        "band-uninformative",
                        "From T = " + Numbers.flow(each.returnPeriod()) + " the upper limit ("
                                + digits.briefly().text(each.upper())
                                + ") is out of all proportion to the largest on record, "
                                + digits.text(Arrays.stream(values).max().orElseThrow())
                                + ", and of no use for design. The record is too short to fix this curve's tail.",
                        each.returnPeriod() <= DESIGN_PERIOD,
                        steadier(series, settings)))
                .stream()
                .toList();
    }

    static List<Warning> rejection(FitResult result, Goodness goodness) {
        if (!(goodness.pValue() < ComparedFit.LEVEL)) {
            return List.of();
        }
        List<Remedy> remedies = new ArrayList<>(steadier(result.series(), result.settings()));
        remedies.add(new Remedy("Compare the fits", Setting.ANALYSIS, "compare"));
        String p = Numbers.significant(goodness.pValue(), 2);
        return List.of(new Warning(
                "fit-rejected",
                "The record rejects this fit (Anderson-Darling test, p = " + p
                        + "). Its curve and its band may both mislead, so try others.",
                true,
                remedies));
    }

    private static List<Remedy> steadier(AnnualSeries series, FitSettings settings) {
        boolean already = settings.method().takes(MethodInput.PRIOR)
                && !settings.shapePrior().equals(ShapePrior.FLAT);
        return series.extreme() == Extreme.FLOOD && !already
                ? List.of(new Remedy("Use the recommended practice", Setting.PRACTICE, "recommended"))
                : List.of();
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
        return Numbers.flow(observation.value()) + (observation.year() == null ? "" : " in " + observation.year());
    }

    private static void warn(List<Warning> warnings, String code, String before, List<String> items, String after) {
        if (!items.isEmpty()) {
            warnings.add(new Warning(code, before + SeriesWarnings.listed(items) + after));
        }
    }
}
