package org.freshet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.freshet.message.Refusal;
import org.freshet.study.StudyFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** What every command has: {@code --json}, {@code --help}, and one way of printing its answer. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--json", description = "Print one JSON object instead of tables.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Does the work. A {@link Refusal} ends the command with status 1. */
    abstract Answer answer();

    /** Adds any options that are known only at run time. */
    void addOptions(CommandLine line) {}

    @Override
    public final Integer call() {
        CommandLine line = spec.commandLine();
        try {
            spec.options().forEach(this::requireNotTheInput);
            return answer().print(json, line.getOut(), line.getErr());
        } catch (WrongUsage wrong) {
            throw new ParameterException(line, Refusal.explain(wrong));
        } catch (InvalidPathException impossible) {
            throw new Refusal(explain(impossible), impossible);
        }
    }

    /** Converts the value of any option that names a file. */
    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException impossible) {
            throw new TypeConversionException(explain(impossible));
        }
    }

    /** Windows allows no wildcard in a name, so there a pattern that matched nothing is an impossible path too. */
    private static String explain(InvalidPathException impossible) {
        String name = impossible.getInput();
        return name.matches("[^<>|\"]*[*?][^<>|\"]*")
                ? "No file matches " + name + "."
                : "'" + name + "' cannot be the name of a file on this system (" + impossible.getReason() + ").";
    }

    /** A slip such as {@code fit a.csv --table a.csv} must not destroy the record. A study may be saved over itself. */
    private void requireNotTheInput(OptionSpec option) {
        if (!(option.getValue() instanceof Path output) || !Files.isRegularFile(output)) {
            return;
        }
        for (PositionalParamSpec input : spec.positionalParameters()) {
            for (String name : input.stringValues()) {
                if (sameFile(Path.of(name), output)
                        && !(option.longestName().equals("--save") && StudyFile.isStudy(output))) {
                    throw new WrongUsage(
                            option.longestName() + " would write over the input, " + name + ". Choose another name.");
                }
            }
        }
    }

    private static boolean sameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }
}
