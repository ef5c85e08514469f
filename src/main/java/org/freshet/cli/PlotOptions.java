package org.freshet.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.freshet.chart.Figure;
import org.freshet.export.Pictures;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that export a command's plot. */
final class PlotOptions {
    @Option(names = "--plot", paramLabel = "OUT.png|svg|pdf", description = "Export the plot.")
    private @Nullable Path file;

    @Mixin
    private PictureOptions picture = new PictureOptions();

    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable Study study;

    @Spec(Spec.Target.MIXEE)
    void within(CommandSpec command) {
        picture.within(command);
    }

    /** Refuses a wrong size before any work is done. */
    void check() {
        picture.size();
    }

    /** Writes the figure if one was asked for. Only then is it built, or to see that a range suits it. */
    void write(Supplier<Figure> figure) {
        if (file != null || picture.hasRange()) {
            Figure plain = figure.get();
            warnings.addAll(picture.check(plain, study()));
            write(file, () -> plain);
        }
    }

    /** The same for a further plot, whose file is named by an option of the command's own. */
    void write(@Nullable Path target, Supplier<Figure> figure) {
        if (target != null) {
            Pictures.write(picture.styled(figure.get(), study()), target, picture.size());
        }
    }

    /** The study with the title and the style given. Plots then take their style from it. */
    Study applyTo(Study given) {
        study = picture.applyTo(given);
        return study;
    }

    /** What the user should know about the figure that was written. */
    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** A command with no record still takes a style. */
    private Study study() {
        return study == null ? applyTo(Study.of(AnnualSeries.of(Extreme.FLOOD))) : study;
    }
}
