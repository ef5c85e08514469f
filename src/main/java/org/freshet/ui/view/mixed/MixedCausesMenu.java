package org.freshet.ui.view.mixed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.freshet.analysis.CauseSeries;
import org.freshet.analysis.MixedSettings;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.ui.model.Origin;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.reading.AmbiguityDialog;

/** Adds and removes the separate annual series of the causes of floods. */
final class MixedCausesMenu extends MenuButton {
    private final Shell shell;
    private final Runnable added;

    MixedCausesMenu(Shell shell, Runnable added) {
        super("Causes");
        this.shell = shell;
        this.added = added;
        setId("causes");
        setMinWidth(USE_PREF_SIZE);
        setAccessibleHelp("Separate annual series for each cause of floods, such as snowmelt and rain");
        shell.workspace().follow(study -> offer(study.mixed().causes()));
    }

    private void offer(List<AnnualSeries> causes) {
        setText(causes.isEmpty() ? "Add causes" : Numbers.count(causes.size(), "cause"));
        List<MenuItem> items = new ArrayList<>();
        items.add(item("Add a file, or one of its columns…", () -> pick(source -> read(source, ReadOptions.USUAL))));
        items.add(item("Add every column of a file…", () -> pick(this::readEveryColumn)));
        if (causes.size() > 1) {
            items.add(item("Make the record their largest in each year", this::replaceRecord));
        }
        if (!causes.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        List<String> names = CauseSeries.names(causes);
        for (int i = 0; i < causes.size(); i++) {
            int at = i;
            items.add(item("Remove " + names.get(at), () -> change(all -> all.remove(at))));
        }
        getItems().setAll(items);
    }

    private void pick(Consumer<Source> then) {
        shell.files().open("Open the annual peaks of a cause").map(Source::of).ifPresent(then);
    }

    private void read(Source source, ReadOptions options) {
        load(source, options, () -> List.of(RecordReader.read(source, options)));
    }

    private void readEveryColumn(Source source) {
        load(
                source,
                ReadOptions.USUAL,
                () -> RecordReader.each(source, ReadOptions.USUAL, true).stream()
                        .map(RecordReader.Entry::read)
                        .toList());
    }

    private void load(Source source, ReadOptions options, Supplier<List<AnnualSeries>> reading) {
        Supplier<Runnable> work = () -> {
            try {
                List<AnnualSeries> causes = reading.get();
                return () -> {
                    change(all -> all.addAll(causes));
                    added.run();
                };
            } catch (Ambiguity ambiguity) {
                return () -> AmbiguityDialog.ask(
                        shell,
                        new Origin(source, options),
                        ambiguity,
                        settled -> read(source, settled.options()),
                        null);
            }
        };
        shell.inBackground("The cause was not read", work, Runnable::run);
    }

    private void change(Consumer<List<AnnualSeries>> change) {
        List<AnnualSeries> causes =
                new ArrayList<>(shell.workspace().study().mixed().causes());
        change.accept(causes);
        shell.workspace().edit(study -> study.withMixed(study.mixed().withCauses(causes)));
    }

    private void replaceRecord() {
        try {
            shell.workspace()
                    .edit(study -> study.withSeries(
                                    CauseSeries.largestOf(study.mixed().causes()))
                            .withUnfinished(List.of())
                            .withMixed(
                                    MixedSettings.USUAL.withCauses(study.mixed().causes())));
        } catch (Refusal refusal) {
            shell.complain("The record was not changed", Refusal.explain(refusal));
        }
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
