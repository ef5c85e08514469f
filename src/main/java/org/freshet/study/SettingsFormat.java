package org.freshet.study;

import static org.freshet.study.Node.exact;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.freshet.analysis.CompareSettings;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedSettings;
import org.freshet.analysis.RunSettings;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.bulletin17c.SkewWeighting;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.export.Json;
import org.freshet.export.Json.Fields;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.EyeLine.Handle;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.graphical.Ruling;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;

/** The settings in a study file. The writing of each part is followed by its reading. */
final class SettingsFormat {
    private static final Map<String, SkewChoice> SKEWS = Map.of("station", SkewChoice.STATION);
    private static final Map<String, BoundChoice> BOUNDS =
            Map.of("usual", BoundChoice.USUAL, "fit", BoundChoice.ESTIMATED);
    private static final Map<String, LowOutlierRule> LOW_OUTLIERS =
            Map.of("mgbt", LowOutlierRule.MULTIPLE_GRUBBS_BECK, "none", LowOutlierRule.NONE);

    private SettingsFormat() {}

    static Fields json(FitSettings fit) {
        EyeLine line = fit.eyeLine();
        return json(fit.method())
                .put("return_periods", fit.returnPeriods())
                .put("flows", fit.flows().stream().map(Node::exact).toList())
                .put("band", fit.band())
                .put("confidence", fit.confidence())
                .put("positions", fit.positions())
                .put("paper", fit.paper())
                .put("expected_probability", fit.expectedProbability())
                .put("low_outliers", json(fit.lowOutliers()))
                .put("skew_weighting", fit.skewWeighting())
                .put("design_life", fit.designLife())
                .put("eye_line", line == null ? null : json(line))
                .put("classes", fit.classes())
                .put("durations", fit.durations())
                .put("title", fit.title())
                .put("seed", fit.seed());
    }

    static FitSettings fit(Node node) {
        return new FitSettings(
                method(node),
                node.get("return_periods").list(Node::number),
                node.get("flows").list(Node::number),
                node.get("band").orNull(band -> band.named(BandKind.values())),
                node.get("confidence").number(),
                node.get("positions").named(PlottingPosition.values()),
                node.get("paper").orNull(paper -> paper.named(Paper.values())),
                node.get("expected_probability").truth(),
                choice(node.get("low_outliers"), LOW_OUTLIERS, LowOutlierRule.Fixed::new),
                node.get("skew_weighting").named(SkewWeighting.values()),
                node.get("design_life").whole(),
                node.get("eye_line").objectOrNull(SettingsFormat::eyeLine),
                node.get("classes").whole(),
                node.get("durations").list(Node::whole),
                node.get("title").text(),
                node.get("seed").longWhole());
    }

    static Fields json(MixedSettings mixed) {
        return Json.object()
                .put("bound", exact(mixed.bound()))
                .put("break_flow", exact(mixed.breakFlow()))
                .put("causes", mixed.causes(), SeriesFormat::json);
    }

    static MixedSettings mixed(Node node) {
        return new MixedSettings(
                node.get("bound").orNull(Node::number),
                node.get("break_flow").orNull(Node::number),
                node.get("causes").objects(SeriesFormat::series));
    }

    static Fields json(CompareSettings compare) {
        return Json.object()
                .put("drawn", compare.drawn(), SettingsFormat::json)
                .put("design_period", exact(compare.designPeriod()));
    }

    static CompareSettings compare(Node node) {
        return new CompareSettings(
                node.get("drawn").objects(SettingsFormat::method),
                node.get("design_period").number());
    }

    static Fields json(RunSettings runs) {
        return Json.object()
                .put("q", exact(runs.q()))
                .put("threshold", exact(runs.threshold()))
                .put("rho", exact(runs.rho()))
                .put("skew", exact(runs.skew()))
                .put("samples", runs.samples());
    }

    static RunSettings runs(Node node) {
        return new RunSettings(
                node.get("q").number(),
                node.get("threshold").orNull(Node::number),
                node.get("rho").orNull(Node::number),
                node.get("skew").orNull(Node::number),
                node.get("samples").whole());
    }

    private static Fields json(Method method) {
        Fields json = Json.object().put("distribution", method.family()).put("estimator", method.estimator());
        if (method.skew() instanceof SkewChoice.Weighted weighted) {
            json.put("regional_skew", exact(weighted.regionalSkew()))
                    .put("regional_skew_mse", exact(weighted.meanSquareError()));
        } else if (method.skew() instanceof SkewChoice.Fixed fixed) {
            json.put("skew", exact(fixed.skew()));
        } else {
            json.put("skew", word(SKEWS, method.skew()));
        }
        BoundChoice bound = method.bound();
        return json.put("bound", bound instanceof BoundChoice.Fixed fixed ? exact(fixed.bound()) : word(BOUNDS, bound));
    }

    private static Method method(Node node) {
        Double regional = node.optional("regional_skew").orNull(Node::number);
        return new Method(
                node.get("distribution").named(Family.values()),
                node.get("estimator").named(Estimator.values()),
                regional == null
                        ? choice(node.get("skew"), SKEWS, SkewChoice.Fixed::new)
                        : new SkewChoice.Weighted(
                                regional, node.get("regional_skew_mse").number()),
                choice(node.get("bound"), BOUNDS, BoundChoice.Fixed::new));
    }

    private static @Nullable Object json(LowOutlierRule rule) {
        return rule instanceof LowOutlierRule.Fixed fixed ? exact(fixed.threshold()) : word(LOW_OUTLIERS, rule);
    }

    private static <T> String word(Map<String, T> words, T choice) {
        return words.keySet().stream()
                .filter(word -> choice.equals(words.get(word)))
                .findAny()
                .orElseThrow();
    }

    /** A setting that is either one of a few words or a number. */
    private static <T> T choice(Node node, Map<String, T> words, DoubleFunction<T> fixed) {
        T named = node.isText() ? words.get(node.text()) : null;
        return named != null ? named : fixed.apply(node.number());
    }

    private static Fields json(EyeLine line) {
        return Json.object()
                .put("paper", line.ruling().paper())
                .put("extreme", line.ruling().extreme())
                .put("bound", exact(line.ruling().bound()))
                .put("first", json(line.first()))
                .put("second", json(line.second()));
    }

    private static EyeLine eyeLine(Node node) {
        return new EyeLine(
                new Ruling(
                        node.get("paper").named(Paper.values()),
                        node.get("extreme").named(Extreme.values()),
                        node.get("bound").number()),
                node.get("first").object(SettingsFormat::handle),
                node.get("second").object(SettingsFormat::handle));
    }

    private static Fields json(Handle handle) {
        return Json.object().put("probability", exact(handle.probability())).put("flow", exact(handle.flow()));
    }

    private static Handle handle(Node node) {
        return new Handle(node.get("probability").number(), node.get("flow").number());
    }
}
