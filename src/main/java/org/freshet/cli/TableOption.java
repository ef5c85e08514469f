package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.freshet.export.Table;
import org.freshet.export.TableFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that exports a command's tables. */
final class TableOption {
    @Option(names = "--table", paramLabel = "OUT.csv|xlsx", description = "Export the numbers.")
    private @Nullable Path file;

    /** Writes the tables if they were asked for; only then are they built. */
    void write(Supplier<List<Table>> tables) {
        if (file != null) {
            TableFiles.write(tables.get(), file);
        }
    }
}
