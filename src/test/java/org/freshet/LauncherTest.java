package org.freshet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The scripts {@code freshet} of a checkout and of a zip, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    private record Ran(int status, String out, String err) {}

    @BeforeEach
    void layOut() throws IOException {
        checkout = folder.resolve("a checkout");
        for (String part : List.of("src/main", "sample-data", "icons", "docs", "README.md", "../jdk/bin")) {
            Files.createDirectories(checkout.resolve(part).normalize());
        }
        Files.createFile(checkout.resolve("pom.xml"));
        source = Files.createFile(checkout.resolve("src/main/A.java"));
        script(checkout.resolve("freshet"), Files.readString(Path.of("freshet")));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/freshet"));
        script(folder.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '[%s]' \"$@\"; cat\n");
        maven("cat; echo chatter; echo >>builds; sleep 0.2");
    }

    private void maven(String commands) throws IOException {
        script(folder.resolve("jdk/bin/mvn"), "#!/bin/sh\n" + commands + "\n");
    }

    private static void script(Path file, String text) throws IOException {
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private Process start(String... arguments) throws IOException {
        ProcessBuilder launcher = new ProcessBuilder(
                        Stream.concat(Stream.of("./link"), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectInput(Files.writeString(Files.createTempFile(folder, "input", ""), "piped")
                        .toFile());
        launcher.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        launcher.environment().put("PATH", folder.resolve("jdk/bin") + ":/usr/bin:/bin");
        return launcher.start();
    }

    private static Ran finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ran(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    @Test
    void buildingLeavesTheArgumentsTheInputAndTheOutputAlone() throws Exception {
        Ran ran = finish(start("fit", "-", "a b", "*"));
        assertThat(ran.out())
                .startsWith("[@")
                .endsWith("freshet.jar][fit][-][a b][*]piped")
                .doesNotContain("javafx");
        assertThat(ran.err()).contains("Building Freshet");
        Ran window = finish(start());
        assertThat(window.out()).contains("[--module-path][" + checkout.toRealPath());
        assertThat(window.err()).isEmpty();
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        for (Process process : List.of(start("read"), start("read"))) {
            assertThat(finish(process).status()).isZero();
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void anEditedOrDeletedSourceIsBuiltAgain() throws Exception {
        finish(start("read"));
        Files.writeString(source, "edited");
        finish(start("read"));
        Files.delete(source);
        finish(start("read"));
        finish(start("read"));
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void aFailedBuildIsShownAndTheOldOneIsNotRun() throws Exception {
        finish(start("read"));
        Files.writeString(source, "broken");
        maven("echo 'cannot find symbol'; exit 1");
        for (int attempt = 0; attempt < 2; attempt++) {
            Ran ran = finish(start("read"));
            assertThat(ran.status()).isEqualTo(1);
            assertThat(ran.out()).isEmpty();
            assertThat(ran.err()).contains("cannot find symbol", "The build failed");
        }
    }

    @Test
    void missingJavaIsNamed() throws Exception {
        Files.delete(folder.resolve("jdk/bin/java"));
        assertThat(finish(start()).err()).contains("Java was not found in " + folder.resolve("jdk"));
    }

    /** Makes the checkout an extracted zip. */
    private void unzip() throws IOException {
        script(checkout.resolve("freshet"), Files.readString(Path.of("packaging/portable/freshet")));
        Files.createFile(Files.createDirectory(checkout.resolve("app")).resolve("freshet.jar"));
    }

    private static void java(Path home, String version) throws IOException {
        script(Files.createDirectories(home.resolve("bin")).resolve("java"), """
            #!/bin/sh
            [ "$1" = -fullversion ] && echo 'java full version "%s"' >&2 || printf '[%%s]' "$0" "$@"
            """.formatted(version));
    }

    @Test
    void aZipPrefersItsOwnJavaAndPassesOverAnOldOne() throws Exception {
        unzip();
        java(folder.resolve("jdk"), "17+35");
        java(checkout.resolve("runtime"), "21.0.4+7-LTS");
        assertThat(finish(start("fit", "a b", "*")).out())
                .contains("runtime/bin/java][@")
                .endsWith("a checkout/app/freshet.jar][fit][a b][*]")
                .doesNotContain("javafx");
        java(checkout.resolve("runtime"), "16.0.2+7");
        assertThat(finish(start()).out()).contains("jdk/bin/java][@", "a checkout/app/javafx]");
    }

    @Test
    void aZipSaysWhenJavaIsTooOldOrDoesNotAnswer() throws Exception {
        unzip();
        java(folder.resolve("jdk"), "1.8.0_381-b09");
        Ran old = finish(start("read"));
        assertThat(old.status()).isEqualTo(1);
        assertThat(old.err()).contains("is Java 1.8.0_381-b09, which is too old", "Java 17 or later");
        // As the stand-in that macOS has where no Java is installed.
        script(folder.resolve("jdk/bin/java"), "#!/bin/sh\necho 'Unable to locate a Java Runtime.' >&2; exit 1\n");
        assertThat(finish(start("read")).err()).contains("Java was not found", "Java 17 or later");
    }
}
