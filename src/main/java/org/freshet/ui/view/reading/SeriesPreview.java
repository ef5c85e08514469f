package org.freshet.ui.view.reading;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.export.Table;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Numbers;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.presentation.record.RecordTables;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.freshet.study.Study;
import org.freshet.study.UnfinishedRow;
import org.freshet.ui.model.Arrival;
import org.freshet.ui.model.Origin;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.TablePane;

/** The series that a source gives as it is marked, or why it gives none. */
final class SeriesPreview extends VBox {
    private static final int MOST_CHOICES = 6;
    private static final int MOST_UNREAD = 5;

    private final Label extent = Controls.paragraph("");
    private final TablePane values = new TablePane();
    private final VBox choices = new VBox(4);
    private final Notes notes = new Notes("What was assumed in reading the marked table");

    /** A record with what is to be shown of it, all made off the JavaFX thread. */
    record Preview(String extent, Table values, List<Warning> warnings, List<String> remarks) {
        /** Of several stations, the first stands for all. */
        static Preview of(Origin origin) {
            try {
                return of(origin.read(), "");
            } catch (Ambiguity question) {
                if (!Origin.asks(question, Setting.STATION)) {
                    throw question;
                }
                Ambiguity.Choice first = question.choices().get(0);
                try {
                    return of(
                            new Origin(origin.source(), first.options()).read(),
                            "Several stations, to be ticked next. The first is " + first.label() + ": ");
                } catch (Ambiguity further) {
                    // Asked of all the stations, so that the answer does not choose the first.
                    Arrival.in(origin, false);
                    throw further;
                }
            }
        }

        private static Preview of(Study study, String lead) {
            AnnualSeries series = study.series();
            List<Warning> warnings = new ArrayList<>();
            List<UnfinishedRow> unread = study.unfinished();
            unread.stream().limit(MOST_UNREAD).forEach(row -> warnings.add(new Warning("unread", row.problem(), true)));
            if (unread.size() > MOST_UNREAD) {
                warnings.add(
                        new Warning("unread", Numbers.count(unread.size(), "row") + " in all cannot be read.", true));
            }
            warnings.addAll(SeriesWarnings.of(series));
            return new Preview(
                    lead + RecordTables.extent(series),
                    RecordTables.observations(series),
                    warnings,
                    series.provenance().assumptions());
        }
    }

    SeriesPreview() {
        super(6);
        setId("series-preview");
        extent.getStyleClass().add(Styles.TEXT_BOLD);
        values.setId("preview-values");
        values.setPrefHeight(0);
        notes.setPrefHeight(130);
        VBox.setVgrow(values, Priority.ALWAYS);
        getChildren().addAll(Controls.heading("The series"), extent, values, choices, notes);
        clear("Reading…", false);
    }

    void show(Preview preview) {
        clear(preview.extent, true);
        values.show(preview.values);
        // The buttons of these warnings act on a record that is open, which this is not yet.
        preview.warnings.forEach(warning -> notes.warn(warning.mendedBy()));
        preview.remarks.forEach(notes::remark);
    }

    void ask(Ambiguity question, Consumer<ReadOptions> answer) {
        clear(question.question(), false);
        for (Ambiguity.Choice choice :
                question.choices().stream().limit(MOST_CHOICES).toList()) {
            Button button = new Button(choice.label() + ": " + String.join("  ", choice.preview()));
            button.setMnemonicParsing(false);
            button.setOnAction(event -> answer.accept(choice.options()));
            choices.getChildren().add(button);
        }
        notes.remark(
                question.choices().size() > MOST_CHOICES ? "Choose one of these, or mark another." : "Choose one.");
    }

    void refuse(Warning why) {
        clear("No series yet", false);
        notes.warn(why.mendedBy());
    }

    private void clear(String heading, boolean hasValues) {
        extent.setText(heading);
        Controls.showIf(values, hasValues);
        VBox.setVgrow(notes, hasValues ? Priority.NEVER : Priority.ALWAYS);
        choices.getChildren().clear();
        notes.clear();
    }
}
