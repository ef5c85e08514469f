package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import org.freshet.chart.Figure;
import org.freshet.export.Json;
import org.freshet.graphical.Paper;
import org.freshet.paper.BlankPaper;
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

    @Override
    Answer answer() {
        Extreme extreme = low ? Extreme.LOW_FLOW : Extreme.FLOOD;
        Figure sheet =
                WrongUsage.ifRefused(() -> new BlankPaper(paper, extreme, from, to, bound, unit, title).figure());
        page.size().print(sheet, out);
        return new Answer(Json.object().put("paper", paper).put("file", out.toString()), List.of(), "Wrote " + out);
    }
}
