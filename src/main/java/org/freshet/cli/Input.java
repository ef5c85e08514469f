package org.freshet.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Refusal;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;

/** Opens a command's FILE: a record or a saved study, from a path or from standard input. */
final class Input {
    static final String HELP = "A record or a saved study; - for standard input.";

    private static final String STANDARD_INPUT = "standard input";
    private static final int START = 256;

    private Input() {}

    /** The study, with every row readable. A plain record gets the usual settings. */
    static Study study(String file, ReadOptions options) {
        if (file.equals("-")) {
            return fromStandardInput(options);
        }
        Path path = Path.of(file);
        // Looking at the start of a pipe would use it up.
        if (Files.isRegularFile(path) && StudyFile.isStudy(path)) {
            return Stations.checked(StudyFile.read(path), options);
        }
        return Study.of(RecordReader.read(Source.of(path), options));
    }

    private static Study fromStandardInput(ReadOptions options) {
        try {
            InputStream in = new BufferedInputStream(System.in);
            in.mark(START);
            boolean saved = StudyFile.isStudy(in.readNBytes(START));
            in.reset();
            return saved
                    ? Stations.checked(StudyFile.parse(STANDARD_INPUT, in.readAllBytes()), options)
                    : Study.of(RecordReader.read(Source.of(STANDARD_INPUT, in), options));
        } catch (IOException e) {
            throw new Refusal("Standard input cannot be read: " + e.getMessage() + ".", e);
        }
    }
}
