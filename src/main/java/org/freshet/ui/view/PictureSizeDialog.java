package org.freshet.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.freshet.chart.Figure;
import org.freshet.export.PageSize;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.message.Named;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.plot.ChartImages;

/** Asks for the size and format of an exported picture, and shows it as it will be. */
public final class PictureSizeDialog {
    private static final int PREVIEW_WIDTH = 560;
    private static final int PREVIEW_HEIGHT = 400;

    /** What was chosen, from which the next export starts. */
    public record Choice(PictureSize size, Length unit, Format format) {
        public static final Choice USUAL = new Choice(PictureSize.USUAL, Length.PIXELS, Format.PNG);
    }

    /** The kinds of picture file. */
    public enum Format implements Named {
        PNG("PNG picture"),
        SVG("SVG drawing"),
        PDF("PDF page");

        private final String title;

        Format(String title) {
            this.title = title;
        }

        @Override
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String title() {
            return title;
        }
    }

    /** What the sides are typed in. */
    public enum Length implements Named {
        CENTIMETRES,
        INCHES,
        PIXELS;

        @Override
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String title() {
            return id();
        }

        double pixelsEach(int dpi) {
            return switch (this) {
                case CENTIMETRES -> dpi / 2.54;
                case INCHES -> dpi;
                case PIXELS -> 1;
            };
        }

        String text(int pixels, int dpi) {
            return Numbers.exact(Math.rint(100 * pixels / pixelsEach(dpi)) / 100);
        }
    }

    private final Figure figure;
    private final TextField width = new TextField();
    private final TextField height = new TextField();
    private final TextField dpi = new TextField();
    private final Chooser<Length> units = new Chooser<>("picture-unit", "Unit of the width and height", this::typeIn);
    private final Chooser<Format> formats = new Chooser<>("picture-format", "Format", format -> {});
    private final ImageView preview = new ImageView();
    private final Label outcome = Controls.paragraph("");
    private final BooleanProperty refused = new SimpleBooleanProperty();
    private final Calculation<Image> drawing;
    private Length measure;
    private PictureSize size;
    private boolean filling;

    private PictureSizeDialog(Shell shell, Figure figure, Choice start) {
        this.figure = figure;
        measure = start.unit();
        size = start.size();
        drawing = new Calculation<>(shell.workspace(), preview::setImage, why -> {
            preview.setImage(null);
            outcome.setText(why.message());
        });
    }

    public static void ask(Shell shell, Figure figure, Choice start, Consumer<Choice> then) {
        new PictureSizeDialog(shell, figure, start).show(shell, start, then);
    }

    private void show(Shell shell, Choice start, Consumer<Choice> then) {
        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), "Export picture");
        ButtonType export = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().addAll(export, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(export).disableProperty().bind(refused);
        dialog.getDialogPane().setContent(new HBox(16, controls(), sheet()));
        formats.show(List.of(Format.values()), start.format());
        fill(size, measure);
        List.of(width, height, dpi).forEach(field -> field.textProperty().addListener(change -> read()));
        dialog.setOnShown(event -> width.requestFocus());
        dialog.setOnHidden(event -> {
            drawing.abandon();
            if (export.equals(dialog.getResult())) {
                Platform.runLater(() -> then.accept(new Choice(size, measure, formats.chosen())));
            }
        });
        dialog.show();
    }

    private VBox controls() {
        outcome.setId("picture-outcome");
        VBox controls = new VBox(
                10,
                Controls.field(
                        "Size for a",
                        Controls.row(preset("Page", 16, 11), preset("Column", 9, 8.5), preset("Slide", 25.4, 14.29))),
                Controls.row(field("width", "Width", width), field("height", "Height", height)),
                Controls.row(Controls.field("In", units), field("dpi", "Dots an inch", dpi)),
                Controls.field("Format", formats),
                outcome);
        controls.setPrefWidth(250);
        controls.setMinWidth(250);
        return controls;
    }

    private StackPane sheet() {
        preview.setId("picture-preview");
        preview.setAccessibleText("Preview. " + figure.description());
        preview.setFitWidth(PREVIEW_WIDTH);
        preview.setFitHeight(PREVIEW_HEIGHT);
        preview.setPreserveRatio(true);
        StackPane sheet = new StackPane(preview);
        sheet.setStyle("-fx-background-color: -color-border-default;");
        sheet.setMinSize(PREVIEW_WIDTH + 16, PREVIEW_HEIGHT + 16);
        HBox.setHgrow(sheet, Priority.ALWAYS);
        return sheet;
    }

    private Button preset(String name, double across, double down) {
        return Controls.button("size-" + name.toLowerCase(Locale.ROOT), name, () -> {
            int dots = PictureSize.USUAL.dpi();
            double each = Length.CENTIMETRES.pixelsEach(dots);
            Length local =
                    PageSize.usualIn(Locale.getDefault()) == PageSize.LETTER ? Length.INCHES : Length.CENTIMETRES;
            fill(
                    new PictureSize((int) Math.round(across * each), (int) Math.round(down * each), dots),
                    measure == Length.PIXELS ? local : measure);
        });
    }

    private void typeIn(Length chosen) {
        fill(size, chosen);
    }

    /** Shows a size without reading it back, so that rounding its figures does not change it. */
    private void fill(PictureSize shown, Length unit) {
        filling = true;
        measure = unit;
        units.show(List.of(Length.values()), unit);
        width.setText(unit.text(shown.width(), shown.dpi()));
        height.setText(unit.text(shown.height(), shown.dpi()));
        dpi.setText(String.valueOf(shown.dpi()));
        filling = false;
        take(shown);
    }

    private void read() {
        if (filling) {
            return;
        }
        try {
            int dots = Typed.whole(dpi.getText());
            take(new PictureSize(pixels(width, dots), pixels(height, dots), dots));
        } catch (Refusal refusal) {
            drawing.abandon();
            preview.setImage(null);
            outcome.setText(Refusal.explain(refusal));
            refused.set(true);
        }
    }

    private int pixels(TextField side, int dots) {
        return measure == Length.PIXELS
                ? Typed.whole(side.getText())
                : (int) Math.rint(Typed.number(side.getText()) * measure.pixelsEach(dots));
    }

    private void take(PictureSize chosen) {
        size = chosen;
        refused.set(false);
        outcome.setText(Arrays.stream(Length.values())
                .map(unit -> unit.text(chosen.width(), chosen.dpi()) + " × " + unit.text(chosen.height(), chosen.dpi())
                        + " " + unit.title())
                .collect(Collectors.joining("\n")));
        double density = Screen.getPrimary().getOutputScaleX();
        drawing.start((progress, interim) -> ChartImages.of(
                Pictures.preview(figure, chosen, (int) (density * PREVIEW_WIDTH), (int) (density * PREVIEW_HEIGHT))));
    }

    private static VBox field(String id, String caption, TextField field) {
        field.setId(id);
        return Controls.field(caption, field);
    }
}
