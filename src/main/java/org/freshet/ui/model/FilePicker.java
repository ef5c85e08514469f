package org.freshet.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. It is an interface because the system's chooser cannot run in a headless test. */
public interface FilePicker {
    /** A kind of file, with its extensions (without the dot). */
    record Kind(String title, List<String> extensions) {
        public Kind(String title, String extension) {
            this(title, List.of(extension));
        }
    }

    Optional<Path> open(String title);

    /** Empty if the user cancels. */
    List<Path> openMany(String title);

    Optional<Path> folder(String title);

    /** The path has the extension of one of the kinds. */
    Optional<Path> save(String title, String suggestedName, List<Kind> kinds);
}
