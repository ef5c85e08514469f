package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.export.Json;
import org.freshet.graphical.Paper;
import org.freshet.paper.BlankPaper;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet paper}. */
@Command(description = "Write blank probability paper to print.")
final class PaperCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "OUT.pdf|svg|png", description = "The sheet to write.")
    private Path out = Path.of("");

    @Option(
            names = "--paper",
            paramLabel = "NAME",
            description = "extremal (default), log-extremal, normal, lognormal, weibull, bounded or frechet.")
    private Paper paper = Paper.EXTREMAL;

    @Option(names = "--from", paramLabel = "FLOW", description = "The lowest flow (default 0, or 1 on a log scale).")
    private @Nullable Double from;

    @Option(names = "--to", paramLabel = "FLOW", description = "The highest flow (default 1000).")
    private double to = BlankPaper.USUAL_HIGHEST;

    @Option(
            names = "--bound",
            paramLabel = "FLOW",
            description = "The lower bound of weibull or frechet paper (default 0), or the upper one of bounded paper.")
    private @Nullable Double bound;

    @Option(names = "--low", description = "Rule it for low flows.")
    private boolean low;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit to write on the flow axis.")
    private String unit = "";

    @Option(names = "--title", paramLabel = "TEXT", description = "Its title (default: the paper's name).")
    private String title = "";

    @Mixin
    private PageOption page = new PageOption();

    @Mixin
    private StyleOptions style = new StyleOptions();

    @Override
    Answer answer() {
        Extreme extreme = low ? Extreme.LOW_FLOW : Extreme.FLOOD;
        FigureStyle given = style.given();
        if (given.largest() > 0) {
            throw new WrongUsage("--label-years needs a record, and blank paper has none.");
        }
        Double lowest = given.upRange().low() == null ? from : given.upRange().low();
        double highest = Objects.requireNonNullElse(given.upRange().high(), to);
        Figure sheet = WrongUsage.ifRefused(
                () -> new BlankPaper(paper, extreme, lowest, highest, bound, unit, title).figure());
        style.check(sheet, given);
        page.size().print(given.applyTo(sheet, AnnualSeries.of(extreme)), out);
        return new Answer(Json.object().put("paper", paper).put("file", out.toString()), List.of(), "Wrote " + out);
    }
}
