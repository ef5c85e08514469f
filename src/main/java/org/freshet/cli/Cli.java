package org.freshet.cli;

import java.io.File;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.freshet.message.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command. The exit status is 0 when done, 1 when the input or the fit is at fault, 2 for wrong usage. */
@Command(
        name = "freshet",
        customSynopsis = {
            "freshet [FILE]             open the window",
            "       freshet COMMAND [OPTIONS]  run a command"
        },
        description = "%nFlood and drought frequency analysis on probability paper.%n",
        footer = "%n'freshet COMMAND --help' lists a command's options.",
        mixinStandardHelpOptions = true)
public final class Cli {
    /** The commands of the analyses, each of which a batch can run too. */
    private static final List<Entry<RecordCommand<?>>> OF_RECORDS = List.of(
            new Entry<>("read", () -> new ReadCommand()),
            new Entry<>("fit", () -> new FitCommand()),
            new Entry<>("mixed", () -> new MixedCommand()),
            new Entry<>("compare", () -> new CompareCommand()),
            new Entry<>("check", () -> new CheckCommand()),
            new Entry<>("peaks", () -> new PeaksCommand()),
            new Entry<>("trend", () -> new TrendCommand()),
            new Entry<>("runs", () -> new RunsCommand()));

    /** A command is made only if it is wanted, because reading its annotations is slow. */
    private record Entry<C>(String name, Supplier<C> command) {}

    private Cli() {}

    /** Whether the arguments are nothing, or one file to open. */
    public static boolean asksForWindow(String[] args) {
        return args.length == 0
                || (args.length == 1
                        && commands(args).stream().noneMatch(entry -> entry.name.equals(args[0]))
                        && new File(args[0]).isFile());
    }

    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Cli());
        List<Entry<Subcommand>> all = commands(args);
        List<Entry<Subcommand>> asked = all.stream()
                .filter(entry -> args.length > 0 && entry.name.equals(args[0]))
                .toList();
        for (Entry<Subcommand> entry : asked.isEmpty() ? all : asked) {
            Subcommand command = entry.command.get();
            CommandLine own = new CommandLine(command);
            command.addOptions(own);
            line.addSubcommand(entry.name, own);
        }
        line.getCommandSpec().version("Freshet " + Version.number());
        Converters.register(line);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setParameterExceptionHandler((wrong, arguments) -> wrongUsage(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return failed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static List<Entry<Subcommand>> commands(String[] args) {
        List<Entry<Subcommand>> all = new ArrayList<>();
        OF_RECORDS.forEach(entry -> all.add(new Entry<>(entry.name, () -> new SingleRun<>(entry.command.get()))));
        all.addAll(List.of(
                new Entry<>("region", () -> new RegionCommand()),
                new Entry<>("extend", () -> new ExtendCommand()),
                new Entry<>("risk", () -> new RiskCommand()),
                new Entry<>("pmp", () -> new PmpCommand()),
                new Entry<>("experiment", () -> new ExperimentCommand()),
                new Entry<>("report", () -> new ReportCommand()),
                new Entry<>("batch", () -> new BatchCommand(inBatch(BatchCommand.named(List.of(args))))),
                new Entry<>("paper", () -> new PaperCommand())));
        return all;
    }

    private static RecordCommand<?> inBatch(String name) {
        return OF_RECORDS.stream()
                .filter(entry -> entry.name.equalsIgnoreCase(name))
                .findAny()
                .<RecordCommand<?>>map(entry -> entry.command.get())
                .orElseGet(() -> name.equalsIgnoreCase("region") ? new RegionOptions() : new FitCommand());
    }

    private static int wrongUsage(ParameterException wrong, PrintWriter err) {
        CommandSpec command = wrong.getCommandLine().getCommandSpec();
        String message = String.valueOf(wrong.getMessage());
        if (wrong instanceof UnmatchedArgumentException unmatched && command.parent() == null) {
            message = "'" + unmatched.getUnmatched().get(0) + "' is not a command, nor a file to open on its own.";
        }
        err.println("freshet: " + message + (message.endsWith(".") ? "" : ".") + " See '" + command.qualifiedName()
                + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(Throwable failure, PrintWriter err) {
        err.println("freshet: " + RemedyOptions.explain(failure));
        return CommandLine.ExitCode.SOFTWARE;
    }
}
