package org.freshet.ui.view.mixed;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.MixedSettings;
import org.freshet.message.Numbers;
import org.freshet.mixed.SeasonSplit;
import org.freshet.mixed.WorkingBound;
import org.freshet.series.AnnualRule.Season;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.freshet.ui.view.controls.Pills;
import org.freshet.ui.view.daily.DailyRulePanel;
import org.jspecify.annotations.Nullable;

/** The controls of the Mixed populations view: which paper, its upper bound, the break, seasons and causes. */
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
            this::pick);
    private final Slider slider = new Slider(1.01, 3, WorkingBound.GREATEST);
    private final Label multiple = new Label();
    private final Entry bound;
    private final Entry breakFlow;
    private final Entry seasons;
    private final VBox seasonsField;
    private final List<VBox> paperFields;
    private final Button reset = Controls.button("mixed-reset", "Reset", this::reset);
    private @Nullable MixedResult shown;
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
        seasons = new Entry(
                "mixed-seasons",
                "Flood seasons, such as October to March; several are parted by commas",
                "",
                text -> type(mixed -> mixed.withSeasons(seasons(text))));
        seasons.setPrefWidth(330);
        seasonsField = Controls.field("Flood seasons", seasons);
        paperFields = List.of(Controls.field("Upper bound", bound), slider(), Controls.field("Break", breakFlow));
        reset.setAccessibleHelp("Returns to the working bound, the suggested break and the seasons of the test");
        getChildren().add(Controls.field("Paper", layouts));
        getChildren().addAll(paperFields);
        getChildren()
                .addAll(
                        seasonsField,
                        Controls.field(" ", reset),
                        Controls.field(" ", new MixedCausesMenu(shell, () -> choose(Layout.CAUSES))));
        getStyleClass().add("toolbar-row");
        setHgap(10);
        setVgap(4);
        setRowValignment(VPos.TOP);
        workspace.follow(study -> {
            bound.show(study.mixed().bound());
            breakFlow.show(study.mixed().breakFlow());
            reset.setDisable(study.mixed().equals(usual(study)));
            seasons.show(study.mixed().seasons().stream().map(SeasonSplit::name).collect(Collectors.joining(", ")));
            showLayout(study);
        });
    }

    /** The layout chosen, unless it is that of causes which the study does not have. */
    Layout layoutFor(Study study) {
        return layout == Layout.CAUSES && !MixedAnalysis.hasCauses(study.series(), study.mixed()) ? Layout.ALL : layout;
    }

    /** Enlarges one of the charts that are side by side. The seasons, if any, come before the papers. */
    void enlarge(int chart) {
        if (shown != null && layoutFor(workspace.study()) == Layout.ALL) {
            int sheet = shown.seasons().isPresent() ? chart - 1 : chart;
            if (sheet >= 0) {
                choose(SINGLE.get(sheet));
            }
        }
    }

    void show(MixedResult result) {
        shown = result;
        double times = result.bound() / largest();
        multiple.setText(Numbers.significant(times, 3) + " × the largest flood");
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

    /** One season stands for itself and the rest of the year. */
    private static List<Season> seasons(String text) {
        List<Season> typed = Stream.of(text.split("[,;]"))
                .map(String::strip)
                .map(each -> DailyRulePanel.season(each.matches("\\p{L}+") ? each + "–" + each : each))
                .filter(Objects::nonNull)
                .toList();
        return typed.isEmpty()
                ? typed
                : (typed.size() == 1 ? SeasonSplit.around(typed.get(0)) : new SeasonSplit(typed)).seasons();
    }

    private void reset() {
        workspace.edit(study -> study.withMixed(usual(study)));
    }

    /** The design curve stays the combined one only while there are still causes to combine. */
    private static MixedSettings usual(Study study) {
        MixedSettings usual = MixedSettings.USUAL.withCauses(study.mixed().causes());
        return usual.withDesignCurve(study.mixed().designCurve() && MixedAnalysis.hasCauses(study.series(), usual));
    }

    /** To ask for the causes of a record that has only dates is to take the seasons on show. */
    private void pick(Layout chosen) {
        MixedResult result = shown;
        if (chosen == Layout.CAUSES && result != null) {
            layout = chosen;
            type(mixed -> MixedView.withCauses(result, mixed));
        }
        choose(chosen);
    }

    void choose(Layout chosen) {
        layout = chosen;
        showLayout(workspace.study());
        redraw.run();
    }

    private void showLayout(Study study) {
        boolean dated = study.series().systematic().stream().anyMatch(flood -> flood.date() != null);
        boolean causes = layoutFor(study) == Layout.CAUSES;
        layouts.show(layoutFor(study));
        layouts.offer(Layout.CAUSES, dated || MixedAnalysis.hasCauses(study.series(), study.mixed()));
        paperFields.forEach(field -> Controls.showIf(field, !causes));
        Controls.showIf(
                seasonsField,
                causes
                        && !study.mixed().combinesCauses()
                        && (dated || !study.mixed().seasons().isEmpty()));
    }
}
