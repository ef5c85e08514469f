package org.freshet.ui.controller;

import java.util.List;
import java.util.Locale;
import org.freshet.export.PageSize;
import org.freshet.report.Report;
import org.freshet.study.Study;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.view.ReportDialog;
import org.freshet.ui.view.Shell;

/** Writes the report of the study in the window. */
public final class ReportController {
    private static final String FAILED = "The report was not written";

    private ReportController() {}

    public static void write(Shell shell) {
        Study study = shell.workspace().study();
        String name = study.series().name();
        PageSize page = PageSize.usualIn(Locale.getDefault());
        List<FilePicker.Kind> kinds = List.of(
                new FilePicker.Kind("PDF report, " + page.title(), "pdf"), new FilePicker.Kind("Web page", "html"));
        if (study.series().observations().isEmpty()) {
            shell.complain(FAILED, "There is no record to report on. Paste one or open a file first.");
            return;
        }
        ReportDialog.ask(
                shell,
                analyses -> shell.files()
                        .save("Write report", (name.isEmpty() ? "" : name + " - ") + "report", kinds)
                        .ifPresent(file -> shell.inBackground(
                                FAILED,
                                () -> {
                                    Report.of(study.checked(), analyses, List.of())
                                            .write(file, page);
                                    return "Wrote " + file;
                                },
                                shell.workspace().status()::set)));
    }
}
