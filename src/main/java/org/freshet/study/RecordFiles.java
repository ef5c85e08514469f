package org.freshet.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files in a folder that may hold records. */
public final class RecordFiles {
    /** Hidden files, what Windows and its spreadsheets leave beside users' files, and a folder's own notes. */
    private static final Pattern NOT_A_RECORD =
            Pattern.compile("(?i)\\..*|~\\$.*|thumbs\\.db|desktop\\.ini|readme(\\.md|\\.txt)?");

    private RecordFiles() {}

    /**
     * The files under a folder in the order of their names; a file, or a folder with none, stands for itself.
     *
     * @param passedOver as {@link #real} gives them
     */
    public static List<Path> under(Path path, List<Path> passedOver) {
        List<Path> files = new ArrayList<>();
        gather(path, real(path), passedOver, files);
        return files.isEmpty() ? List.of(path) : files;
    }

    /** The one name of a file, whatever links lead to it. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** {@code passed} also holds the folders above, to which a link may lead back. */
    private static void gather(Path path, Path real, List<Path> passed, List<Path> files) {
        String[] names = path.toFile().list();
        if (names == null) {
            files.add(path);
            return;
        }
        List<Path> above = Stream.concat(passed.stream(), Stream.of(real)).toList();
        Arrays.sort(names);
        for (String name : names) {
            Path inside = path.resolve(name);
            Path realInside = Files.isSymbolicLink(inside) ? real(inside) : real.resolve(name);
            if (!NOT_A_RECORD.matcher(name).matches() && !above.contains(realInside)) {
                gather(inside, realInside, above, files);
            }
        }
    }
}
