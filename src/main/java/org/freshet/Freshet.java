package org.freshet;

import org.freshet.cli.Cli;
import org.freshet.cli.ConsoleWriter;
import org.freshet.cli.WindowsArguments;
import org.freshet.ui.WindowLauncher;

/** Starts the window, or runs a command without loading any of the window's classes. */
public final class Freshet {
    private Freshet() {}

    public static void main(String[] given) {
        String[] args = WindowsArguments.or(given);
        // Plots are drawn off screen, so AWT never needs the display.
        System.setProperty("java.awt.headless", "true");
        if (Cli.asksForWindow(args)) {
            System.exit(WindowLauncher.open(args));
        }
        // Picocli would open every jar to look for Groovy, and set up converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(Cli.run(args, ConsoleWriter.out(args), ConsoleWriter.err()));
    }
}
