package org.freshet.installer;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** What every zip and installer holds: the program, its libraries but for JavaFX, the samples and the licences. */
final class Contents {
    private Contents() {}

    /** The jars go in {@code app}, and the folders that people read in {@code top}. */
    static void gather(Path build, Path app, Path top) throws IOException {
        copy(build.resolve("freshet.jar"), app);
        copyAll(Path.of("sample-data"), top.resolve("samples"));
        Path licences = top.resolve("licences");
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

    /** Links are followed. */
    static void copyAll(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            copy(file, to.resolve(from.relativize(file)).getParent());
        }
    }

    static void copy(Path file, Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.copy(file, folder.resolve(file.getFileName().toString()), StandardCopyOption.REPLACE_EXISTING);
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
