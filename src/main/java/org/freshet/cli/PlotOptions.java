package org.freshet.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.freshet.chart.Figure;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that export a command's plot. */
final class PlotOptions {
    @Option(names = "--plot", paramLabel = "OUT.png|svg|pdf", description = "Export the plot.")
    private @Nullable Path file;

    @Mixin
    private PictureOptions picture = new PictureOptions();

    /** Refuses a wrong size before any work is done. */
    void check() {
        picture.size();
    }

    /** Writes the figure if one was asked for; only then is it built. */
    void write(Supplier<Figure> figure) {
        write(file, figure);
    }

    /** The same for a further plot, whose file is named by an option of the command's own. */
    void write(@Nullable Path target, Supplier<Figure> figure) {
        if (target != null) {
            picture.write(figure.get(), target);
        }
    }

    /** The study with the title, if one was given. */
    Study applyTo(Study study) {
        return picture.applyTo(study);
    }
}
