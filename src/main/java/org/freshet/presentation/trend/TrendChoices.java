package org.freshet.presentation.trend;

import java.util.function.Consumer;
import org.freshet.analysis.FitSettings;
import org.freshet.estimate.Family;
import org.freshet.export.Json;
import org.freshet.settings.Form;
import org.freshet.settings.Section;
import org.freshet.trend.Covariate;
import org.freshet.trend.DesignLife;
import org.freshet.trend.TrendChange;
import org.freshet.trend.TrendSettings;
import org.jspecify.annotations.Nullable;

/** The part of {@link TrendSettings} that is the trend's own. The rest follows the frequency curve. */
public record TrendChoices(
        Family family,
        TrendChange change,
        Covariate covariate,
        @Nullable Double at,
        @Nullable DesignLife life,
        double risk,
        boolean held) {
    public static final TrendChoices USUAL = of(TrendSettings.USUAL);

    private static final Form<DesignLife> LIFE = Form.of(
            life -> Json.object().put("first_year", life.firstYear()).put("last_year", life.lastYear()),
            node -> node.object(life -> new DesignLife(
                    life.get("first_year").whole(), life.get("last_year").whole())));

    public static final Section<TrendChoices> SECTION = Section.of("trend", TrendChoices.class, USUAL)
            .withOptional(
                    "distribution",
                    Form.named(Family.values()),
                    TrendChoices::family,
                    (old, family) -> old.with(draft -> draft.family = family))
            .withOptional(
                    "change",
                    Form.named(TrendChange.values()),
                    TrendChoices::change,
                    (old, change) -> old.with(draft -> draft.change = change))
            .withOptional("covariate", CovariateText.FORM, TrendChoices::covariate, TrendChoices::withCovariate)
            .withOptional("at", Form.NUMBER.orNull(), TrendChoices::at, (old, at) -> old.with(draft -> draft.at = at))
            .withOptional(
                    "life", LIFE.orNull(), TrendChoices::life, (old, life) -> old.with(draft -> draft.life = life))
            .withOptional("risk", Form.NUMBER, TrendChoices::risk, (old, risk) -> old.with(draft -> draft.risk = risk))
            .withOptional("hold", Form.SWITCH, TrendChoices::held, (old, held) -> old.with(draft -> draft.held = held));

    public TrendChoices {
        risk = whole(family, change, covariate, at, life, risk, held).risk();
    }

    /** Where the curve was stated means nothing for another covariate, so it goes back to the last year. */
    public TrendChoices withCovariate(Covariate other) {
        return with(draft -> {
            draft.at = other.equals(covariate) ? at : null;
            draft.covariate = other;
        });
    }

    public TrendChoices with(Consumer<TrendSettings.Draft> edit) {
        return of(whole(family, change, covariate, at, life, risk, held).with(edit));
    }

    TrendSettings settings(FitSettings fit) {
        return whole(family, change, covariate, at, life, risk, held).with(draft -> {
            draft.returnPeriods = fit.returnPeriods();
            draft.confidence = fit.confidence();
            draft.positions = fit.positions();
            draft.seed = fit.seed();
        });
    }

    private static TrendChoices of(TrendSettings all) {
        return new TrendChoices(
                all.family(), all.change(), all.covariate(), all.at(), all.life(), all.risk(), all.held());
    }

    private static TrendSettings whole(
            Family family,
            TrendChange change,
            Covariate covariate,
            @Nullable Double at,
            @Nullable DesignLife life,
            double risk,
            boolean held) {
        return TrendSettings.USUAL.with(draft -> {
            draft.family = family;
            draft.change = change;
            draft.covariate = covariate;
            draft.at = at;
            draft.life = life;
            draft.risk = risk;
            draft.held = held;
        });
    }
}
