package org.freshet.ui.controller;

import java.util.function.Consumer;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.Extreme;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.Pages;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;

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
                action(remedy.setting(), remedy.value()).run();
            } else {
                shell.page().set(Page.of(remedy.setting().analysis()));
                pages.view().apply(remedy);
            }
        } catch (Refusal refusal) {
            shell.complain("Nothing was changed", Refusal.asWarning(refusal));
        }
    }

    private Runnable action(Setting setting, String value) {
        return switch (setting) {
            case COLUMN, SHEET, STATION, DECIMAL, DATE_ORDER, ENCODING -> opener::readAgain;
            case LOW -> readAs(draft -> draft.extreme = Extreme.LOW_FLOW);
            case UNIT -> reveal(shell.page().get(), "unit");
            case TO_UNIT -> reveal(shell.page().get(), "convert");
            case DAYS -> reveal(Page.DAILY, "daily-days");
            case YEAR_START -> reveal(Page.DAILY, "year-start");
            case SEASON -> reveal(Page.DAILY, "season");
            case MAX_MISSING -> reveal(Page.DAILY, "max-missing");
            case EXCLUDE ->
                readAs(draft -> draft.exclude = Typed.items(value.replace(',', ' ')).stream()
                        .map(Typed::whole)
                        .toList());
            case HISTORICAL -> () -> shell.page().set(Page.HISTORY);
            case ANALYSIS -> () -> shell.page().set(Page.of(value));
            default -> throw new IllegalArgumentException(setting + " is no setting of the record");
        };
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
