package org.freshet.cli;

import java.nio.file.Path;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that saves the study behind a command's answer. */
final class SaveOption {
    @Option(names = "--save", paramLabel = "OUT.freshet", description = "Save the record and the settings as a study.")
    private @Nullable Path file;

    void write(Study study) {
        if (file != null) {
            StudyFile.write(study, file);
        }
    }
}
