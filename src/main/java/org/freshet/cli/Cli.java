package org.freshet.cli;

import java.io.File;
import java.io.PrintWriter;
import java.util.List;
import org.freshet.message.Refusal;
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
    private static final List<String> NAMES = List.of(
            "read",
            "fit",
            "mixed",
            "compare",
            "check",
            "runs",
            "risk",
            "pmp",
            "experiment",
            "report",
            "batch",
            "paper");

    private Cli() {}

    /** Whether the arguments are nothing, or one file to open. */
    public static boolean asksForWindow(String[] args) {
        return args.length == 0 || (args.length == 1 && !NAMES.contains(args[0]) && new File(args[0]).isFile());
    }

    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Cli());
        // Reading a command's annotations is slow, so only the one asked for is set up.
        boolean known = args.length > 0 && NAMES.contains(args[0]);
        (known ? List.of(args[0]) : NAMES).forEach(name -> line.addSubcommand(name, command(name)));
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

    private static Subcommand command(String name) {
        return switch (name) {
            case "read" -> new ReadCommand();
            case "fit" -> new FitCommand();
            case "mixed" -> new MixedCommand();
            case "compare" -> new CompareCommand();
            case "check" -> new CheckCommand();
            case "runs" -> new RunsCommand();
            case "risk" -> new RiskCommand();
            case "pmp" -> new PmpCommand();
            case "experiment" -> new ExperimentCommand();
            case "report" -> new ReportCommand();
            case "batch" -> new BatchCommand();
            case "paper" -> new PaperCommand();
            default -> throw new IllegalArgumentException(name);
        };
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
        err.println("freshet: " + Refusal.explain(failure));
        return CommandLine.ExitCode.SOFTWARE;
    }
}
