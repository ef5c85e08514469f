package org.freshet.cli;

import java.util.List;
import java.util.Objects;
import org.freshet.analysis.CompareResult;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the frequency curve that other estimates of it follow. */
final class SharedCurveOptions {
    @Option(
            names = "--return-periods",
            paramLabel = "T",
            split = ",",
            description = "Default: 2,5,10,20,25,50,100,200,500.")
    private @Nullable List<Double> returnPeriods;

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "The band's two-sided level (default 0.90).")
    private @Nullable Double confidence;

    @Option(names = "--positions", paramLabel = "NAME", description = "Of the points on the paper (default weibull).")
    private @Nullable PlottingPosition positions;

    @Option(names = "--paper", paramLabel = "NAME", description = "extremal, log-extremal, normal or lognormal.")
    private @Nullable Paper paper;

    @Mixin
    private SeedOption seed = new SeedOption();

    Study applyTo(Study study) {
        if (paper != null && !CompareResult.PAPERS.contains(paper)) {
            throw new WrongUsage("--paper must be extremal, log-extremal, normal or lognormal");
        }
        return study.withFit(WrongUsage.ifRefused(() -> seed.applyTo(study.fit())
                .with(draft -> {
                    draft.returnPeriods = Objects.requireNonNullElse(returnPeriods, draft.returnPeriods);
                    draft.confidence = Objects.requireNonNullElse(confidence, draft.confidence);
                    draft.positions = Objects.requireNonNullElse(positions, draft.positions);
                    draft.paper = paper == null ? draft.paper : paper;
                })));
    }
}
