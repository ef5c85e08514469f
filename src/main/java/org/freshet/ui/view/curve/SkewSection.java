package org.freshet.ui.view.curve;

import java.util.List;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Named;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;

/** The part of the fitting panel that says where the skew comes from. */
final class SkewSection extends VBox {
    private final Workspace workspace;
    private final Chooser<SkewSource> source =
            new Chooser<>("skew-source", "Where the skew comes from", this::chooseSkew);
    private final Entry skew = new Entry("skew", "Skew", "", this::enterSkew);
    private final Entry skewError =
            new Entry("skew-error", "Mean square error of the regional skew", "", this::enterSkewError);
    private final VBox errorField = Controls.field("Its MSE", skewError);
    private final HBox values = Controls.row(Controls.field("Value", skew), errorField);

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

    SkewSection(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("section");
        getChildren().addAll(Controls.field("Skew", source), values);
        workspace.follow(study -> show(study.fit().method().skew()));
    }

    private void show(SkewChoice choice) {
        SkewSource shown = SkewSource.STATION;
        if (choice instanceof SkewChoice.Fixed fixed) {
            shown = SkewSource.FIXED;
            skew.show(fixed.skew());
        } else if (choice instanceof SkewChoice.Weighted weighted) {
            shown = SkewSource.WEIGHTED;
            skew.show(weighted.regionalSkew());
            skewError.show(weighted.meanSquareError());
        }
        source.show(List.of(SkewSource.values()), shown);
        Controls.showIf(values, shown != SkewSource.STATION);
        Controls.showIf(errorField, shown == SkewSource.WEIGHTED);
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
        workspace.editFit(
                draft -> draft.method = new Method(method().family(), method().estimator(), choice, method().bound()));
    }

    private Method method() {
        return workspace.study().fit().method();
    }
}
