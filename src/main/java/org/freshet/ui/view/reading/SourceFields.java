package org.freshet.ui.view.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.importer.DateOrder;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.SourceTable;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.message.Setting;
import org.freshet.series.AnnualRule;
import org.freshet.series.QuantityKind;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.freshet.ui.view.daily.DailyRulePanel;
import org.jspecify.annotations.Nullable;

/** What can be said about a source beside its marks. An empty field leaves it to the reader. */
final class SourceFields extends VBox {
    private static final Named UNSTATED = new NamedEntry("", "Automatic", "");
    private static final Named[] SEPARATORS = Stream.of("Comma", "Semicolon", "Tab", "Bar", "Spaces")
            .map(title -> new NamedEntry(title.toLowerCase(Locale.ROOT), title, ""))
            .toArray(Named[]::new);

    private final Consumer<Consumer<ReadOptions.Draft>> change;
    private final List<Consumer<ReadOptions>> followers = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Chooser<Named> sheets;
    private final VBox sheet;

    SourceFields(Consumer<Consumer<ReadOptions.Draft>> change) {
        super(6);
        this.change = change;
        sheets = new Chooser<>("read-sheet", "Sheet", chosen -> change.accept(draft -> draft.sheet = chosen.id()));
        sheet = Controls.field("Sheet", sheets);
        Controls.showIf(sheet, false);
        getChildren().addAll(aboutText(), aboutValues());
    }

    /** The id of the control for a setting. */
    static String idOf(Setting setting) {
        return "read-" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    void show(ReadOptions options) {
        followers.forEach(follower -> follower.accept(options));
    }

    void show(SourceTable table) {
        Controls.showIf(sheet, table.sheets().size() > 1);
        sheets.show(table.sheets().stream().map(SourceFields::named).toList(), named(table.sheet()));
    }

    /** Applies what is still being typed, and says whether all of it could be. */
    boolean commit() {
        entries.forEach(Entry::commit);
        return lookupAll(".problem").stream().noneMatch(problem -> problem.isVisible());
    }

    private HBox aboutText() {
        return Controls.row(
                sheet,
                choice(
                        "separator",
                        "Cells are divided by",
                        SEPARATORS,
                        ReadOptions::separator,
                        (draft, id) -> draft.separator = id),
                choice(
                        "decimal",
                        "Decimal mark",
                        DecimalMark.values(),
                        options -> id(options.decimal()),
                        (draft, id) -> draft.decimal = id == null ? null : Named.byId(DecimalMark.values(), id)),
                choice(
                        "date-order",
                        "Dates",
                        DateOrder.values(),
                        options -> id(options.dateOrder()),
                        (draft, id) -> draft.dateOrder = id == null ? null : Named.byId(DateOrder.values(), id)),
                text(
                        "encoding",
                        "Encoding",
                        "Such as windows-1251",
                        ReadOptions::encoding,
                        (draft, text) -> draft.encoding = text),
                text(
                        "missing",
                        "Codes for a missing value",
                        "Such as -1 x",
                        options -> String.join(" ", options.missing()),
                        (draft, text) -> draft.missing = text == null ? List.of() : Typed.items(text)));
    }

    private HBox aboutValues() {
        return Controls.row(
                text(
                        "station",
                        "Only this station",
                        "Number or name",
                        ReadOptions::station,
                        (draft, text) -> draft.station = text),
                choice(
                        "quantity",
                        "The values are",
                        QuantityKind.values(),
                        options -> id(options.quantity()),
                        (draft, id) -> draft.quantity = id == null ? null : Named.byId(QuantityKind.values(), id)),
                text("unit", "Unit", "As the source says", ReadOptions::unit, (draft, text) -> draft.unit = text),
                text(
                        "year-start",
                        "Years start on",
                        "Such as 1 October",
                        options -> options.yearStart() == null ? null : AnnualRule.inWords(options.yearStart()),
                        (draft, text) -> draft.yearStart = text == null ? null : DailyRulePanel.day(text, false)),
                text(
                        "max-missing",
                        "Missing days allowed",
                        "auto",
                        options -> Objects.toString(options.maxMissing(), ""),
                        (draft, text) -> draft.maxMissing =
                                text == null || DailyRulePanel.isAuto(text) ? null : Typed.whole(text)));
    }

    private VBox text(
            String id,
            String caption,
            String prompt,
            Function<ReadOptions, @Nullable String> get,
            BiConsumer<ReadOptions.Draft, @Nullable String> set) {
        Entry entry = new Entry(
                "read-" + id,
                caption,
                prompt,
                text -> change.accept(draft -> set.accept(draft, text.isEmpty() ? null : text)));
        entries.add(entry);
        followers.add(options -> entry.show(Objects.requireNonNullElse(get.apply(options), "")));
        return Controls.field(caption, entry);
    }

    private VBox choice(
            String id,
            String caption,
            Named[] stated,
            Function<ReadOptions, @Nullable String> get,
            BiConsumer<ReadOptions.Draft, @Nullable String> set) {
        List<Named> all = Stream.concat(
                        Stream.of(UNSTATED), Stream.of(stated).map(each -> new NamedEntry(each.id(), each.title(), "")))
                .toList();
        Chooser<Named> chooser = new Chooser<>(
                "read-" + id,
                caption,
                chosen -> change.accept(draft -> set.accept(draft, chosen.equals(UNSTATED) ? null : chosen.id())));
        followers.add(options -> chooser.show(
                all,
                all.stream()
                        .filter(each -> each.id().equals(get.apply(options)))
                        .findFirst()
                        .orElse(UNSTATED)));
        return Controls.field(caption, chooser);
    }

    private static @Nullable String id(@Nullable Named stated) {
        return stated == null ? null : stated.id();
    }

    private static Named named(String sheet) {
        return new NamedEntry(sheet, sheet, "");
    }
}
