package org.freshet.ui.view;

/** Not built yet. */
public final class PmpDialog {
    private PmpDialog() {}

    public static void open(Shell shell) {
        shell.complain("Not built yet", "");
    }
}
