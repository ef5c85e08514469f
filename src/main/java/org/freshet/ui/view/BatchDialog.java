package org.freshet.ui.view;

/** Not built yet. */
public final class BatchDialog {
    private BatchDialog() {}

    public static void open(Shell shell) {
        shell.complain("Not built yet", "");
    }
}
