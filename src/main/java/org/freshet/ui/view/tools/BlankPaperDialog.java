package org.freshet.ui.view.tools;

import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.chart.Figure;
import org.freshet.export.PageSize;
import org.freshet.graphical.Paper;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.paper.BlankPaper;
import org.freshet.series.Extreme;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.plot.ChartPane;

/** Asks what blank probability paper to print, and shows the sheet as it is described. */
public final class BlankPaperDialog {
    private static final List<FilePicker.Kind> KINDS = List.of(
            new FilePicker.Kind("PDF page", "pdf"),
            new FilePicker.Kind("SVG drawing", "svg"),
            new FilePicker.Kind("PNG picture", "png"));
    private static final ButtonType SAVE = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);

    private final Shell shell;
    private final Dialog<ButtonType> dialog;
    private final Chooser<Paper> papers = new Chooser<>("blank-paper", "Paper", chosen -> change(() -> paper = chosen));
    private final Chooser<Extreme> extremes =
            new Chooser<>("blank-extreme", "Floods or low flows", chosen -> change(() -> extreme = chosen));
    private final Chooser<PageSize> pages = new Chooser<>("blank-page", "Page", chosen -> change(() -> page = chosen));
    private final TextField lowest = new TextField();
    private final TextField highest = new TextField(Numbers.exact(BlankPaper.USUAL_HIGHEST));
    private final TextField bound = new TextField();
    private final TextField unit = new TextField();
    private final TextField title = new TextField();
    private final Label problem = Controls.hint("");
    private final ChartPane preview = new ChartPane();

    private Paper paper = Paper.EXTREMAL;
    private Extreme extreme;
    private PageSize page = PageSize.usualIn(Locale.getDefault());

    private BlankPaperDialog(Shell shell) {
        this.shell = shell;
        this.dialog = shell.own(new Dialog<>(), "Blank probability paper");
        this.extreme = shell.workspace().study().series().extreme();
    }

    public static void open(Shell shell) {
        new BlankPaperDialog(shell).show();
    }

    private void show() {
        unit.setText(shell.workspace().study().series().unit());
        lowest.setPromptText("automatic");
        problem.setId("blank-problem");
        problem.getStyleClass().add("problem");
        VBox form = new VBox(
                10,
                Controls.field("Paper", papers),
                Controls.row(Controls.field("For", extremes), Controls.field("Page", pages)),
                Controls.row(field("lowest", "Lowest flow", lowest), field("highest", "Highest flow", highest)),
                Controls.row(field("bound", "Bound", bound), field("unit", "Unit", unit)),
                field("title", "Title", title),
                problem);
        form.setPrefWidth(280);
        form.setMinWidth(280);
        preview.setId("blank-preview");
        preview.setPrefSize(620, 430);
        preview.setFocusTraversable(false);
        preview.setMouseTransparent(true);
        // The theme would keep a dialog too narrow for the preview.
        dialog.getDialogPane().setStyle("-fx-max-width: 1000px;");
        HBox content = new HBox(16, form, preview);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(SAVE, ButtonType.CANCEL);
        dialog.setOnHidden(event -> {
            if (SAVE.equals(dialog.getResult())) {
                Platform.runLater(this::save);
            }
        });
        refresh();
        dialog.show();
    }

    private VBox field(String id, String caption, TextField field) {
        field.setId("blank-" + id);
        field.textProperty().addListener((property, was, now) -> refresh());
        return Controls.field(caption, field);
    }

    private void change(Runnable choice) {
        choice.run();
        refresh();
    }

    private void refresh() {
        papers.show(List.of(Paper.values()), paper);
        extremes.show(List.of(Extreme.values()), extreme);
        pages.show(List.of(PageSize.values()), page);
        bound.setDisable(!BlankPaper.takesBound(paper));
        try {
            preview.show(sheet());
            problem.setText("");
        } catch (Refusal refusal) {
            preview.show(null);
            problem.setText(Refusal.explain(refusal));
        }
        dialog.getDialogPane().lookupButton(SAVE).setDisable(preview.figure() == null);
    }

    private Figure sheet() {
        return new BlankPaper(
                        paper,
                        extreme,
                        Typed.optional(lowest.getText()),
                        Typed.number(highest.getText()),
                        bound.isDisabled() ? null : Typed.optional(bound.getText()),
                        unit.getText().strip(),
                        title.getText().strip())
                .figure();
    }

    private void save() {
        Figure sheet = sheet();
        PageSize chosen = page;
        shell.files()
                .save("Save blank paper", paper.id() + " paper", KINDS)
                .ifPresent(file -> shell.inBackground(
                        "The paper was not written",
                        () -> {
                            chosen.print(sheet, file);
                            return "Wrote " + file;
                        },
                        shell.workspace().status()::set));
    }
}
