package org.freshet.cli;

import java.util.List;
import java.util.Objects;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.FitSettings;
import org.freshet.estimate.BandKind;
import org.freshet.graphical.Paper;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.region.RegionChoices;
import org.freshet.presentation.region.RegionPresentation;
import org.freshet.region.GrowthFamily;
import org.freshet.region.IndexFlood;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how stations are pooled. One that is not given leaves the usual or the saved setting alone. */
final class RegionOptions extends RecordCommand<RegionPresentation> {
    @Option(names = "--index", paramLabel = "mean|median", description = "The index flood (default mean).")
    private @Nullable String index;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "Of the growth curve: gev (default), glo, lognormal3, pearson3 or gpa.")
    private @Nullable String distribution;

    @Option(
            names = "--nearest",
            paramLabel = "N",
            description = "Pool only the N stations nearest the site, its own included; 0 for all.")
    private @Nullable Integer nearest;

    @Option(
            names = "--band",
            paramLabel = "KIND",
            description = "calibrated (default), classic (which takes the region to be homogeneous) or none.")
    private @Nullable BandKind band;

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "The band's two-sided level (default 0.90).")
    private @Nullable Double confidence;

    @Option(
            names = "--return-periods",
            paramLabel = "T",
            split = ",",
            description = "Default: 2,5,10,20,25,50,100,200,500.")
    private @Nullable List<Double> returnPeriods;

    @Option(names = "--paper", paramLabel = "NAME", description = "extremal, log-extremal, normal or lognormal.")
    private @Nullable Paper paper;

    @Mixin
    private SeedOption seed = new SeedOption();

    @Override
    Analysis<RegionPresentation> analysis() {
        return RegionPresentation.ANALYSIS;
    }

    /** Every station gets the method, so that it stays when another is put in front. */
    @Override
    Study applyTo(Study study) {
        return WrongUsage.ifRefused(() -> Study.of(
                        study.stations().stream()
                                .map(each -> each.with(RegionChoices.SECTION, choices(each)))
                                .toList(),
                        study.place())
                .withFit(seed.applyTo(study.fit()).with(this::change)));
    }

    private RegionChoices choices(Study station) {
        RegionChoices saved = station.settings(RegionChoices.SECTION);
        return saved.withFamily(distribution == null ? saved.family() : Named.byId(GrowthFamily.values(), distribution))
                .withIndex(index == null ? saved.index() : Named.byId(IndexFlood.values(), index))
                .withNearest(Objects.requireNonNullElse(nearest, saved.nearest()))
                .withBand(Objects.requireNonNullElse(band, saved.band()));
    }

    private void change(FitSettings.Draft draft) {
        if (paper != null && !CompareResult.PAPERS.contains(paper)) {
            throw new Refusal("The " + paper.id() + " paper takes its bound from one station's fit. Use extremal,"
                    + " log-extremal, normal or lognormal.");
        }
        draft.paper = paper == null ? draft.paper : paper;
        draft.confidence = Objects.requireNonNullElse(confidence, draft.confidence);
        draft.returnPeriods = Objects.requireNonNullElse(returnPeriods, draft.returnPeriods);
    }
}
