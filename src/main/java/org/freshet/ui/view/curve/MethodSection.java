package org.freshet.ui.view.curve;

import java.util.Arrays;
import java.util.List;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Named;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;

/** The part of the fitting panel that chooses the distribution, the estimator, and the options that these take. */
public final class MethodSection extends VBox {
    private final Workspace workspace;
    private final Chooser<Family> family;
    private final Chooser<Estimator> estimator;
    private final Chooser<SkewSource> skewSource =
            new Chooser<>("skew-source", "Where the skew comes from", this::chooseSkew);
    private final Entry skew = new Entry("skew", "Skew", "", this::enterSkew);
    private final Entry skewError =
            new Entry("skew-error", "Mean square error of the regional skew", "", this::enterSkewError);
    private final Entry bound = new Entry(
            "bound",
            "Bound",
            "The usual; or type a flow, or 'fit'",
            text -> change(method().withBound(Typed.bound(text))));
    private final VBox skewField = Controls.field("Skew", skewSource);
    private final VBox errorField = Controls.field("Its MSE", skewError);
    private final HBox skewValues = Controls.row(Controls.field("Value", skew), errorField);
    private final VBox boundField = Controls.field("Bound", bound);
    private final CensoringSection censoring;
    private final PriorSection prior;

    private enum SkewSource implements Named {
        STATION("Station", "The record's own; unsure if it is short."),
        WEIGHTED("Weighted with a regional skew", "Steadier, given a regional study."),
        FIXED("Fixed", "Taken as known.");

        private final String title;
        private final String hint;

        SkewSource(String title, String hint) {
            this.title = title;
            this.hint = hint;
        }

        @Override
        public String id() {
            return name();
        }

        @Override
        public String title() {
            return title;
        }

        @Override
        public String hint() {
            return hint;
        }
    }

    public MethodSection(Workspace workspace) {
        this.workspace = workspace;
        family = new Chooser<>(
                "distribution",
                "Distribution",
                chosen -> workspace.edit(study -> study.withFit(study.fit().withFamily(chosen))));
        estimator = new Chooser<>(
                "estimator",
                "Estimator",
                chosen -> workspace.edit(study -> study.withFit(study.fit().withEstimator(chosen))));
        censoring = new CensoringSection(workspace);
        prior = new PriorSection(workspace);
        getStyleClass().add("section");
        getChildren()
                .addAll(
                        Controls.field("Distribution", family),
                        Controls.field("Estimator", estimator),
                        skewField,
                        skewValues,
                        boundField,
                        prior,
                        censoring);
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
        SkewSource source = SkewSource.STATION;
        if (method.skew() instanceof SkewChoice.Fixed fixed) {
            source = SkewSource.FIXED;
            skew.show(fixed.skew());
        } else if (method.skew() instanceof SkewChoice.Weighted weighted) {
            source = SkewSource.WEIGHTED;
            skew.show(weighted.regionalSkew());
            skewError.show(weighted.meanSquareError());
        }
        skewSource.show(List.of(SkewSource.values()), source);
        if (method.bound() instanceof BoundChoice.Fixed fixed) {
            bound.show(fixed.bound());
        } else {
            bound.show(method.bound() instanceof BoundChoice.Estimated ? "fit" : "");
        }
        Controls.showIf(skewField, method.takes(MethodInput.SKEW));
        Controls.showIf(skewValues, source != SkewSource.STATION);
        Controls.showIf(errorField, source == SkewSource.WEIGHTED);
        Controls.showIf(boundField, method.takes(MethodInput.BOUND));
        Controls.showIf(prior, method.takes(MethodInput.PRIOR));
        Controls.showIf(censoring, method.takes(MethodInput.LOW_OUTLIERS));
    }

    private void chooseSkew(SkewSource source) {
        setSkew(
                switch (source) {
                    case STATION -> SkewChoice.STATION;
                    case WEIGHTED -> new SkewChoice.Weighted(0, SkewChoice.Weighted.USUAL_ERROR);
                    case FIXED -> new SkewChoice.Fixed(0);
                });
    }

    private void enterSkew(String text) {
        double value = Typed.number(text, 1);
        setSkew(
                method().skew() instanceof SkewChoice.Weighted weighted
                        ? new SkewChoice.Weighted(value, weighted.meanSquareError())
                        : new SkewChoice.Fixed(value));
    }

    private void enterSkewError(String text) {
        if (method().skew() instanceof SkewChoice.Weighted weighted) {
            setSkew(new SkewChoice.Weighted(weighted.regionalSkew(), Typed.number(text)));
        }
    }

    private void setSkew(SkewChoice choice) {
        change(new Method(method().family(), method().estimator(), choice, method().bound()));
    }

    private void change(Method method) {
        workspace.editFit(draft -> draft.method = method);
    }

    private Method method() {
        return workspace.study().fit().method();
    }
}
