package org.freshet.ui;

import java.util.Objects;
import javafx.application.Application;

/** Opens the window, or says why it cannot be opened. */
public final class WindowLauncher {
    private WindowLauncher() {}

    /** Returns the exit status once the window has closed. */
    public static int open(String[] args) {
        try {
            Application.launch(FreshetApplication.class, args);
            return 0;
        } catch (RuntimeException | LinkageError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            System.err.println("freshet: The window cannot be opened (" + cause.getMessage()
                    + "). It needs a display, and GTK 3 on Linux; 'freshet --help' lists the commands, which do not.");
            return 1;
        }
    }
}
