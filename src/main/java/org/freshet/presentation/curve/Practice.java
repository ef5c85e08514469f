package org.freshet.presentation.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freshet.analysis.FitSettings;
import org.freshet.bayes.ShapePrior;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Named;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;

/** Named bundles of settings. Each sets only what it is about, and any of that can be changed afterwards. */
public enum Practice implements Named {
    CLASSIC("classic", "Classic", "Gumbel for floods, Weibull for low flows."),
    RECOMMENDED("recommended", "Recommended", "Did best on real American rivers."),
    US("us", "United States", "Bulletin 17C; log-Pearson III for low flows."),
    AUSTRALIA("australia", "Australia", "Bayesian log-Pearson III, labelled by AEP.");

    private final String id;
    private final String title;
    private final String hint;

    Practice(String id, String title, String hint) {
        this.id = id;
        this.title = title;
        this.hint = hint;
    }

    /** The one whose method these settings have, if any. Where several share it, as for low flows, the first. */
    public static Optional<Practice> of(FitSettings settings, AnnualSeries series) {
        return Arrays.stream(values())
                .filter(practice -> practice.governs(settings, series))
                .findFirst();
    }

    /** Whether these settings have its method, whatever else has been changed. */
    public boolean governs(FitSettings settings, AnnualSeries series) {
        FitSettings own = applyTo(settings, series);
        Method method = settings.method();
        return own.method().equals(method)
                && (!method.takes(MethodInput.PRIOR) || own.shapePrior().equals(settings.shapePrior()))
                && (!method.takes(MethodInput.LOW_OUTLIERS) || own.lowOutliers().equals(settings.lowOutliers()));
    }

    /** A regional skew belongs to the river rather than to the practice, so it stays with log-Pearson III. */
    public FitSettings applyTo(FitSettings settings, AnnualSeries series) {
        FitSettings usual = FitSettings.usual(series.extreme());
        boolean floods = series.extreme() == Extreme.FLOOD;
        Method chosen = method(series.extreme());
        SkewChoice skew = chosen.family() == settings.method().family()
                        && settings.method().skew() instanceof SkewChoice.Weighted regional
                ? regional
                : SkewChoice.STATION;
        return settings.with(draft -> {
            draft.method = new Method(chosen.family(), chosen.estimator(), skew, BoundChoice.USUAL);
            draft.band = draft.band == BandKind.NONE ? BandKind.NONE : null;
            draft.paper = null;
            draft.lowOutliers = floods && this == RECOMMENDED ? LowOutlierRule.NONE : usual.lowOutliers();
            draft.shapePrior = floods && this == RECOMMENDED ? prior(series.kind()) : ShapePrior.FLAT;
            draft.byProbability = floods && this == AUSTRALIA;
            // Periods that the user typed stay.
            if (Arrays.stream(values()).anyMatch(each -> each.returnPeriods().equals(settings.returnPeriods()))) {
                draft.returnPeriods = floods ? returnPeriods() : usual.returnPeriods();
            }
        });
    }

    /** Whether it judges each year's gap, rather than leave out every year that lacks a day. */
    public boolean judgesGaps() {
        return this == RECOMMENDED;
    }

    private Method method(Extreme extreme) {
        if (extreme == Extreme.LOW_FLOW) {
            return this == US
                    ? Method.of(Family.LP3, Estimator.MOMENTS)
                    : FitSettings.usual(extreme).method();
        }
        return switch (this) {
            case CLASSIC -> FitSettings.usual(extreme).method();
            case RECOMMENDED -> Method.of(Family.GEV, Estimator.BAYES);
            case US -> Method.of(Family.LP3, Estimator.EMA);
            case AUSTRALIA -> Method.of(Family.LP3, Estimator.BAYES);
        };
    }

    private List<Double> returnPeriods() {
        return switch (this) {
            case CLASSIC, RECOMMENDED -> FitSettings.usual(Extreme.FLOOD).returnPeriods();
            case US -> List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 200.0, 500.0);
            case AUSTRALIA -> List.of(2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0);
        };
    }

    /** The prior from rivers was chosen on flows alone. */
    private static ShapePrior prior(QuantityKind kind) {
        return kind == QuantityKind.FLOW ? ShapePrior.RIVERS : ShapePrior.GEOPHYSICAL;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String hint() {
        return hint;
    }
}
