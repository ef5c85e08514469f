package org.freshet.cli;

import java.util.Objects;
import org.freshet.analysis.FitSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of a command's simulations. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "The seed of any simulation (default 1).")
    private @Nullable Long seed;

    /** The settings with the seed, if one was given. */
    FitSettings applyTo(FitSettings settings) {
        return settings.with(draft -> draft.seed = Objects.requireNonNullElse(seed, draft.seed));
    }
}
