package org.freshet.presentation.peaks;

import java.util.List;
import java.util.function.Consumer;
import org.freshet.analysis.FitSettings;
import org.freshet.estimate.Estimator;
import org.freshet.settings.Form;
import org.freshet.settings.Section;
import org.freshet.threshold.ExcessFamily;
import org.freshet.threshold.Independence;
import org.freshet.threshold.PeakRecord;
import org.freshet.threshold.Threshold;
import org.freshet.threshold.ThresholdSettings;
import org.jspecify.annotations.Nullable;

/** The part of {@link ThresholdSettings} that is the peaks' own. The rest follows the frequency curve. */
public record PeakChoices(
        Threshold threshold,
        Independence rule,
        @Nullable Double separation,
        ExcessFamily family,
        Estimator estimator,
        List<Double> recurrences) {
    public static final PeakChoices USUAL = of(ThresholdSettings.USUAL);

    public static final Section<PeakChoices> SECTION = Section.of("peaks", PeakChoices.class, USUAL)
            .withOptional(
                    "threshold",
                    Form.FLOW.orNull(),
                    PeakChoices::flow,
                    (old, flow) -> flow == null ? old : old.withThreshold(new Threshold.AtFlow(flow)))
            .withOptional(
                    "per_year",
                    Form.NUMBER.orNull(),
                    PeakChoices::perYear,
                    (old, events) -> events == null ? old : old.withThreshold(new Threshold.PerYear(events)))
            .withOptional(
                    "rule",
                    Form.named(Independence.values()),
                    PeakChoices::rule,
                    (old, rule) -> old.with(draft -> draft.rule = rule))
            .withOptional(
                    "separation",
                    Form.NUMBER.orNull(),
                    PeakChoices::separation,
                    (old, days) -> old.with(draft -> draft.separation = days))
            .withOptional(
                    "distribution",
                    Form.named(ExcessFamily.values()),
                    PeakChoices::family,
                    (old, family) -> old.with(draft -> draft.family = family))
            .withOptional(
                    "estimator",
                    Form.named(Estimator.values()),
                    PeakChoices::estimator,
                    (old, estimator) -> old.with(draft -> draft.estimator = estimator))
            .withOptional(
                    "recurrences",
                    Form.NUMBER.list(),
                    PeakChoices::recurrences,
                    (old, years) -> old.with(draft -> draft.recurrences = years));

    public PeakChoices {
        recurrences = whole(threshold, rule, separation, family, estimator, recurrences)
                .recurrences();
    }

    /** The threshold, if it is set as a flow. */
    public @Nullable Double flow() {
        return threshold instanceof Threshold.AtFlow stated ? stated.flow() : null;
    }

    /** The floods a year, if they set the threshold. */
    public @Nullable Double perYear() {
        return threshold instanceof Threshold.PerYear rate ? rate.events() : null;
    }

    public PeakChoices withThreshold(Threshold other) {
        return with(draft -> draft.threshold = other);
    }

    public PeakChoices with(Consumer<ThresholdSettings.Draft> change) {
        return of(whole(threshold, rule, separation, family, estimator, recurrences)
                .with(change));
    }

    ThresholdSettings settings(FitSettings fit, PeakRecord record) {
        return whole(threshold, rule, separation, family, estimator, recurrences)
                .with(draft -> {
                    draft.returnPeriods = fit.returnPeriods();
                    draft.confidence = fit.confidence();
                    draft.positions = fit.positions();
                    draft.seed = fit.seed();
                    draft.yearStart = record.years().yearStart();
                });
    }

    private static PeakChoices of(ThresholdSettings all) {
        return new PeakChoices(
                all.threshold(), all.rule(), all.separation(), all.family(), all.estimator(), all.recurrences());
    }

    private static ThresholdSettings whole(
            Threshold threshold,
            Independence rule,
            @Nullable Double separation,
            ExcessFamily family,
            Estimator estimator,
            List<Double> recurrences) {
        return ThresholdSettings.USUAL.with(draft -> {
            draft.threshold = threshold;
            draft.rule = rule;
            draft.separation = separation;
            draft.family = family;
            draft.estimator = estimator;
            draft.recurrences = recurrences;
        });
    }
}
