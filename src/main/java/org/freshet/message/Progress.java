package org.freshet.message;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come. Work is cancelled by interrupting the thread that started it. */
@FunctionalInterface
public interface Progress {
    Progress UNHEARD = fraction -> {};

    /** Takes the share done, from 0 to 1. It may be called from any thread. */
    void report(double fraction);

    /** For long loops to call now and then. */
    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
