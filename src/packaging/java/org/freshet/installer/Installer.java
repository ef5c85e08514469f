package org.freshet.installer;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Turns the built jars into an app image and this platform's installer. Maven's installer profile runs it from the top
 * of the checkout, with the build folder, the version and the description as arguments.
 */
public final class Installer {
    private static final String MODULES = "javafx.controls,java.desktop,java.logging,java.management,java.naming,"
            + "java.sql,java.xml,jdk.charsets,jdk.unsupported";

    /** JavaFX loads these itself, so jpackage does not see that they are needed. */
    private static final String DEBIAN_DEPENDS = "libgtk-3-0 | libgtk-3-0t64, libpango-1.0-0, libpangoft2-1.0-0,"
            + " libxtst6, libxxf86vm1, libgl1, fontconfig, fonts-dejavu-core";

    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    private static final boolean WINDOWS = SYSTEM.startsWith("windows");
    private static final boolean MAC = SYSTEM.startsWith("mac");

    private final Path build;
    private final Path app;
    private final Path runtime;
    private final List<String> identity;

    private Installer(Path build, String version, String description) throws IOException {
        this.build = build;
        app = build.resolve("app");
        runtime = build.resolve("runtime");
        String icon = "icons/freshet" + (WINDOWS ? ".ico" : MAC ? ".icns" : "-256.png");
        identity = List.of(
                "--name=Freshet",
                "--vendor=Freshet",
                "--app-version=" + version,
                "--description=" + description,
                "--icon=" + icon,
                "--input=" + app,
                "--main-jar=freshet.jar",
                "--runtime-image=" + runtime,
                "--java-options=" + javaOptions(),
                "--dest=" + build.resolve("dist"));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Installer installer = new Installer(Path.of(arguments[0]), arguments[1], arguments[2]);
        installer.gather();
        installer.linkRuntime();
        installer.pack();
    }

    private static String javaOptions() throws IOException {
        String shared = Files.readString(Path.of("config/java.options")).replaceAll("#.*", "");
        return shared.strip().replaceAll("\\s+", " ") + " -XX:+UseSerialGC --enable-native-access=javafx.graphics";
    }

    private void gather() throws IOException {
        copy(build.resolve("freshet.jar"), app);
        copyAll(Path.of("sample-data"), app.resolve("samples"));
        Path licences = app.resolve("licences");
        copyAll(Path.of("packaging/licences"), licences);
        copy(build.resolve("THIRD-PARTY.txt"), licences);
        copyNotices(build.resolve("freshet.jar"), licences);
        for (Path jar : files(build.resolve("lib"))) {
            String library = jar.getFileName().toString().replace(".jar", "");
            if (!library.startsWith("javafx-")) {
                copy(jar, app.resolve("lib"));
                copyNotices(jar, licences.resolve(library));
            }
        }
        if (!WINDOWS && !MAC) {
            copy(Path.of("packaging/linux/freshet"), app);
        }
    }

    private void linkRuntime() throws IOException, InterruptedException {
        run(
                tool("jlink"),
                List.of("--module-path=" + build.resolve("javafx"), "--add-modules=" + MODULES, "--output=" + runtime),
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages");
        // A linked runtime has no archive of its own classes, and starts slowly without one.
        run(runtime.resolve("bin/java"), List.of("-Xshare:dump", "-Xlog:disable"));
    }

    private void pack() throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(identity);
        if (WINDOWS) {
            options.add("--add-launcher=freshet-cli=packaging/console.properties");
        }
        run(tool("jpackage"), options, "--type=app-image");
        options.add("--file-associations=packaging/association.properties");
        if (WINDOWS) {
            run(tool("jpackage"), options, "--type=msi", "--win-menu", "--win-dir-chooser");
        } else if (MAC) {
            run(tool("jpackage"), options, "--type=dmg", "--mac-package-identifier=org.freshet");
        } else {
            options.add("--linux-package-deps=" + DEBIAN_DEPENDS);
            run(
                    tool("jpackage"),
                    options,
                    "--type=deb",
                    "--resource-dir=packaging/linux",
                    "--linux-app-category=science");
        }
    }

    private static void copyNotices(Path jar, Path folder) throws IOException {
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            for (Path file : files(inside.getPath("/"))) {
                if (file.getFileName().toString().matches(".*(LICEN[CS]E|NOTICE)(\\.txt|\\.md)?")) {
                    copy(file, folder);
                }
            }
        }
    }

    private static void copyAll(Path from, Path folder) throws IOException {
        for (Path file : files(from)) {
            copy(file, folder);
        }
    }

    private static void copy(Path file, Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.copy(file, folder.resolve(file.getFileName().toString()), StandardCopyOption.REPLACE_EXISTING);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    /** jpackage wants each option and its value as two arguments; they are written here as one, joined by "=". */
    private static void run(Path tool, List<String> options, String... more) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(tool.toString()));
        Stream.concat(options.stream(), Stream.of(more))
                .forEach(option -> command.addAll(List.of(option.split("=", 2))));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException(tool.getFileName() + " failed; its messages are above.");
        }
    }
}
