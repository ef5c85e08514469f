package org.freshet.ui.controller;

import org.freshet.ui.view.Shell;

/** Not built yet. */
public final class ReportController {
    private ReportController() {}

    public static void write(Shell shell) {
        shell.complain("Not built yet", "");
    }
}
