package org.freshet.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.mixed.SeasonSplit;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/** The causes' combined curve in the place of a study's one distribution. */
public final class MixedDesign {
    private static final Remedy BACK = new Remedy("Go to Mixed populations", Setting.ANALYSIS, "mixed");
    private static final String BAND =
            "Plausible curves of each cause are paired at random and multiplied, and the limits are"
                    + " percentiles of the floods of those products.";

    private MixedDesign() {}

    /** The combined curve with its band and its table, and beside it each cause and the record as one population. */
    public static FitResult of(AnnualSeries series, MixedSettings mixed, FitSettings settings) {
        MixedCauses causes;
        try {
            causes = MixedCauses.of(series, mixed, settings);
        } catch (Refusal refusal) {
            throw new Refusal(
                    "The design curve combines the causes of floods, which failed. " + refusal.getMessage(), BACK);
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (int i = 0; i < causes.causes().size(); i++) {
            int number = i + 1;
            causes.causes().get(i).parameters().forEach((name, value) -> parameters.put(name + number, value));
        }
        Fit fit = new Fit(
                causes.method(),
                Extreme.FLOOD,
                MixedCauses.curve(causes.causes()),
                parameters,
                warnings(series, causes, settings),
                series.kind());
        List<Companion> companions = Stream.concat(
                        causes.causes().stream().map(MixedCauses.Fitted::companion), Stream.ofNullable(causes.single()))
                .toList();
        Curve curve = new Curve(
                fit,
                causes.band(),
                points(series, mixed, settings.positions()),
                companions,
                remarks(causes),
                new FitDetails(false, 0, Double.NaN, causes.band() == null ? "" : BAND, title(mixed, causes)));
        return FrequencyAnalysis.tabulated(
                series,
                settings.with(draft -> {
                    draft.method = causes.method();
                    draft.expectedProbability = false;
                    draft.durations = List.of();
                }),
                curve);
    }

    /** The causes without their band, if the study or the record's labels name any. */
    public static Optional<MixedCauses> causes(AnnualSeries series, MixedSettings mixed, FitSettings settings) {
        return series.extreme() == Extreme.FLOOD && MixedAnalysis.hasCauses(series, mixed)
                ? Optional.of(MixedCauses.of(series, mixed, settings.with(draft -> draft.band = BandKind.NONE)))
                : Optional.empty();
    }

    /** Such as "Seasons combined (Gumbel)". */
    public static String title(MixedSettings mixed, MixedCauses causes) {
        return (mixed.combinesCauses() || mixed.seasons().isEmpty() ? "Causes" : "Seasons") + " combined ("
                + causes.method().family().title() + ")";
    }

    /** The record's points, each labelled with the cause that it was fitted under. */
    public static List<PlottedPoint> points(AnnualSeries series, MixedSettings mixed, PlottingPosition positions) {
        if (mixed.combinesCauses() || mixed.seasons().isEmpty()) {
            return PlottedPoint.of(series, positions);
        }
        SeasonSplit split = new SeasonSplit(mixed.seasons());
        List<Observation> labelled = series.observations().stream()
                .map(flood -> flood.withLabel(split.nameOf(flood.date())))
                .toList();
        return PlottedPoint.of(series.withObservations(labelled), positions);
    }

    private static List<Warning> warnings(AnnualSeries series, MixedCauses causes, FitSettings settings) {
        String names = causes.causes().stream().map(MixedCauses.Fitted::name).collect(Collectors.joining(" and "));
        List<Warning> warnings = new ArrayList<>(List.of(new Warning(
                        "causes-combined",
                        "The design curve combines separate fits for " + names
                                + ". The distribution chosen is that of each, and not of the whole record.")
                .mendedBy(BACK)));
        warnings.addAll(causes.warnings());
        boolean history = !series.periods().isEmpty()
                || series.observations().stream().anyMatch(each -> each.historic() && each.exclusion() == null);
        // Any other method gets this warning as every curve does.
        if (history && causes.method().takes(MethodInput.HISTORY)) {
            warnings.add(new Warning(
                    "history-not-used",
                    "The combined curve ignores the record's history, since the causes of its quiet years are unknown.",
                    true));
        }
        Method chosen = settings.method();
        boolean outliers = chosen.takes(MethodInput.LOW_OUTLIERS)
                && !settings.lowOutliers().equals(LowOutlierRule.NONE);
        if (outliers || !chosen.equals(Method.of(causes.method().family(), chosen.estimator()))) {
            warnings.add(new Warning(
                    "method-not-carried",
                    "Each cause is fitted as " + causes.method().title()
                            + ". The method chosen, with any skew, bound or low outliers, cannot apply to a cause."));
        }
        if (settings.expectedProbability() || !settings.durations().isEmpty()) {
            warnings.add(new Warning(
                    "not-for-combined", "A combined curve has no expected probabilities or other durations."));
        }
        return warnings;
    }

    private static List<String> remarks(MixedCauses causes) {
        List<MixedCauses.Fitted> each = causes.causes();
        String counts = IntStream.range(0, each.size())
                .mapToObj(i -> (i + 1) + " is " + each.get(i).name() + ", with "
                        + Numbers.count(each.get(i).floods(), "flood"))
                .collect(Collectors.joining("; "));
        return List.of(
                "This curve is the product F = F₁·F₂·… of one curve for each cause, which takes them to be"
                        + " independent: "
                        + counts + ".",
                "Each is fitted as " + causes.method().title()
                        + (causes.censored()
                                ? ", whatever estimator is chosen: in a year whose peak had another cause,"
                                        + " it is known only to have been smaller."
                                : " to its own annual series.")
                        + (causes.method().estimator() == Estimator.BAYES
                                ? " The parameters are posterior medians, which describe the curves but do"
                                        + " not give them exactly."
                                : "")
                        + (causes.prior().isEmpty() ? "" : " " + causes.prior() + "."));
    }
}
