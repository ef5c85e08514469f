package org.freshet.ui.view;

/** Not built yet. */
public final class ExperimentDialog {
    private ExperimentDialog() {}

    public static void open(Shell shell) {
        shell.complain("Not built yet", "");
    }
}
