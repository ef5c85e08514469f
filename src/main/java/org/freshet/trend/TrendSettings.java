package org.freshet.trend;

import static org.freshet.message.Require.require;
import static org.freshet.message.Require.requireConfidence;
import static org.freshet.message.Require.requireReturnPeriods;

import java.util.List;
import java.util.function.Consumer;
import org.freshet.estimate.Family;
import org.freshet.graphical.PlottingPosition;
import org.jspecify.annotations.Nullable;

/**
 * Everything chosen about a changing curve. Start from {@link #USUAL} and change it with {@link #with}.
 *
 * @param family one of {@link #FAMILIES}
 * @param at where the curve is stated: a year, or a value of a measured covariate. A step also takes 0 for before it
 *     and 1 for after. Null means the record's last year
 * @param life null for no design life
 * @param risk the accepted chance of at least one larger flood in the design life
 * @param held whether the covariate keeps its last value in all the years after the record
 * @param confidence two-sided
 */
public record TrendSettings(
        Family family,
        TrendChange change,
        Covariate covariate,
        @Nullable Double at,
        @Nullable DesignLife life,
        double risk,
        boolean held,
        List<Double> returnPeriods,
        double confidence,
        PlottingPosition positions,
        long seed) {
    /** The usual one first. */
    public static final List<Family> FAMILIES = List.of(Family.GEV, Family.GUMBEL, Family.LOGNORMAL, Family.LP3);

    /** A GEV whose location moves with the year, stated for the record's last year with a 90% band. */
    public static final TrendSettings USUAL = new TrendSettings(
            Family.GEV,
            TrendChange.LOCATION,
            new Covariate.Time(),
            null,
            null,
            0.1,
            false,
            List.of(2.0, 5.0, 10.0, 20.0, 25.0, 50.0, 100.0, 200.0, 500.0),
            0.90,
            PlottingPosition.WEIBULL,
            1);

    public TrendSettings {
        returnPeriods = List.copyOf(returnPeriods);
        require(FAMILIES.contains(family), "A trend needs the GEV, Gumbel, lognormal or log-Pearson III distribution.");
        require(at == null || Double.isFinite(at), "The curve must be stated at a finite year or value.");
        require(
                at == null || covariate instanceof Covariate.Measured || (at == Math.rint(at) && Math.abs(at) < 1e6),
                "The curve must be stated for a whole year.");
        require(risk > 0 && risk < 1, "The risk must lie between 0 and 1, such as 0.1.");
        requireReturnPeriods(returnPeriods);
        requireConfidence(confidence);
    }

    /** A copy with changes, as in {@code settings.with(draft -> draft.life = new DesignLife(2025, 2074))}. */
    public TrendSettings with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new TrendSettings(
                draft.family,
                draft.change,
                draft.covariate,
                draft.at,
                draft.life,
                draft.risk,
                draft.held,
                draft.returnPeriods,
                draft.confidence,
                draft.positions,
                draft.seed);
    }

    /** The settings while {@link #with} changes them. */
    public final class Draft {
        public Family family = family();
        public TrendChange change = change();
        public Covariate covariate = covariate();
        public @Nullable Double at = at();
        public @Nullable DesignLife life = life();
        public double risk = risk();
        public boolean held = held();
        public List<Double> returnPeriods = returnPeriods();
        public double confidence = confidence();
        public PlottingPosition positions = positions();
        public long seed = seed();

        private Draft() {}
    }
}
