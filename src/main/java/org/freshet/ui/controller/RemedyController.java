package org.freshet.ui.controller;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.freshet.analysis.FitSettings;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.Extreme;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.Shell;

/** Carries out a remedy: sets the value that it gives, or else leads to the control where the user can choose one. */
public final class RemedyController {
    private final Shell shell;
    private final OpenController opener;

    public RemedyController(Shell shell, OpenController opener) {
        this.shell = shell;
        this.opener = opener;
    }

    public void apply(Remedy remedy) {
        try {
            action(remedy.setting(), remedy.value()).run();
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
            case DISTRIBUTION -> refit(fit -> fit.withFamily(Named.byId(Family.values(), value)));
            case ESTIMATOR -> refit(fit -> fit.withEstimator(Named.byId(Estimator.values(), value)));
            case BOUND ->
                value.isEmpty()
                        ? reveal(Page.CURVE, "bound")
                        : refit(fit -> fit.with(draft -> draft.method = draft.method.withBound(Typed.bound(value))));
            case SKEW -> reveal(Page.CURVE, "skew-source");
            case LOW_OUTLIERS ->
                refit(fit -> fit.with(draft -> draft.lowOutliers = LowOutlierRule.MULTIPLE_GRUBBS_BECK));
            case HISTORICAL -> () -> shell.page().set(Page.HISTORY);
            case ANALYSIS -> () -> shell.page().set(Page.of(value));
        };
    }

    private Runnable readAs(Consumer<ReadOptions.Draft> change) {
        return () -> shell.workspace().edit(study -> study.readAs(ReadOptions.USUAL.with(change)));
    }

    private Runnable refit(UnaryOperator<FitSettings> change) {
        return () -> {
            shell.workspace().edit(study -> study.withFit(change.apply(study.fit())));
            shell.page().set(Page.CURVE);
        };
    }

    private Runnable reveal(Page page, String id) {
        return () -> {
            shell.page().set(page);
            Parent root = shell.stage().getScene().getRoot();
            // A view that is new has no controls in the scene until it is styled.
            root.applyCss();
            Optional.ofNullable(root.lookup("#" + id)).ifPresent(Node::requestFocus);
        };
    }
}
