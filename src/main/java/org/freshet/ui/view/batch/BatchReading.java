package org.freshet.ui.view.batch;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.freshet.importer.DateOrder;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.daily.DailyRulePanel;
import org.jspecify.annotations.Nullable;

/** The part of the batch dialog that says how the records are read. An empty field leaves it to each file. */
final class BatchReading extends VBox {
    private final TextField column = field("column", "The flows");
    private final TextField sheet = field("sheet", "");
    private final TextField station = field("station", "All");
    private final TextField unit = field("unit", "As in each file");
    private final TextField toUnit = field("to-unit", "Such as m3/s");
    private final TextField exclude = field("exclude", "Such as 1972");
    private final TextField decimal = field("decimal", "point, comma");
    private final TextField dateOrder = field("date-order", "dmy, mdy");
    private final TextField encoding = field("encoding", "");
    private final TextField days = field("days", "1");
    private final TextField yearStart = field("year-start", "1 October");
    private final TextField season = field("season", "July to October");
    private final TextField maxMissing = field("max-missing", "0, or auto");
    private final TextField rows = field("rows", "Such as 5:60");
    private final TextField timeColumns = field("time-column", "Such as 1, 2, 3");
    private final TextField stationColumns = field("station-column", "");
    private final TextField flagColumn = field("flag-column", "");
    private final TextField separator = field("separator", "tab, comma");
    private final TextField missing = field("missing", "Such as -1 x");
    private final TextField quantity = field("quantity", "level, depth");
    private final CheckBox peaks = Controls.tick("batch-peaks", "Take peaks from readings finer than a day", on -> {});

    BatchReading() {
        super(8);
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.field("Column", column),
                                Controls.field("Time columns", timeColumns),
                                Controls.field("Station columns", stationColumns),
                                Controls.field("Flag column", flagColumn)),
                        Controls.row(
                                Controls.field("Rows", rows),
                                Controls.field("Sheet", sheet),
                                Controls.field("Station", station),
                                Controls.field("Missing codes", missing)),
                        Controls.row(
                                Controls.field("Quantity", quantity),
                                Controls.field("Unit", unit),
                                Controls.field("Convert to unit", toUnit),
                                Controls.field("Leave out years", exclude)),
                        Controls.row(
                                Controls.field("Separator", separator),
                                Controls.field("Decimal mark", decimal),
                                Controls.field("Order of dates", dateOrder),
                                Controls.field("Encoding", encoding)),
                        Controls.heading("Daily records"),
                        Controls.row(
                                Controls.field("Mean over days", days),
                                Controls.field("Missing days", maxMissing),
                                Controls.field("Year starts", yearStart),
                                Controls.field("Season", season)),
                        peaks);
    }

    /** What is entered. An entry that is refused gets the keyboard. */
    ReadOptions options(Extreme extreme) {
        return ReadOptions.USUAL.with(draft -> {
            draft.extreme = extreme == Extreme.LOW_FLOW ? extreme : null;
            draft.column = entered(column, text -> text);
            draft.sheet = entered(sheet, text -> text);
            draft.station = entered(station, text -> text);
            draft.unit = entered(unit, text -> text);
            draft.toUnit = entered(toUnit, text -> text);
            draft.exclude = Objects.requireNonNullElse(entered(exclude, BatchReading::years), List.of());
            draft.decimal = entered(decimal, id -> Named.byId(DecimalMark.values(), id));
            draft.dateOrder = entered(dateOrder, id -> Named.byId(DateOrder.values(), id));
            draft.encoding = entered(encoding, text -> text);
            draft.days = entered(days, Typed::whole);
            draft.autoMissing = DailyRulePanel.isAuto(maxMissing.getText().strip());
            draft.maxMissing = draft.autoMissing ? null : entered(maxMissing, Typed::whole);
            draft.peaks = peaks.isSelected() ? true : null;
            draft.rows = entered(rows, BatchReading::rows);
            draft.timeColumns = columns(timeColumns);
            draft.stationColumns = columns(stationColumns);
            draft.flagColumn = entered(flagColumn, text -> text);
            draft.separator = entered(separator, text -> text);
            draft.missing = Typed.items(missing.getText());
            draft.quantity = entered(quantity, id -> Named.byId(QuantityKind.values(), id));
            draft.yearStart = entered(yearStart, text -> DailyRulePanel.day(text, false));
            draft.season = entered(season, DailyRulePanel::season);
        });
    }

    /** Headings may hold spaces, so only commas part them. */
    private static List<String> columns(TextField field) {
        return Stream.of(field.getText().split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static ReadOptions.Rows rows(String text) {
        String[] ends = text.split(":|–|-| to ", -1);
        if (ends.length != 2) {
            throw new Refusal("Give the first and the last row, such as 5:60.");
        }
        return new ReadOptions.Rows(Typed.whole(ends[0]), Typed.whole(ends[1]));
    }

    private static List<Integer> years(String text) {
        return Typed.items(text.replace(',', ' ')).stream().map(Typed::whole).toList();
    }

    private static <T> @Nullable T entered(TextField field, Function<String, @Nullable T> reading) {
        try {
            return field.getText().isBlank()
                    ? null
                    : reading.apply(field.getText().strip());
        } catch (Refusal refusal) {
            field.requestFocus();
            throw refusal;
        }
    }

    private static TextField field(String id, String prompt) {
        TextField field = new TextField();
        field.setId("batch-" + id);
        field.setPromptText(prompt);
        return field;
    }
}
