package org.freshet.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
            + "java.sql,java.xml,jdk.charsets,jdk.localedata,jdk.unsupported";

    /** JavaFX loads these itself, so jpackage does not see that they are needed. */
    private static final String DEBIAN_DEPENDS = "libgtk-3-0 | libgtk-3-0t64, libpango-1.0-0, libpangoft2-1.0-0,"
            + " libxtst6, libxxf86vm1, libgl1, fontconfig, fonts-dejavu-core";

    private static final String ASSOCIATION = "--file-associations=packaging/association.properties";

    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    private static final boolean WINDOWS = SYSTEM.startsWith("windows");
    private static final boolean MAC = SYSTEM.startsWith("mac");

    private final Path build;
    private final Path app;
    private final Path runtime;
    private final List<String> identity;

    private Installer(Path build, String version, String description) {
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
        Contents.gather(build, app, app);
        if (WINDOWS) {
            Contents.copy(Path.of("config/java.options"), app);
            Contents.copy(Path.of("packaging/windows/find-java.cmd"), app);
        } else if (!MAC) {
            Contents.copy(Path.of("packaging/linux/freshet"), app);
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
        options.addAll(List.of(
                "--input=" + app,
                "--main-jar=freshet.jar",
                "--runtime-image=" + runtime,
                "--java-options=" + javaOptions()));
        run(tool("jpackage"), options, "--type=app-image");
        options.add(ASSOCIATION);
        if (WINDOWS) {
            packForWindows();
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

    /**
     * Commands get the zip's script, not a second launcher: JDK 17 would put that in the Start menu whatever it was
     * told, and it would lose the letters that the system's code page lacks.
     */
    private void packForWindows() throws IOException, InterruptedException {
        Path image = build.resolve("dist/Freshet");
        Files.copy(Path.of("packaging/windows/freshet.cmd"), image.resolve("freshet-cli.cmd"));
        System.out.println("The .msi needs the WiX toolset. With JDK 17 to 23 that must be WiX 3, and no later one.");
        run(
                tool("jpackage"),
                identity,
                "--type=msi",
                "--app-image=" + image,
                ASSOCIATION,
                "--win-per-user-install",
                "--win-menu",
                "--win-dir-chooser");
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
