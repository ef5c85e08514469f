package org.freshet.cli;

import java.util.List;
import java.util.Objects;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.CompareSettings;
import org.freshet.analysis.FitSettings;
import org.freshet.chart.Figure;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.compare.ComparePresentation;
import org.freshet.series.Extreme;
import org.freshet.series.PerceptionPeriod;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet compare}. */
@Command(description = "Compare the fits of every method that applies, without choosing among them.")
final class CompareCommand extends RecordCommand<ComparePresentation> {
    @Option(
            names = "--design-period",
            paramLabel = "T",
            description = "The return period at which the disagreement is stated (default 100).")
    private @Nullable Double designPeriod;

    @Option(
            names = "--return-periods",
            paramLabel = "T",
            split = ",",
            description = "Default: 2,5,10,20,25,50,100,200,500.")
    private @Nullable List<Double> returnPeriods;

    @Option(
            names = "--draw",
            paramLabel = "DISTRIBUTION[:ESTIMATOR]",
            split = ",",
            description = "The fits on the plot, such as gumbel,gev:ml. Default: the usual few.")
    private @Nullable List<String> drawn;

    @Option(names = "--ratios", description = "Plot the L-moment ratio diagram instead of the curves.")
    private boolean ratios;

    @Option(names = "--paper", paramLabel = "NAME", description = "extremal, log-extremal, normal or lognormal.")
    private @Nullable Paper paper;

    @Option(names = "--positions", paramLabel = "NAME", description = "Of the points on the plot (default weibull).")
    private @Nullable PlottingPosition positions;

    @Option(
            names = "--historical",
            paramLabel = "FIRST:LAST:THRESHOLD",
            description = "For the Bulletin 17C row, as in fit. May repeat.")
    private @Nullable List<PerceptionPeriod> periods;

    @Mixin
    private MethodOptions own = new MethodOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Override
    Analysis<ComparePresentation> analysis() {
        return ComparePresentation.ANALYSIS;
    }

    @Override
    Study applyTo(Study study) {
        Study changed =
                WrongUsage.ifRefused(() -> study.withFit(settings(study)).withCompare(choices(study)));
        return periods == null ? changed : changed.withSeries(study.series().withPeriods(periods));
    }

    @Override
    Figure figure(ComparePresentation shown) {
        return ratios ? shown.ratios() : shown.figure();
    }

    @Override
    List<String> notInBatch() {
        return List.of("--ratios");
    }

    private FitSettings settings(Study study) {
        if (paper != null && !CompareResult.PAPERS.contains(paper)) {
            throw new Refusal("The " + paper.id() + " paper takes its bound from one fit, so several cannot share it."
                    + " Use extremal, log-extremal, normal or lognormal.");
        }
        FitSettings settings = seed.applyTo(own.applyTo(study.fit())).with(draft -> {
            draft.returnPeriods = Objects.requireNonNullElse(returnPeriods, draft.returnPeriods);
            draft.positions = Objects.requireNonNullElse(positions, draft.positions);
            draft.paper = paper == null ? draft.paper : paper;
        });
        settings.method().check(study.series().extreme());
        return settings;
    }

    private CompareSettings choices(Study study) {
        List<Method> methods = drawn == null
                ? study.compare().drawn()
                : drawn.stream()
                        .map(text -> method(text, study.series().extreme()))
                        .toList();
        return new CompareSettings(
                methods,
                Objects.requireNonNullElse(designPeriod, study.compare().designPeriod()));
    }

    private static Method method(String text, Extreme extreme) {
        String[] parts = text.split(":", 2);
        Family family = Named.byId(Family.values(), parts[0]);
        Method method =
                parts.length == 1 ? Method.of(family) : Method.of(family, Named.byId(Estimator.values(), parts[1]));
        method.check(extreme);
        return method;
    }
}
