package org.freshet.ui.view;

/** Not built yet. */
public final class BlankPaperDialog {
    private BlankPaperDialog() {}

    public static void open(Shell shell) {
        shell.complain("Not built yet", "");
    }
}
