package org.freshet.ui.view.curve;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.message.Numbers;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.freshet.ui.view.controls.Lazy;

/** The part of the fitting panel that chooses the distribution, the estimator, and the options that these take. */
public final class MethodSection extends VBox {
    private final Chooser<Family> family;
    private final Chooser<Estimator> estimator;
    private final Map<MethodInput, Lazy> options = new LinkedHashMap<>();

    public MethodSection(Workspace workspace) {
        family = new Chooser<>(
                "distribution",
                "Distribution",
                chosen -> workspace.edit(study -> study.withFit(study.fit().withFamily(chosen))));
        estimator = new Chooser<>(
                "estimator",
                "Estimator",
                chosen -> workspace.edit(study -> study.withFit(study.fit().withEstimator(chosen))));
        options.put(MethodInput.SKEW, new Lazy(() -> new SkewSection(workspace)));
        options.put(MethodInput.BOUND, new Lazy(() -> bound(workspace)));
        options.put(MethodInput.PRIOR, new Lazy(() -> new PriorSection(workspace)));
        options.put(MethodInput.LOW_OUTLIERS, new Lazy(() -> new CensoringSection(workspace)));
        getStyleClass().add("section");
        getChildren().addAll(Controls.field("Distribution", family), Controls.field("Estimator", estimator));
        getChildren().addAll(options.values());
        workspace.follow(this::show);
    }

    private void show(Study study) {
        Method method = study.fit().method();
        Extreme extreme = study.series().extreme();
        family.show(
                Arrays.stream(Family.values())
                        .filter(each -> each.suits(extreme))
                        .toList(),
                method.family());
        estimator.show(
                method.family().estimators().stream()
                        .filter(each -> Method.of(method.family(), each).suits(extreme))
                        .toList(),
                method.estimator());
        options.forEach((input, section) -> section.showIf(method.takes(input)));
    }

    private static Node bound(Workspace workspace) {
        Entry bound = new Entry(
                "bound",
                "Bound",
                "The usual; or type a flow, or 'fit'",
                text -> workspace.editFit(draft -> draft.method = draft.method.withBound(Typed.bound(text))));
        workspace.follow(study -> {
            BoundChoice choice = study.fit().method().bound();
            bound.show(
                    choice instanceof BoundChoice.Fixed fixed
                            ? Numbers.exact(fixed.bound())
                            : choice.equals(BoundChoice.ESTIMATED) ? "fit" : "");
        });
        return Controls.field("Bound", bound);
    }
}
