package org.freshet.presentation.curve;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.freshet.analysis.FitSettings;
import org.freshet.bayes.ShapePrior;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.bulletin17c.SkewWeighting;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.export.Json;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.graphical.Ruling;
import org.freshet.series.Extreme;
import org.freshet.settings.Form;
import org.freshet.settings.SavedValue;
import org.freshet.settings.Section;
import org.freshet.settings.UnitChange;

/** The settings of the frequency curve, as a study keeps them. */
public final class FitSection {
    private static final Form<SkewChoice> SKEW = Form.wordOr(
            Map.of("station", SkewChoice.STATION), SkewChoice.Fixed::new, skew -> ((SkewChoice.Fixed) skew).skew());
    private static final Form<BoundChoice> BOUND = Form.wordOr(
            Map.of("usual", BoundChoice.USUAL, "fit", BoundChoice.ESTIMATED),
            BoundChoice.Fixed::new,
            bound -> ((BoundChoice.Fixed) bound).bound());
    private static final Form<LowOutlierRule> LOW_OUTLIERS = Form.wordOr(
            Map.of("mgbt", LowOutlierRule.MULTIPLE_GRUBBS_BECK, "none", LowOutlierRule.NONE),
            LowOutlierRule.Fixed::new,
            rule -> ((LowOutlierRule.Fixed) rule).threshold());
    private static final Form<EyeLine> EYE_LINE =
            new Form<>(FitSection::json, node -> node.object(FitSection::eyeLine), FitSection::converted);

    public static final Form<Method> METHOD = new Form<>(FitSection::json, FitSection::method, FitSection::converted);

    public static final Section<FitSettings> SECTION = Section.of(
                    "fit", FitSettings.class, FitSettings.usual(Extreme.FLOOD))
            .with("", METHOD, FitSettings::method, set((to, value) -> to.method = value))
            .with(
                    "return_periods",
                    Form.NUMBER.list(),
                    FitSettings::returnPeriods,
                    set((to, value) -> to.returnPeriods = value))
            .with("flows", Form.FLOW.list(), FitSettings::flows, set((to, value) -> to.flows = value))
            .with(
                    "band",
                    Form.named(BandKind.values()).orNull(),
                    FitSettings::band,
                    set((to, value) -> to.band = value))
            .with("confidence", Form.NUMBER, FitSettings::confidence, set((to, value) -> to.confidence = value))
            .with(
                    "positions",
                    Form.named(PlottingPosition.values()),
                    FitSettings::positions,
                    set((to, value) -> to.positions = value))
            .with(
                    "paper",
                    Form.named(Paper.values()).orNull(),
                    FitSettings::paper,
                    set((to, value) -> to.paper = value))
            .with(
                    "expected_probability",
                    Form.SWITCH,
                    FitSettings::expectedProbability,
                    set((to, value) -> to.expectedProbability = value))
            .with(
                    "low_outliers",
                    LOW_OUTLIERS.converted(FitSection::converted),
                    FitSettings::lowOutliers,
                    set((to, value) -> to.lowOutliers = value))
            .with(
                    "skew_weighting",
                    Form.named(SkewWeighting.values()),
                    FitSettings::skewWeighting,
                    set((to, value) -> to.skewWeighting = value))
            .with("design_life", Form.WHOLE, FitSettings::designLife, set((to, value) -> to.designLife = value))
            .with("eye_line", EYE_LINE.orNull(), FitSettings::eyeLine, set((to, value) -> to.eyeLine = value))
            .with("classes", Form.WHOLE, FitSettings::classes, set((to, value) -> to.classes = value))
            .with("durations", Form.WHOLE.list(), FitSettings::durations, set((to, value) -> to.durations = value))
            .with("title", Form.TEXT, FitSettings::title, set((to, value) -> to.title = value))
            .with("seed", Form.LONG, FitSettings::seed, set((to, value) -> to.seed = value))
            .withOptional(
                    "shape_prior",
                    Form.of(ShapePrior::text, node -> ShapePrior.parse(node.text())),
                    FitSettings::shapePrior,
                    set((to, value) -> to.shapePrior = value))
            .withOptional(
                    "by_probability",
                    Form.SWITCH,
                    FitSettings::byProbability,
                    set((to, value) -> to.byProbability = value));

    private FitSection() {}

    private static <V> BiFunction<FitSettings, V, FitSettings> set(BiConsumer<FitSettings.Draft, V> change) {
        return (settings, value) -> settings.with(draft -> change.accept(draft, value));
    }

    private static Json.Fields json(Method method) {
        Json.Fields json = Json.object().put("distribution", method.family()).put("estimator", method.estimator());
        if (method.skew() instanceof SkewChoice.Weighted weighted) {
            json.put("regional_skew", SavedValue.exact(weighted.regionalSkew()))
                    .put("regional_skew_mse", SavedValue.exact(weighted.meanSquareError()));
        } else {
            json.put("skew", SKEW.json().apply(method.skew()));
        }
        return json.put("bound", BOUND.json().apply(method.bound()));
    }

    private static Method method(SavedValue node) {
        Double regional = node.optional("regional_skew").orNull(SavedValue::number);
        return new Method(
                node.get("distribution").named(Family.values()),
                node.get("estimator").named(Estimator.values()),
                regional == null
                        ? SKEW.reading().apply(node.get("skew"))
                        : new SkewChoice.Weighted(
                                regional, node.get("regional_skew_mse").number()),
                BOUND.reading().apply(node.get("bound")));
    }

    private static Method converted(Method method, UnitChange change) {
        return method.bound() instanceof BoundChoice.Fixed fixed
                ? method.withBound(new BoundChoice.Fixed(fixed.bound() * change.factor()))
                : method;
    }

    private static LowOutlierRule converted(LowOutlierRule rule, UnitChange change) {
        return rule instanceof LowOutlierRule.Fixed fixed
                ? new LowOutlierRule.Fixed(fixed.threshold() * change.factor())
                : rule;
    }

    private static EyeLine converted(EyeLine line, UnitChange change) {
        Ruling ruling = line.ruling();
        return new EyeLine(
                new Ruling(ruling.paper(), ruling.extreme(), ruling.bound() * change.factor()),
                new EyeLine.Handle(line.first().probability(), line.first().flow() * change.factor()),
                new EyeLine.Handle(line.second().probability(), line.second().flow() * change.factor()));
    }

    private static Json.Fields json(EyeLine line) {
        return Json.object()
                .put("paper", line.ruling().paper())
                .put("extreme", line.ruling().extreme())
                .put("bound", SavedValue.exact(line.ruling().bound()))
                .put("first", json(line.first()))
                .put("second", json(line.second()));
    }

    private static EyeLine eyeLine(SavedValue node) {
        return new EyeLine(
                new Ruling(
                        node.get("paper").named(Paper.values()),
                        node.get("extreme").named(Extreme.values()),
                        node.get("bound").number()),
                node.get("first").object(FitSection::handle),
                node.get("second").object(FitSection::handle));
    }

    private static Json.Fields json(EyeLine.Handle handle) {
        return Json.object()
                .put("probability", SavedValue.exact(handle.probability()))
                .put("flow", SavedValue.exact(handle.flow()));
    }

    private static EyeLine.Handle handle(SavedValue node) {
        return new EyeLine.Handle(
                node.get("probability").number(), node.get("flow").number());
    }
}
