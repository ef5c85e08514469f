package org.freshet.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.freshet.export.AtomicFile;
import org.freshet.export.PageSize;
import org.freshet.message.Refusal;
import org.freshet.message.Version;
import org.freshet.message.Warning;
import org.freshet.paper.Captions;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Part;
import org.freshet.presentation.Presentation;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;

/**
 * Some analyses of a study, written up so that a reviewer can check them: the results first, then the data.
 *
 * @param parts in reading order, with the sections and the figures numbered
 * @param warnings those of the first analysis, and the notices on the record
 * @param study goes inside the report, so that its numbers can be had again
 */
public record Report(String title, String subtitle, List<Part> parts, List<Warning> warnings, Study study) {
    static final String STUDY = "study." + StudyFile.EXTENSION;

    /**
     * Makes the analyses. If a later one refuses the record, its section says why.
     *
     * @param arguments those of the command that asked for the report; empty if there was none
     * @throws Refusal if the first analysis refuses
     */
    public static Report of(Study study, List<Analysis<?>> analyses, List<String> arguments) {
        return of(study, analyses, analyses.get(0).present(study), arguments);
    }

    /** The same, for a caller that has made the first analysis already. */
    public static Report of(Study study, List<Analysis<?>> analyses, Presentation first, List<String> arguments) {
        List<Warning> warnings = Stream.concat(first.warnings().stream(), Analyses.notices(study).stream())
                .toList();
        ReportText text = new ReportText(study, analyses);
        text.results(first, warnings);
        text.data(first);
        text.repeating(arguments);
        String headline = first.headline().isEmpty() ? analyses.get(0).title() : first.headline();
        return new Report(
                Captions.title(study.series(), study.fit().title()),
                headline + " · Freshet " + Version.number(),
                text.numbered(),
                warnings,
                study);
    }

    /** Refuses a file whose name ends in neither .pdf nor .html. */
    public static void checkName(Path file) {
        if (!Set.of("pdf", "html", "htm").contains(AtomicFile.extension(file))) {
            throw new Refusal("Cannot tell what kind of report " + file + " should be. End its name in .pdf or .html.");
        }
    }

    /** Writes PDF on pages of this size, or HTML, as the file's name says. */
    public void write(Path file, PageSize page) {
        checkName(file);
        AtomicFile.write(file, out -> {
            if (AtomicFile.extension(file).equals("pdf")) {
                PdfReport.write(this, page, out);
            } else {
                out.write(HtmlReport.of(this).getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    byte[] studyFile() {
        return StudyFile.text(study).getBytes(StandardCharsets.UTF_8);
    }
}
