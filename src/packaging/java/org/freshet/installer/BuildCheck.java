package org.freshet.installer;

import java.io.File;

/**
 * Exits with 0 if the file named first is no older than anything in the rest. freshet.cmd asks before every run, since
 * a batch file can tell times only to the minute.
 */
public final class BuildCheck {
    private BuildCheck() {}

    public static void main(String[] arguments) {
        long built = new File(arguments[0]).lastModified();
        for (int at = 1; at < arguments.length; at++) {
            if (changed(new File(arguments[at]), built)) {
                System.exit(1);
            }
        }
    }

    /** Folders count as sources, so that a deleted file is noticed. */
    private static boolean changed(File source, long built) {
        File[] inside = source.listFiles();
        for (File each : inside == null ? new File[0] : inside) {
            if (changed(each, built)) {
                return true;
            }
        }
        return source.lastModified() > built;
    }
}
