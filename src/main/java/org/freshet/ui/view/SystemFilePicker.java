package org.freshet.ui.view;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.freshet.ui.model.FilePicker;
import org.jspecify.annotations.Nullable;

/** The desktop's own file choosers, each opening where the last one was. */
public final class SystemFilePicker implements FilePicker {
    private final Stage owner;
    private @Nullable File folder;

    public SystemFilePicker(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> open(String title) {
        return remember(chooser(title).showOpenDialog(owner));
    }

    @Override
    public List<Path> openMany(String title) {
        List<File> files = chooser(title).showOpenMultipleDialog(owner);
        return files == null
                ? List.of()
                : files.stream().flatMap(file -> remember(file).stream()).toList();
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        return remember(chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, List<Kind> kinds) {
        FileChooser chooser = chooser(title);
        for (Kind kind : kinds) {
            List<String> patterns = kind.extensions().stream()
                    .map(extension -> "*." + extension)
                    .toList();
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind.title(), patterns));
        }
        String stem = suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
        chooser.setInitialFileName(stem + "." + kinds.get(0).extensions().get(0));
        return remember(chooser.showSaveDialog(owner)).flatMap(path -> {
            Kind chosen =
                    kinds.get(Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
            return withExtension(path, kinds, chosen);
        });
    }

    // GTK does not add the extension, and so has not asked about a file that already has the full name.
    private Optional<Path> withExtension(Path path, List<Kind> kinds, Kind chosen) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (kinds.stream().flatMap(kind -> kind.extensions().stream()).anyMatch(end -> name.endsWith("." + end))) {
            return Optional.of(path);
        }
        Path full = Path.of(path + "." + chosen.extensions().get(0));
        if (!Files.exists(full)) {
            return Optional.of(full);
        }
        Alert question = new Alert(Alert.AlertType.CONFIRMATION, "Replace it?", ButtonType.YES, ButtonType.NO);
        question.initOwner(owner);
        question.setHeaderText(full.getFileName() + " already exists");
        return question.showAndWait().filter(ButtonType.YES::equals).map(yes -> full);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        return chooser;
    }

    private @Nullable File lastFolder() {
        return folder != null && folder.isDirectory() ? folder : null;
    }

    private Optional<Path> remember(@Nullable File file) {
        if (file != null) {
            folder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
