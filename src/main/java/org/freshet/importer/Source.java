package org.freshet.importer;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.freshet.importer.text.Limits;
import org.freshet.message.Refusal;

/** Something to read a record from: a file, standard input or pasted text. It can be read again and again. */
public final class Source {
    /** Longer streams go through a temporary file, since gathering one in memory takes twice its size. */
    private static final int MOST_GATHERED = 16 * 1024 * 1024;

    private final String name;
    private final Supplier<byte[]> content;

    private Source(String name, Supplier<byte[]> content) {
        this.name = name;
        this.content = content;
    }

    /** A file, which is opened only when it is read. */
    public static Source of(Path file) {
        return new Source(String.valueOf(file.getFileName() == null ? file : file.getFileName()), () -> load(file));
    }

    /** These bytes, which are not copied. */
    public static Source of(String name, byte[] bytes) {
        if (bytes.length > Limits.BYTES) {
            throw Limits.tooLarge(name);
        }
        return new Source(name, () -> bytes);
    }

    /** All that is left of the stream, which is read now and stays open. */
    public static Source of(String name, InputStream stream) {
        try {
            return of(name, drain(name, stream));
        } catch (IOException e) {
            throw new Refusal(name + " cannot be read: " + e.getMessage() + ".", e);
        }
    }

    public static Source text(String name, String pasted) {
        return of(name, pasted.getBytes(StandardCharsets.UTF_8));
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** The name of a record that does not give its own: the source's, without a file extension. */
    String recordName() {
        return name.replaceFirst("(?<=.)\\.[A-Za-z]{1,4}$", "");
    }

    byte[] bytes() {
        return content.get();
    }

    private static byte[] load(Path file) {
        if (Files.isDirectory(file)) {
            throw new Refusal(file + " is a folder. Name a file in it.");
        }
        if (!Files.exists(file)) {
            throw new Refusal("There is no file " + file + ". Check its name and folder.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return Files.isRegularFile(file)
                    ? fill(file.toString(), stream, Files.size(file))
                    : drain("" + file, stream);
        } catch (IOException e) {
            throw new Refusal(
                    file + " cannot be read. Check that you may open it and that no program has locked it.", e);
        }
    }

    private static byte[] drain(String name, InputStream stream) throws IOException {
        byte[] part = stream.readNBytes(MOST_GATHERED);
        if (part.length < MOST_GATHERED) {
            return part;
        }
        Path spool = Files.createTempFile("freshet", null);
        try {
            long size = 0;
            try (OutputStream out = Files.newOutputStream(spool)) {
                for (int count = part.length; count > 0 && size <= Limits.BYTES; count = stream.read(part)) {
                    out.write(part, 0, count);
                    size += count;
                }
            }
            try (InputStream in = Files.newInputStream(spool)) {
                return fill(name, in, size);
            }
        } finally {
            Files.delete(spool);
        }
    }

    private static byte[] fill(String name, InputStream stream, long size) throws IOException {
        if (size > Limits.BYTES) {
            throw Limits.tooLarge(name);
        }
        byte[] bytes = new byte[(int) size];
        int filled = 0;
        // In pieces, because a channel copies each read through native memory of the same size.
        for (int count = 1; count > 0 && filled < size; filled += count) {
            count = stream.readNBytes(bytes, filled, Math.min(1 << 20, bytes.length - filled));
        }
        return filled == size ? bytes : Arrays.copyOf(bytes, filled);
    }
}
