package org.freshet.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.freshet.chart.Figure;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how exported plots look. */
final class PictureOptions {

    @Option(names = "--size", paramLabel = "WxH", description = "A plot's size in pixels (default 2400x1600).")
    private String size = PictureSize.USUAL.width() + "x" + PictureSize.USUAL.height();

    @Option(names = "--dpi", paramLabel = "N", description = "Its pixels to an inch (default 300).")
    private int dpi = PictureSize.USUAL.dpi();

    @Option(names = "--title", paramLabel = "TEXT", description = "The title (default: the record's name).")
    private @Nullable String title;

    void write(Figure figure, Path file) {
        Pictures.write(title == null ? figure : figure.withTitle(title), file, size());
    }

    /** The study with the title, if one was given. */
    Study applyTo(Study study) {
        return title == null
                ? study
                : study.withFit(study.fit().with(draft -> draft.title = Objects.requireNonNull(title)));
    }

    PictureSize size() {
        return WrongUsage.ifRefused(() -> PictureSize.parse(size, dpi));
    }
}
