package org.freshet.ui.view.figure;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.freshet.chart.AxisRange;
import org.freshet.chart.Chart;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.message.Refusal;
import org.freshet.series.Observation;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.jspecify.annotations.Nullable;

/** The words and ranges of a figure. Each takes effect as it is entered, on the plot beside the dialog. */
final class FigureDialog {
    private static final double WIDTH = 250;
    private static final double HEIGHT = 490;

    private final StyledFigure figure;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Consumer<FigureStyle>> followers = new ArrayList<>();
    private final Label warnings = Controls.paragraph("");

    private FigureDialog(StyledFigure figure) {
        this.figure = figure;
    }

    static void open(Shell shell, StyledFigure figure) {
        new FigureDialog(figure).show(shell);
    }

    private void show(Shell shell) {
        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), "Titles, labels and ranges");
        ScrollPane scroll = new ScrollPane(fields());
        scroll.setFitToWidth(true);
        scroll.setPrefViewportWidth(WIDTH);
        // Fixed, so that a refusal under a field does not push the button out.
        scroll.setPrefViewportHeight(HEIGHT);
        Controls.keepFocusInView(scroll);
        dialog.getDialogPane().setContent(scroll);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.setOnHiding(event -> entries.forEach(Entry::commit));
        dialog.setOnShown(event -> Controls.focus(scroll.getScene(), "figure-title"));
        // Over the record rather than the plot, which is the preview.
        dialog.setX(shell.stage().getX() + 4);
        dialog.setY(shell.stage().getY() + 56);
        follow();
        dialog.show();
    }

    private VBox fields() {
        Figure plain = figure.plain();
        Chart.Axes axes = plain.axes();
        ChartAxis top = axes.top();

        VBox fields = new VBox(
                7,
                words("title", "Title", plain.title(), FigureStyle::title, (draft, text) -> draft.title = text),
                words(
                        "subtitle",
                        "Subtitle",
                        plain.subtitle(),
                        FigureStyle::subtitle,
                        (draft, text) -> draft.subtitle = text),
                words(
                        "up-label",
                        "Label at the side",
                        axes.up().title,
                        FigureStyle::upLabel,
                        (draft, text) -> draft.upLabel = text),
                words(
                        "across-label",
                        "Label at the bottom",
                        axes.across().title,
                        FigureStyle::acrossLabel,
                        (draft, text) -> draft.acrossLabel = text));
        if (top != null) {
            fields.getChildren()
                    .add(words(
                            "top-label",
                            "Label at the top",
                            top.title,
                            FigureStyle::topLabel,
                            (draft, text) -> draft.topLabel = text));
        }
        warnings.setId("figure-warnings");
        warnings.getStyleClass().add(Styles.WARNING);

        fields.getChildren().addAll(numbers(top != null));
        fields.getChildren().add(warnings);
        fields.setPrefWidth(WIDTH);
        fields.setPadding(new Insets(0, 2, 0, 2));
        return fields;
    }

    private List<Region> numbers(boolean paper) {
        double flow = figure.series().observations().stream()
                .mapToDouble(Observation::value)
                .max()
                .orElse(Double.NaN);
        return List.of(
                range(
                        "up-range",
                        "Range at the side",
                        flow,
                        FigureStyle::upRange,
                        (draft, range) -> draft.upRange = range),
                range(
                        "across-range",
                        paper ? "Range of return periods" : "Range at the bottom",
                        1000,
                        FigureStyle::acrossRange,
                        (draft, range) -> draft.acrossRange = range),
                Controls.row(
                        entry(
                                "largest",
                                "Label the " + figure.severest(),
                                "How many",
                                style -> style.largest() == 0 ? "" : String.valueOf(style.largest()),
                                (draft, text) -> draft.largest = text.isEmpty() ? 0 : Typed.whole(text)),
                        entry(
                                "years",
                                "And these years",
                                "1950, 1997",
                                style -> style.years().stream()
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(", ")),
                                (draft, text) -> draft.years = Typed.items(text.replace(',', ' ')).stream()
                                        .map(Typed::whole)
                                        .toList())));
    }

    /** Words left as the figure has them go on following the record. */
    private VBox words(
            String id,
            String caption,
            String usual,
            Function<FigureStyle, @Nullable String> get,
            BiConsumer<FigureStyle.Draft, @Nullable String> set) {
        return entry(
                id,
                caption,
                "None",
                style -> Objects.requireNonNullElse(get.apply(style), usual),
                (draft, text) -> set.accept(draft, text.equals(usual) ? null : text));
    }

    private VBox range(
            String id,
            String caption,
            double typical,
            Function<FigureStyle, AxisRange> get,
            BiConsumer<FigureStyle.Draft, AxisRange> set) {
        return entry(id, caption, "Lowest to highest", style -> get.apply(style).text(), (draft, text) -> {
            if (!text.isEmpty() && !text.contains("to") && !text.contains(":")) {
                throw new Refusal("Give both ends, such as 2 to 500.");
            }
            AxisRange range = AxisRange.parse(text, end -> Typed.number(end, typical));
            FigureStyle.USUAL.with(alone -> set.accept(alone, range)).check(figure.plain());
            set.accept(draft, range);
        });
    }

    private VBox entry(
            String id,
            String caption,
            String prompt,
            Function<FigureStyle, String> get,
            BiConsumer<FigureStyle.Draft, String> set) {
        Entry entry = new Entry("figure-" + id, caption, prompt, text -> {
            figure.edit(draft -> set.accept(draft, text));
            follow();
        });
        entries.add(entry);
        followers.add(style -> entry.show(get.apply(style)));
        return Controls.field(caption, entry);
    }

    private void follow() {
        followers.forEach(follower -> follower.accept(figure.style()));
        warnings.setText(figure.warnings());
    }
}
