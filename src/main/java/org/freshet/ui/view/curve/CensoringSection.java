package org.freshet.ui.view.curve;

import java.util.Arrays;
import java.util.List;
import javafx.scene.layout.VBox;
import org.freshet.analysis.FitSettings;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.bulletin17c.SkewWeighting;
import org.freshet.estimate.MethodInput;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.NamedEntry;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;

/** The part of the fitting panel with the options of a method that censors. */
final class CensoringSection extends VBox {
    private static final NamedEntry TEST =
            new NamedEntry("mgbt", "Multiple Grubbs-Beck test", "Stops dry years bending the flood end.");
    private static final NamedEntry FIXED =
            new NamedEntry("fixed", "Fixed threshold", "Smaller peaks count only as below it.");
    private static final NamedEntry NONE = new NamedEntry("none", "None", "Every peak counts.");

    private final Workspace workspace;
    private final Chooser<NamedEntry> screening =
            new Chooser<>("low-outliers", "How low outliers are found", this::choose);
    private final Entry threshold = new Entry("low-outlier-threshold", "Low-outlier threshold", "A flow", this::enter);
    private final VBox thresholdField = Controls.field("Low-outlier threshold", threshold);
    private final Chooser<SkewWeighting> weighting;
    private final VBox weightingField;

    CensoringSection(Workspace workspace) {
        this.workspace = workspace;
        weighting = new Chooser<>(
                "skew-weighting", "Skew weighting", chosen -> workspace.editFit(draft -> draft.skewWeighting = chosen));
        weightingField = Controls.field("Skew weighting", weighting);
        getStyleClass().add("section");
        getChildren().addAll(weightingField, Controls.field("Low outliers", screening), thresholdField);
        workspace.follow(study -> show(study.fit()));
    }

    private void show(FitSettings settings) {
        NamedEntry shown = settings.lowOutliers() instanceof LowOutlierRule.None ? NONE : TEST;
        if (settings.lowOutliers() instanceof LowOutlierRule.Fixed fixed) {
            shown = FIXED;
            threshold.show(fixed.threshold());
        }
        screening.show(List.of(TEST, FIXED, NONE), shown);
        weighting.show(List.of(SkewWeighting.values()), settings.skewWeighting());
        Controls.showIf(thresholdField, shown.equals(FIXED));
        Controls.showIf(
                weightingField,
                settings.method().takes(MethodInput.SKEW_WEIGHTING)
                        && settings.method().skew() instanceof SkewChoice.Weighted);
    }

    private void choose(NamedEntry chosen) {
        if (chosen.equals(FIXED)) {
            set(new LowOutlierRule.Fixed(smallestPeak()));
        } else {
            set(chosen.equals(TEST) ? LowOutlierRule.MULTIPLE_GRUBBS_BECK : LowOutlierRule.NONE);
        }
    }

    private void enter(String text) {
        set(new LowOutlierRule.Fixed(
                Typed.number(text, Arrays.stream(peaks()).average().orElse(Double.NaN))));
    }

    /** A fixed threshold starts here, where it removes only the zeros. */
    private double smallestPeak() {
        return Arrays.stream(peaks()).filter(flow -> flow > 0).min().orElse(1);
    }

    private double[] peaks() {
        return workspace.study().series().values();
    }

    private void set(LowOutlierRule rule) {
        workspace.editFit(draft -> draft.lowOutliers = rule);
    }
}
