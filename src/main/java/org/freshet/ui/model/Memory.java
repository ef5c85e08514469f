package org.freshet.ui.model;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.freshet.export.AtomicFile;
import org.freshet.message.Refusal;

/**
 * Small things remembered between runs. Each change starts from the file as it now is, so that windows share it.
 * Nothing here is worth stopping the user for: a missing, damaged or unwritable file means only that it is forgotten.
 */
public final class Memory {
    private static final int MOST_RECENT = 10;

    private final Path file;

    public Memory(Path folder) {
        file = folder.resolve("window.properties");
    }

    /** The files last used that still exist, the latest first. */
    public List<Path> recent() {
        return recentNames(load())
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    public void used(Path recent) {
        change(all -> all.setProperty(
                "recent",
                Stream.concat(Stream.of(recent.toAbsolutePath().normalize().toString()), recentNames(all))
                        .distinct()
                        .limit(MOST_RECENT)
                        .collect(Collectors.joining("\n"))));
    }

    public boolean flag(String name) {
        return Boolean.parseBoolean(text(name));
    }

    /** Empty if it is not remembered. */
    public String text(String name) {
        return load().getProperty(name, "");
    }

    public void put(String name, Object value) {
        change(all -> all.setProperty(name, value.toString()));
    }

    /** Where the window was, and its size. */
    public Optional<Rectangle2D> bounds() {
        String text = load().getProperty("bounds", "");
        if (!text.matches("(-?\\d{1,6} ){2}\\d{1,6} \\d{1,6}")) {
            return Optional.empty();
        }
        int[] sides = Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
        return Optional.of(new Rectangle2D(sides[0], sides[1], sides[2], sides[3]));
    }

    public void putBounds(Rectangle2D at) {
        put(
                "bounds",
                (int) at.getMinX() + " " + (int) at.getMinY() + " " + (int) at.getWidth() + " " + (int) at.getHeight());
    }

    private static Stream<String> recentNames(Properties all) {
        return all.getProperty("recent", "").lines();
    }

    private Properties load() {
        Properties all = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            all.load(in);
        } catch (IOException | IllegalArgumentException e) {
            all.clear();
        }
        return all;
    }

    private void change(Consumer<Properties> change) {
        Properties all = load();
        change.accept(all);
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            AtomicFile.write(file, out -> all.store(out, null));
        } catch (IOException | Refusal e) {
            System.getLogger("freshet").log(Level.DEBUG, "Cannot write " + file, e);
        }
    }
}
