package org.freshet.ui.view;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.controls.Controls;

/** What an empty window shows: an invitation to paste or drop a record, and the samples. */
public final class Welcome extends VBox {
    public Welcome(Runnable paste, Runnable open, Consumer<Sample> sample) {
        setId("welcome");
        Label invitation = new Label("Paste a gauge record, or drop a file here");
        invitation.getStyleClass().add(Styles.TITLE_2);
        Label forms = new Label(
                "Values alone, years and values, daily flows, a workbook or an agency download. Or type in the grid.");
        forms.getStyleClass().add(Styles.TEXT_MUTED);
        Button pasteButton = Controls.button("paste", "Paste", paste);
        pasteButton.getStyleClass().add(Styles.ACCENT);
        HBox buttons = new HBox(10, pasteButton, Controls.button("open", "Open a file…", open));
        buttons.setAlignment(Pos.CENTER);

        GridPane samples = new GridPane();
        samples.getStyleClass().add("samples");
        for (Sample each : Sample.values()) {
            Hyperlink link = new Hyperlink(each.title());
            link.setId("sample-" + each.name().toLowerCase(Locale.ROOT));
            link.setAccessibleHelp(each.hint());
            link.setOnAction(event -> sample.accept(each));
            int place = samples.getChildren().size();
            samples.add(new VBox(link, Controls.hint(each.hint())), place % 3, place / 3);
        }
        getChildren()
                .addAll(
                        new ImageView(Theme.icon(64)),
                        invitation,
                        forms,
                        buttons,
                        new Region(),
                        Controls.heading("Or try a sample"),
                        samples);
    }
}
