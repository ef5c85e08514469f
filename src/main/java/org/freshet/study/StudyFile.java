package org.freshet.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.freshet.export.AtomicFile;
import org.freshet.export.Json;
import org.freshet.message.Refusal;
import org.freshet.settings.SavedValue;

/** The {@code .freshet} file: a study as JSON that people can read. docs/studies.md describes it. */
public final class StudyFile {
    public static final String EXTENSION = "freshet";

    private static final String FORMAT = "freshet-study";
    private static final int VERSION = 2;
    private static final long MOST_BYTES = 200_000_000;
    private static final int TELLING_BYTES = 1024;

    private StudyFile() {}

    /** Replaces the file in one step: whatever happens meanwhile, it holds the old study or the new one. */
    public static void write(Study study, Path file) {
        byte[] bytes = text(study).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MOST_BYTES) {
            throw new Refusal("The study would be over 200 MB, too large to open again. Remove some stations.");
        }
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** The study in a file, or a refusal that says what is wrong with it. */
    public static Study read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new Refusal(file + " is over 200 MB, which is too large for a study.");
            }
            return parse(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new Refusal("Cannot read " + file + ". Check that it is there and that you may read it.", e);
        }
    }

    /** Whether a file is meant as a study, by its name or its content, even if it is too damaged to open. */
    public static boolean isStudy(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION)) {
            return true;
        }
        // A pipe can be read only once.
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return isStudy(in.readNBytes(TELLING_BYTES));
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether these bytes begin as a study does. */
    public static boolean isStudy(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, TELLING_BYTES), StandardCharsets.UTF_8);
        return start.replace("\uFEFF", "").strip().startsWith("{") && start.contains('"' + FORMAT + '"');
    }

    /** Like {@link #read}, for bytes that are already in hand. */
    public static Study parse(String fileName, byte[] bytes) {
        int version;
        try {
            SavedValue top = SavedValue.parse(bytes);
            if (!top.get("format").text().equals(FORMAT)) {
                throw top.get("format").wrong("should be " + FORMAT);
            }
            version = top.get("version").whole();
            if (version < 1) {
                throw top.get("version").wrong("should be 1 or more");
            }
            if (version <= VERSION) {
                return top.object(StationFormat::study);
            }
        } catch (Refusal e) {
            throw new Refusal(
                    fileName + " is damaged or is not a Freshet study: " + e.getMessage()
                            + " It has not been changed; mend it in a text editor or open an earlier copy.",
                    e);
        }
        throw new Refusal(fileName + " was saved by a newer Freshet, in study format " + version + "; this one reads "
                + "format " + VERSION + ". It has not been changed; install the newer Freshet to open it.");
    }

    /** What the file holds. */
    public static String text(Study study) {
        Json.Fields file = Json.object().put("format", FORMAT).put("version", VERSION);
        return StudyLayout.of(Json.text(file.putAll(StationFormat.json(study))));
    }
}
