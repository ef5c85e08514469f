package org.freshet.ui.view;

import java.time.DateTimeException;
import java.time.MonthDay;
import java.util.function.Function;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.Extreme;
import org.freshet.ui.model.Typed;
import org.jspecify.annotations.Nullable;

/** The part of the batch dialog that says how the records are read. An empty field leaves it to each file. */
final class BatchReading extends VBox {
    private final TextField column = field("column", "The flows");
    private final TextField toUnit = field("unit", "As in the file");
    private final TextField days = field("days", "1");
    private final TextField yearStart = field("year-start", "MM-DD");
    private final TextField season = field("season", "MM-DD:MM-DD");
    private final TextField maxMissing = field("max-missing", "0");

    BatchReading() {
        super(8);
        getChildren()
                .addAll(
                        Controls.row(Controls.field("Column", column), Controls.field("Convert to unit", toUnit)),
                        Controls.heading("Daily records"),
                        Controls.row(
                                Controls.field("Mean over days", days),
                                Controls.field("Days a year may lack", maxMissing)),
                        Controls.row(Controls.field("Year starts", yearStart), Controls.field("Season", season)));
    }

    /** What is entered, or a refusal that names the entry at fault. */
    ReadOptions options(Extreme extreme) {
        return ReadOptions.USUAL.with(draft -> {
            draft.extreme = extreme == Extreme.LOW_FLOW ? extreme : null;
            draft.column = entered(column, text -> text);
            draft.toUnit = entered(toUnit, text -> text);
            draft.days = entered(days, Typed::whole);
            draft.maxMissing = entered(maxMissing, Typed::whole);
            draft.yearStart = entered(yearStart, BatchReading::day);
            draft.season = entered(season, BatchReading::season);
        });
    }

    private static <T> @Nullable T entered(TextField field, Function<String, T> reading) {
        try {
            return field.getText().isBlank()
                    ? null
                    : reading.apply(field.getText().strip());
        } catch (Refusal refusal) {
            field.requestFocus();
            throw refusal;
        }
    }

    private static AnnualRule.Season season(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            throw new Refusal("'" + text + "' is not a season. Give its first and last days, such as 06-01:09-30.");
        }
        return new AnnualRule.Season(day(text.substring(0, colon)), day(text.substring(colon + 1)));
    }

    private static MonthDay day(String text) {
        try {
            return MonthDay.parse("--" + text.strip());
        } catch (DateTimeException e) {
            throw new Refusal("'" + text + "' is not a month and day, such as 10-01.", e);
        }
    }

    private static TextField field(String id, String prompt) {
        TextField field = new TextField();
        field.setId("batch-" + id);
        field.setPromptText(prompt);
        return field;
    }
}
