package org.freshet.cli;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.message.Warning;
import org.freshet.presentation.Presentation;
import org.freshet.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Runs an analysis on one record: reads it, answers, and writes the plot, the tables and the study. */
final class SingleRun<P extends Presentation> extends Subcommand {
    private final RecordCommand<P> command;
    private final PositionalParamSpec file;
    private final ReadingOptions reading = new ReadingOptions();
    private final PlotOptions plot = new PlotOptions();
    private final TableOption table = new TableOption();
    private final SaveOption save = new SaveOption();

    SingleRun(RecordCommand<P> command) {
        this.command = command;
        boolean needed = command.withoutRecord().isEmpty();
        file = PositionalParamSpec.builder()
                .paramLabel("FILE")
                .description(Input.HELP)
                .type(String.class)
                .index("0")
                .arity(needed ? "1" : "0..1")
                .required(needed)
                .build();
    }

    @Override
    void addOptions(CommandLine line) {
        line.getCommandSpec().addPositional(file);
        Stream.of(command, reading, plot, table, save)
                .forEach(options -> line.addMixin(options.getClass().getName(), options));
        // Picocli tells this only to a mixin that is declared as a field.
        plot.within(line.getCommandSpec());
    }

    @Override
    Answer answer() {
        plot.check();
        String name = file.getValue();
        P shown = name == null ? plotted(withoutRecord()) : ofRecord(name);
        command.export(shown, plot);
        table.write(shown::tables);
        List<Warning> warnings = Stream.concat(shown.warnings().stream(), plot.warnings().stream())
                .toList();
        return new Answer(shown.json(), warnings, () -> command.findings(shown));
    }

    private P ofRecord(String name) {
        Study study = plot.applyTo(command.applyTo(command.open(name, reading.options())));
        P shown = plotted(command.analysis().present(study));
        save.write(study);
        return shown;
    }

    private P plotted(P shown) {
        plot.write(() -> command.figure(shown));
        return shown;
    }

    private P withoutRecord() {
        if (spec.commandLine().getParseResult().hasMatchedOption("--save")) {
            throw new WrongUsage("--save needs a FILE");
        }
        return command.withoutRecord().orElseThrow().get();
    }
}
