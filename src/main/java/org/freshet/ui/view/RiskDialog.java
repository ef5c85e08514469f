package org.freshet.ui.view;

/** Not built yet. */
public final class RiskDialog {
    private RiskDialog() {}

    public static void open(Shell shell) {
        shell.complain("Not built yet", "");
    }
}
