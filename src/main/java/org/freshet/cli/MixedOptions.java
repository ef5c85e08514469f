package org.freshet.cli;

import java.util.Objects;
import org.freshet.analysis.MixedSettings;
import org.freshet.estimate.BoundChoice;
import org.freshet.graphical.PlottingPosition;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the search for two populations. One that is not given leaves the usual or saved setting alone. */
final class MixedOptions {
    @Option(
            names = "--bound",
            paramLabel = "B|fit",
            description = "The upper bound of type III paper. Default: fit, the working bound.")
    private @Nullable BoundChoice bound;

    @Option(names = "--break", paramLabel = "FLOW", description = "Where the limbs meet. Default: the suggested break.")
    private @Nullable Double breakFlow;

    @Option(
            names = "--positions",
            paramLabel = "NAME",
            description = "weibull (default), hazen, chegodayev, gringorten, cunnane or blom.")
    private @Nullable PlottingPosition positions;

    @Mixin
    private SeedOption seed = new SeedOption();

    Study applyTo(Study study) {
        MixedSettings mixed = study.mixed();
        if (bound != null) {
            mixed = mixed.withBound(bound instanceof BoundChoice.Fixed fixed ? fixed.bound() : null);
        }
        return study.withMixed(breakFlow == null ? mixed : mixed.withBreakFlow(breakFlow))
                .withFit(seed.applyTo(study.fit())
                        .with(draft -> draft.positions = Objects.requireNonNullElse(positions, draft.positions)));
    }
}
