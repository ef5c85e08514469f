package org.freshet.cli;

import java.util.List;
import java.util.Objects;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedSettings;
import org.freshet.mixed.SeasonSplit;
import org.freshet.series.AnnualRule;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that divide floods by season, and make the combined curve a study's design curve. */
final class SeasonOptions {
    @Option(
            names = "--seasons",
            paramLabel = "MM-DD:MM-DD",
            split = ",",
            description = "Flood seasons to fit as causes. Together they cover the year once.")
    private @Nullable List<AnnualRule.Season> seasons;

    @Option(
            names = "--design-curve",
            negatable = true,
            description = "Make the causes' combined curve the study's design curve. With no other causes, the"
                    + " seasons are those of the seasonal test.")
    private @Nullable Boolean designCurve;

    Study applyTo(Study study) {
        MixedSettings mixed = study.mixed();
        List<AnnualRule.Season> given = seasons;
        if (given != null) {
            if (mixed.combinesCauses()) {
                throw new WrongUsage("--seasons cannot be used with causes that have series of their own.");
            }
            mixed = mixed.withSeasons(WrongUsage.ifRefused(() -> new SeasonSplit(given).seasons()));
        }
        // A batch tries the options first on a blank study, which has no dates to test.
        if (Boolean.TRUE.equals(designCurve) && !study.blank() && !MixedAnalysis.hasCauses(study.series(), mixed)) {
            mixed = mixed.withSeasons(
                    MixedAnalysis.suggestedSeasons(study.series(), study.fit().seed())
                            .seasons());
        }
        return study.withMixed(designCurve == null ? mixed : mixed.withDesignCurve(designCurve));
    }

    /** Where only a curve is asked for, seasons can be meant only for it, and none are guessed. */
    Study forCurve(Study study) {
        Study seasonal = seasons == null ? study : applyTo(study);
        boolean design = Objects.requireNonNullElse(
                designCurve, seasons != null || study.mixed().designCurve());
        return seasonal.withMixed(seasonal.mixed().withDesignCurve(design));
    }
}
