package org.freshet.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.export.PictureSize;
import org.freshet.message.Warning;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.FigureStyles;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how exported plots look. */
final class PictureOptions {
    private CommandSpec command = CommandSpec.create();

    @Option(names = "--size", paramLabel = "WxH", description = "A plot's size in pixels (default 2400x1600).")
    private String size = PictureSize.USUAL.width() + "x" + PictureSize.USUAL.height();

    @Option(names = "--dpi", paramLabel = "N", description = "Its pixels to an inch (default 300).")
    private int dpi = PictureSize.USUAL.dpi();

    @Option(names = "--title", paramLabel = "TEXT", description = "The title (default: the record's name).")
    private @Nullable String title;

    @Mixin
    private StyleOptions style = new StyleOptions();

    @Spec(Spec.Target.MIXEE)
    void within(CommandSpec spec) {
        command = spec;
    }

    /** The figure in the style that the study has for it, which holds these options once they are applied to it. */
    Figure styled(Figure figure, Study study) {
        Figure styled = FigureStyles.styled(study, analysis(), figure);
        return title == null ? styled : styled.withTitle(title);
    }

    /** Refuses options that the figure cannot take, and gives what else the user should know about it. */
    List<Warning> check(Figure figure, Study study) {
        FigureStyle used = FigureStyles.of(study, analysis(), figure);
        style.check(figure, used);
        return used.warnings(figure, study.series());
    }

    boolean hasRange() {
        return !style.given().upRange().automatic()
                || !style.given().acrossRange().automatic();
    }

    /** The study with the options given. In a report they style the first analysis, but greyscale is for all. */
    Study applyTo(Study study) {
        FigureStyles styles = study.settings(FigureStyles.SECTION).changed(analysis(), draft -> {
            style.change(draft);
            draft.title = title == null ? draft.title : null;
        });
        if (style.given().greyscale() && command.findOption("--analyses") != null) {
            for (Analysis<?> each : Analyses.ALL) {
                styles = styles.changed(each.id(), draft -> draft.greyscale = true);
            }
        }
        Study styled = study.with(FigureStyles.SECTION, styles);
        return title == null
                ? styled
                : styled.withFit(study.fit().with(draft -> draft.title = Objects.requireNonNull(title)));
    }

    /** The analysis whose figure the command draws: its own, or that which a batch or a report names first. */
    private String analysis() {
        String name = command.name().equals("batch") ? given("--command") : command.name();
        return name.equals("report") ? given("--analyses") : name;
    }

    private String given(String option) {
        return command.findOption(option).stringValues().stream()
                .findFirst()
                .orElse("fit")
                .toLowerCase(Locale.ROOT)
                .replaceFirst(",.*", "");
    }

    PictureSize size() {
        return WrongUsage.ifRefused(() -> PictureSize.parse(size, dpi));
    }
}
