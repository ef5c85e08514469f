package org.freshet.installer;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * Zips the built jars with one system's JavaFX and launcher, on any system. Maven's portable profile runs it from the
 * top of the checkout, with the build folder, the version, the system, the zips' folder and runtime=FOLDER.
 */
public final class PortableZip {
    /** JavaFX's name for a system, ours, and patterns for what a runtime's file {@code release} calls it. */
    private record Target(String id, String name, String system, String processor) {}

    private static final String INTEL = "x86_64|amd64";
    private static final List<Target> TARGETS = List.of(
            new Target("win", "windows", "Windows", INTEL),
            new Target("mac", "macos-intel", "Darwin", INTEL),
            new Target("mac-aarch64", "macos-apple-silicon", "Darwin", "aarch64|arm64"),
            new Target("linux", "linux", "Linux", INTEL));

    private static final String PROGRAMS = ".*/(freshet|Freshet\\.command|runtime/(bin/.*|lib/(jspawnhelper|jexec)))";

    private PortableZip() {}

    public static void main(String[] arguments) throws IOException {
        try {
            Target target = TARGETS.stream()
                    .filter(each -> each.id.equals(arguments[2]))
                    .findAny()
                    .orElseThrow(() -> new IllegalArgumentException("-Dportable is one of "
                            + TARGETS.stream().map(Target::id).toList() + "."));
            String folder = arguments[4].substring("runtime=".length());
            Optional<Path> runtime = folder.isEmpty() ? Optional.empty() : Optional.of(home(Path.of(folder), target));
            String name = "freshet-" + arguments[1] + "-" + target.name + (runtime.isPresent() ? "-with-java" : "");
            Path build = Path.of(arguments[0]);
            gather(build, build.resolve(name), target, runtime);
            Path zip = Files.createDirectories(Path.of(arguments[3])).resolve(name + ".zip");
            zip(build.resolve(name), zip);
            System.out.println("Wrote " + zip);
        } catch (IllegalArgumentException wrong) {
            System.err.println("freshet: " + wrong.getMessage());
            System.exit(1);
        }
    }

    /** The runtime in a folder. It cannot be tried on the builder's system, so its own description is checked. */
    private static Path home(Path folder, Target target) throws IOException {
        String java = target.id.equals("win") ? "bin/java.exe" : "bin/java";
        Path home = Stream.of(folder, folder.resolve("Contents/Home"))
                .filter(each -> Files.exists(each.resolve(java)) && Files.exists(each.resolve("release")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(folder + " is not a Java runtime for " + target.name
                        + ": it should hold " + java + " and a file named release."));
        Properties release = new Properties();
        try (Reader text = Files.newBufferedReader(home.resolve("release"))) {
            release.load(text);
        }
        String version = release.getProperty("JAVA_VERSION", "0").replace("\"", "");
        // A runtime made by jlink states only its version.
        String system = release.getProperty("OS_NAME", "").replace("\"", "");
        String processor = release.getProperty("OS_ARCH", "").replace("\"", "");
        if (Integer.parseInt(version.split("\\D", -1)[0]) < 17
                || !system.matches("|" + target.system)
                || !processor.matches("|" + target.processor)) {
            throw new IllegalArgumentException(
                    ("The runtime in " + home + " is Java " + version + " " + system + " " + processor).strip()
                            + ". This zip needs Java 17 or later for " + target.name + ".");
        }
        return home;
    }

    private static void gather(Path build, Path top, Target target, Optional<Path> runtime) throws IOException {
        Path app = top.resolve("app");
        Contents.gather(build, app, top);
        Contents.copyAll(build.resolve("javafx-" + target.id), app.resolve("javafx"));
        Contents.copy(Path.of("config/java.options"), app);
        Contents.copy(Path.of("packaging/portable/README.txt"), top);
        if (target.id.equals("win")) {
            Contents.copy(Path.of("packaging/windows/freshet.cmd"), top);
            Contents.copy(Path.of("packaging/windows/find-java.cmd"), app);
        } else {
            Contents.copy(Path.of("packaging/portable/freshet"), top);
        }
        if (target.system.equals("Darwin")) {
            Files.copy(top.resolve("freshet"), top.resolve("Freshet.command"));
        }
        if (runtime.isPresent()) {
            Contents.copyAll(runtime.get(), top.resolve("runtime"));
        }
    }

    /** Programs are known by name, because a builder on Windows has no such permissions to copy. */
    private static void zip(Path top, Path zip) throws IOException {
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
            for (Path file : Contents.files(top)) {
                ZipArchiveEntry entry = new ZipArchiveEntry(
                        file, top.getParent().relativize(file).toString().replace('\\', '/'));
                entry.setUnixMode(UnixStat.FILE_FLAG | (entry.getName().matches(PROGRAMS) ? 0755 : 0644));
                out.putArchiveEntry(entry);
                Files.copy(file, out);
                out.closeArchiveEntry();
            }
        }
    }
}
