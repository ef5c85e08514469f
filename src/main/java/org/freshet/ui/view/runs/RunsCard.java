package org.freshet.ui.view.runs;

import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.freshet.analysis.RunResult;
import org.freshet.drought.Measure;
import org.freshet.export.Table;
import org.freshet.export.TableText;
import org.freshet.presentation.runs.RunTables;
import org.freshet.presentation.runs.RunWords;
import org.freshet.ui.view.controls.Controls;

/** How rare one kind of worst drought is: in a sentence, then over the range of ρ and by the published regression. */
final class RunsCard extends VBox {
    private final Measure measure;
    private final Label sentence = Controls.paragraph("");
    private final GridPane figures = new GridPane();

    RunsCard(Measure measure) {
        this.measure = measure;
        setId("runs-" + measure.id() + "-answer");
        getStyleClass().add("runs-card");
        figures.getStyleClass().add("runs-figures");
        setFocusTraversable(true);
        Region gap = new Region();
        setVgrow(gap, Priority.ALWAYS);
        getChildren().addAll(sentence, gap, figures);
    }

    void show(RunResult result) {
        Table table = RunTables.summary(result, measure);
        sentence.setText(RunWords.answer(result, measure));
        setAccessibleText(sentence.getText());
        setAccessibleHelp(TableText.aligned(table));
        figures.getChildren().clear();
        for (int column = 0; column < table.headings().size(); column++) {
            add(table.headings().get(column).replace(", ", "\n"), column, 0)
                    .getStyleClass()
                    .add("caption");
            for (int row = 0; row < table.rows().size(); row++) {
                add(table.rows().get(row).get(column).text(), column, row + 1);
            }
        }
    }

    private Label add(String text, int column, int row) {
        Label label = new Label(text);
        if (column == 0) {
            GridPane.setHgrow(label, Priority.ALWAYS);
        } else {
            label.setMinWidth(USE_PREF_SIZE);
            label.getStyleClass().add("numeric");
            GridPane.setHalignment(label, HPos.RIGHT);
        }
        figures.add(label, column, row);
        return label;
    }
}
