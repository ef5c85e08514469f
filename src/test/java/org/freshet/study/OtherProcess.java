package org.freshet.study;

import java.io.IOException;
import java.nio.file.Path;

/** Runs a main class of the tests in a process that can be killed. */
final class OtherProcess {
    private OtherProcess() {}

    static Process start(Class<?> main, String argument) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), main.getName(), argument).start();
    }
}
