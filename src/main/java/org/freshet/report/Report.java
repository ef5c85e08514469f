package org.freshet.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.freshet.export.AtomicFile;
import org.freshet.export.PageSize;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.study.Study;

/** A frequency analysis written up so that a reviewer can check it, with its study attached. */
public final class Report {
    private final Document document;
    private final List<Warning> warnings;

    private Report(Findings findings, Document document) {
        this.document = document;
        this.warnings = findings.warnings();
    }

    /**
     * Makes the fit and the checks of a study.
     *
     * @param arguments those of the command that asked for the report; empty if the window did
     * @throws Refusal if the fit cannot be made
     */
    public static Report of(Study study, List<String> arguments) {
        Findings findings = Findings.of(study);
        return new Report(findings, new Sections(findings, arguments).document());
    }

    /** Refuses a file whose name ends in neither .pdf nor .html. */
    public static void checkName(Path file) {
        if (!Set.of("pdf", "html", "htm").contains(AtomicFile.extension(file))) {
            throw new Refusal("Cannot tell what kind of report " + file + " should be. End its name in .pdf or .html.");
        }
    }

    /** Those of the fit, the checks that failed, and any sign of mixed populations. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Writes PDF on pages of this size, or HTML, as the file's name says. */
    public void write(Path file, PageSize page) {
        checkName(file);
        AtomicFile.write(file, out -> {
            if (AtomicFile.extension(file).equals("pdf")) {
                PdfReport.write(document, page, out);
            } else {
                out.write(HtmlReport.of(document).getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
