package org.freshet.study;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.freshet.export.AtomicFile;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One window's copy of its unsaved work. The window holds a lock beside the copy, which the system releases however the
 * process ends: so a copy that can be locked is one left by a crash, and never that of another open window.
 */
public final class Recovery {
    private static final String STUDY = "." + StudyFile.EXTENSION;

    /** Closing any channel to a file drops this process's lock on it, so those held here must not even be tried. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path copy;
    private @Nullable FileChannel lock;

    private Recovery(Path copy) {
        this.copy = copy.toAbsolutePath();
    }

    /** A new one, which touches no file until it has something to keep. */
    public static Recovery in(Path folder) {
        long name = ThreadLocalRandom.current().nextLong();
        return new Recovery(folder.resolve(Long.toHexString(name) + STUDY));
    }

    /** Takes over the latest copy that no running window holds, if there is one. */
    public static Optional<Recovery> abandoned(Path folder) {
        File[] copies = folder.toFile().listFiles((parent, name) -> name.endsWith(STUDY) && !name.startsWith("."));
        if (copies == null) {
            return Optional.empty();
        }
        return Arrays.stream(copies)
                .map(file -> Map.entry(file.lastModified(), new Recovery(file.toPath())))
                .sorted(Map.Entry.<Long, Recovery>comparingByKey().reversed())
                .map(Map.Entry::getValue)
                .filter(Recovery::takeOver)
                .findFirst();
    }

    /** Replaces the copy. {@code file} is the study's own, if it has one. */
    public synchronized void keep(Study study, @Nullable Path file) {
        try {
            Files.createDirectories(copy.resolveSibling(""));
            if (lock == null && !acquire()) {
                throw new Refusal(copy + " is in use.");
            }
        } catch (IOException e) {
            throw new Refusal("Cannot write in " + copy.getParent() + ".", e);
        }
        byte[] origin = (file == null ? "" : file.toAbsolutePath().toString()).getBytes(StandardCharsets.UTF_8);
        // Without its origin a copy is only untitled; with the wrong one it could be saved over another study.
        delete(beside(".origin"));
        StudyFile.write(study, copy);
        AtomicFile.write(beside(".origin"), out -> out.write(origin));
    }

    public Study study() {
        return StudyFile.read(copy);
    }

    /** The file that the study had been opened from or saved to. */
    public Optional<Path> origin() {
        try {
            return Optional.of(Files.readString(beside(".origin")))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of);
        } catch (IOException | java.nio.file.InvalidPathException e) {
            return Optional.empty();
        }
    }

    public Instant keptAt() {
        return Instant.ofEpochMilli(copy.toFile().lastModified());
    }

    /** Deletes the copy, because the work is saved or given up. */
    public synchronized void discard() {
        if (lock != null) {
            delete(copy);
            delete(beside(".origin"));
            release();
            delete(beside(".lock"));
        }
    }

    /** Keeps a copy that cannot be opened for the user to mend, where it will not be offered again. */
    public synchronized Path setAside() {
        Path aside = beside(".damaged");
        if (!copy.toFile().renameTo(aside.toFile())) {
            release();
            return copy;
        }
        discard();
        return aside;
    }

    /** Leaves the copy for another time. */
    public synchronized void release() {
        try {
            if (lock != null) {
                lock.close();
                lock = null;
                HELD.remove(copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized boolean takeOver() {
        try {
            if (acquire() && Files.exists(copy)) {
                return true;
            }
        } catch (IOException e) {
            return false;
        }
        discard();
        return false;
    }

    private boolean acquire() throws IOException {
        if (!HELD.add(copy)) {
            return false;
        }
        boolean locked = false;
        try {
            lock = FileChannel.open(beside(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = lock.tryLock() != null;
            return locked;
        } finally {
            if (!locked) {
                release();
                HELD.remove(copy);
            }
        }
    }

    private Path beside(String ending) {
        return Path.of(copy + ending);
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new Refusal("Cannot delete " + file + ".", e);
        }
    }
}
