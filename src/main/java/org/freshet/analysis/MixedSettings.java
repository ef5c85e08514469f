package org.freshet.analysis;

import java.util.List;
import org.freshet.series.AnnualRule.Season;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen in the search for two populations.
 *
 * @param bound the upper bound of the paper; null for the working bound
 * @param breakFlow where the limbs meet; null for the suggested break
 * @param causes a separate annual series for each cause of floods, where the user has them
 * @param seasons those that stand for the causes otherwise; if there are none, the floods' own labels do
 * @param designCurve whether the causes' combined curve takes the place of the study's one distribution
 */
public record MixedSettings(
        @Nullable Double bound,
        @Nullable Double breakFlow,
        List<AnnualSeries> causes,
        List<Season> seasons,
        boolean designCurve) {

    public static final MixedSettings USUAL = new MixedSettings(null, null, List.of());

    public MixedSettings {
        causes = List.copyOf(causes);
        seasons = List.copyOf(seasons);
    }

    public MixedSettings(@Nullable Double bound, @Nullable Double breakFlow, List<AnnualSeries> causes) {
        this(bound, breakFlow, causes, List.of(), false);
    }

    /** Whether there are separate series enough to combine. */
    public boolean combinesCauses() {
        return causes.size() > 1;
    }

    /** Whether the user has asked for causes to be fitted, which labels alone do not show. */
    public boolean asksForCauses() {
        return combinesCauses() || !seasons.isEmpty() || designCurve;
    }

    public MixedSettings withBound(@Nullable Double bound) {
        return new MixedSettings(bound, breakFlow, causes, seasons, designCurve);
    }

    public MixedSettings withBreakFlow(@Nullable Double breakFlow) {
        return new MixedSettings(bound, breakFlow, causes, seasons, designCurve);
    }

    public MixedSettings withCauses(List<AnnualSeries> causes) {
        return new MixedSettings(bound, breakFlow, causes, seasons, designCurve);
    }

    public MixedSettings withSeasons(List<Season> seasons) {
        return new MixedSettings(bound, breakFlow, causes, seasons, designCurve);
    }

    public MixedSettings withDesignCurve(boolean designCurve) {
        return new MixedSettings(bound, breakFlow, causes, seasons, designCurve);
    }
}
