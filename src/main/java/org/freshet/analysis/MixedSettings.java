package org.freshet.analysis;

import java.util.List;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen in the search for two populations.
 *
 * @param bound the upper bound of the paper; null for the working bound
 * @param breakFlow where the limbs meet; null for the suggested break
 * @param causes a separate annual series for each cause of floods, where the user has them
 */
public record MixedSettings(
        @Nullable Double bound, @Nullable Double breakFlow, List<AnnualSeries> causes) {
    public static final MixedSettings USUAL = new MixedSettings(null, null, List.of());

    public MixedSettings {
        causes = List.copyOf(causes);
    }

    /** Whether there are causes enough to combine. */
    public boolean combinesCauses() {
        return causes.size() > 1;
    }

    public MixedSettings withBound(@Nullable Double bound) {
        return new MixedSettings(bound, breakFlow, causes);
    }

    public MixedSettings withBreakFlow(@Nullable Double breakFlow) {
        return new MixedSettings(bound, breakFlow, causes);
    }

    public MixedSettings withCauses(List<AnnualSeries> causes) {
        return new MixedSettings(bound, breakFlow, causes);
    }
}
