package org.freshet.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.freshet.analysis.FitSettings;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.message.Refusal;
import org.freshet.paper.Figure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how exported plots look. */
final class PictureOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(names = "--size", paramLabel = "WxH", description = "A plot's size in pixels (default 2400x1600).")
    private String size = PictureSize.USUAL.width() + "x" + PictureSize.USUAL.height();

    @Option(names = "--dpi", paramLabel = "N", description = "Its pixels to an inch (default 300).")
    private int dpi = PictureSize.USUAL.dpi();

    @Option(names = "--title", paramLabel = "TEXT", description = "The title (default: the record's name).")
    private @Nullable String title;

    void write(Figure figure, Path file) {
        Pictures.write(title == null ? figure : figure.withTitle(title), file, size());
    }

    /** The settings with the title, if one was given. */
    FitSettings applyTo(FitSettings settings) {
        return settings.with(draft -> draft.title = Objects.requireNonNullElse(title, draft.title));
    }

    PictureSize size() {
        try {
            return PictureSize.parse(size, dpi);
        } catch (Refusal refusal) {
            throw new ParameterException(command.commandLine(), Refusal.explain(refusal));
        }
    }
}
