package org.freshet.ui.view.mixed;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.MixedSettings;
import org.freshet.message.Figures;
import org.freshet.mixed.WorkingBound;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.freshet.ui.view.controls.Pills;
import org.jspecify.annotations.Nullable;

/** The controls of the Mixed populations view: which paper, its upper bound, the break, and separate causes. */
final class MixedToolbar extends FlowPane {
    private static final MathContext BOUND_DIGITS = new MathContext(4);

    /** What the sheet shows. */
    enum Layout {
        ALL("All three"),
        TYPE_I("Type I"),
        TYPE_II("Type II"),
        TYPE_III("Type III"),
        CAUSES("Causes");

        private final String title;

        Layout(String title) {
            this.title = title;
        }

        /** The place of a single paper among the three. */
        int sheet() {
            return SINGLE.indexOf(this);
        }
    }

    private static final List<Layout> SINGLE = List.of(Layout.TYPE_I, Layout.TYPE_II, Layout.TYPE_III);

    private final Workspace workspace;
    private final Runnable redraw;

    private final Pills<Layout> layouts = new Pills<>(
            List.of(Layout.values()),
            each -> "mixed-" + each.name().toLowerCase(Locale.ROOT).replace('_', '-'),
            each -> each.title,
            this::choose);
    private final Slider slider = new Slider(1.01, 3, WorkingBound.GREATEST);
    private final Label multiple = new Label();
    private final Entry bound;
    private final Entry breakFlow;
    private Layout layout = Layout.ALL;
    private boolean following;

    MixedToolbar(Shell shell, Runnable redraw) {
        workspace = shell.workspace();
        this.redraw = redraw;

        bound = new Entry(
                "mixed-bound",
                "Upper bound; empty for the working bound",
                "working",
                text -> type(mixed -> mixed.withBound(flow(text))));
        breakFlow = new Entry(
                "mixed-break",
                "Flow at the break; empty for the suggested one",
                "suggested",
                text -> type(mixed -> mixed.withBreakFlow(flow(text))));
        bound.setPrefWidth(90);
        breakFlow.setPrefWidth(90);
        Button reset = Controls.button(
                "mixed-reset",
                "Reset",
                () -> workspace.edit(
                        study -> study.withMixed(study.mixed().withBound(null).withBreakFlow(null))));
        reset.setAccessibleHelp("Returns to the working bound and the suggested break");

        getChildren()
                .addAll(
                        Controls.field("Paper", layouts),
                        Controls.field("Upper bound", bound),
                        slider(),
                        Controls.field("Break", breakFlow),
                        Controls.field(" ", reset),
                        Controls.field(" ", new MixedCausesMenu(shell, () -> choose(Layout.CAUSES))));
        getStyleClass().add("toolbar-row");
        setHgap(10);
        setVgap(4);
        setRowValignment(VPos.TOP);
        workspace.follow(study -> {
            bound.show(study.mixed().bound());
            breakFlow.show(study.mixed().breakFlow());
            reset.setDisable(study.mixed().bound() == null && study.mixed().breakFlow() == null);
            showLayout(study);
        });
    }

    /** The layout chosen, unless it is that of causes which the study does not have. */
    Layout layoutFor(Study study) {
        return layout == Layout.CAUSES && !study.mixed().combinesCauses() ? Layout.ALL : layout;
    }

    /** Enlarges one of the papers that are side by side. */
    void enlarge(int sheet) {
        if (layoutFor(workspace.study()) == Layout.ALL) {
            choose(SINGLE.get(sheet));
        }
    }

    void show(MixedResult result) {
        double times = result.bound() / largest();
        multiple.setText(Figures.significant(times, 3) + " × the largest flood");
        if (!slider.isValueChanging()) {
            following = true;
            slider.setValue(times);
            following = false;
        }
    }

    private VBox slider() {
        slider.setId("mixed-slider");
        slider.setAccessibleText("Upper bound, as a multiple of the largest flood");
        slider.setBlockIncrement(0.05);
        slider.getStyleClass().add(Styles.SMALL);
        slider.setMinHeight(26);
        slider.valueProperty().addListener((property, before, now) -> slide());
        slider.valueChangingProperty().addListener((property, was, now) -> slide());
        multiple.getStyleClass().add("hint");
        VBox box = new VBox(multiple, slider);
        box.getStyleClass().add("field");
        box.setPrefWidth(170);
        return box;
    }

    private void slide() {
        if (!following && largest() > 0) {
            double flow = BigDecimal.valueOf(slider.getValue() * largest())
                    .round(BOUND_DIGITS)
                    .doubleValue();
            workspace.drag(study -> study.withMixed(study.mixed().withBound(flow)), !slider.isValueChanging());
        }
    }

    private void type(UnaryOperator<MixedSettings> change) {
        workspace.edit(study -> study.withMixed(change.apply(study.mixed())));
    }

    private @Nullable Double flow(String text) {
        return text.isBlank() ? null : Typed.number(text, largest());
    }

    private double largest() {
        return WorkingBound.largest(workspace.study().series().values());
    }

    private void choose(Layout chosen) {
        layout = chosen;
        showLayout(workspace.study());
        redraw.run();
    }

    private void showLayout(Study study) {
        layouts.show(layoutFor(study));
        layouts.offer(Layout.CAUSES, study.mixed().combinesCauses());
    }
}
