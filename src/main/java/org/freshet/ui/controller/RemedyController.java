package org.freshet.ui.controller;

import java.util.function.Consumer;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.Pages;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.daily.DailyRulePanel;

/** Carries out a remedy: sets the value that it gives, or else leads to the control where the user can choose one. */
public final class RemedyController {
    private final Shell shell;
    private final Pages pages;
    private final OpenController opener;

    public RemedyController(Shell shell, Pages pages, OpenController opener) {
        this.pages = pages;
        this.shell = shell;
        this.opener = opener;
    }

    public void apply(Remedy remedy) {
        try {
            if (remedy.setting().analysis().isEmpty()) {
                action(remedy).run();
            } else {
                shell.page().set(Page.of(remedy.setting().analysis()));
                pages.view().apply(remedy);
            }
        } catch (Refusal refusal) {
            shell.complain("Nothing was changed", Refusal.asWarning(refusal));
        }
    }

    private Runnable action(Remedy remedy) {
        Setting setting = remedy.setting();
        String value = remedy.value();
        AnnualSeries series = shell.workspace().study().series();
        Runnable readAgain = () -> opener.readAgain(remedy);
        // Without daily flows behind it, a record's years were settled when it was read.
        boolean daily = series.daily() != null;
        return switch (setting) {
            case COLUMN, SHEET, STATION, DECIMAL, DATE_ORDER, ENCODING, MISSING, TIME_COLUMN, STATION_COLUMN, ROWS ->
                readAgain;
            case QUANTITY -> canRestate(series, value) ? readAs(draft -> draft.quantity = kind(value)) : readAgain;
            case LOW -> readAs(draft -> draft.extreme = Extreme.LOW_FLOW);
            case UNIT -> reveal(shell.page().get(), "unit");
            case TO_UNIT -> reveal(shell.page().get(), "convert");
            case PEAKS -> readAs(draft -> draft.peaks = true);
            case DAYS -> reveal(Page.DAILY, "daily-days");
            case YEAR_START -> daily ? reveal(Page.DAILY, "year-start") : readAgain;
            case SEASON ->
                value.isEmpty()
                        ? reveal(Page.DAILY, "season")
                        : readAs(draft -> draft.season = DailyRulePanel.season(value));
            case MAX_MISSING -> {
                if (DailyRulePanel.isAuto(value)) {
                    yield readAs(draft -> draft.autoMissing = true);
                }
                yield daily ? reveal(Page.DAILY, "max-missing") : readAgain;
            }
            case EXCLUDE ->
                readAs(draft -> draft.exclude = Typed.items(value.replace(',', ' ')).stream()
                        .map(Typed::whole)
                        .toList());
            case HISTORICAL -> () -> shell.page().set(Page.HISTORY);
            case ANALYSIS -> () -> shell.page().set(Page.of(value));
            default -> throw new IllegalArgumentException(setting + " is no setting of the record");
        };
    }

    /** Readings finer than a day have been summed or averaged already, and only their source can undo that. */
    private static boolean canRestate(AnnualSeries series, String value) {
        DailySource daily = series.daily();
        return !value.isEmpty()
                && (daily == null
                        || !daily.flows().hasPeaks()
                        || kind(value).isSummed() == series.kind().isSummed());
    }

    private static QuantityKind kind(String id) {
        return Named.byId(QuantityKind.values(), id);
    }

    private Runnable readAs(Consumer<ReadOptions.Draft> change) {
        return () -> shell.workspace().edit(study -> study.readAs(ReadOptions.USUAL.with(change)));
    }

    private Runnable reveal(Page page, String id) {
        return () -> {
            shell.page().set(page);
            Controls.focus(shell.stage().getScene(), id);
        };
    }
}
