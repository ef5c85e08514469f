package org.freshet.ui.controller;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.freshet.chart.Figure;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.export.Table;
import org.freshet.export.TableFiles;
import org.freshet.export.TableText;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.view.Pages;
import org.freshet.ui.view.PictureSizeDialog;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.figure.FigureMenu;

/** Takes the picture or the tables of the view on show to a file or to the clipboard. */
public final class ExportController {
    private static final List<FilePicker.Kind> TABLES =
            List.of(new FilePicker.Kind("Excel workbook", "xlsx"), new FilePicker.Kind("CSV table", "csv"));

    private final Shell shell;
    private final Pages pages;
    private PictureSizeDialog.Choice last = PictureSizeDialog.Choice.USUAL;

    public ExportController(Shell shell, Pages pages) {
        this.shell = shell;
        this.pages = pages;
        pages.addEventHandler(FigureMenu.COPY, event -> copyPicture());
        pages.addEventHandler(FigureMenu.EXPORT, event -> exportPicture());
    }

    public void exportPicture() {
        withFigure(figure -> PictureSizeDialog.ask(shell, figure, last, chosen -> {
            last = chosen;
            // The first kind is the one that the file chooser starts with.
            List<FilePicker.Kind> kinds = Stream.concat(
                            Stream.of(chosen.format()), Arrays.stream(PictureSizeDialog.Format.values()))
                    .distinct()
                    .map(format -> new FilePicker.Kind(format.title(), format.id()))
                    .toList();
            write("Export picture", kinds, file -> Pictures.write(figure, file, chosen.size()));
        }));
    }

    public void exportTables() {
        withTables(tables -> write("Export tables", TABLES, file -> TableFiles.write(tables, file)));
    }

    public void copyPicture() {
        PictureSize chosen = last.size();
        withFigure(figure -> shell.inBackground(
                "The picture was not copied",
                () -> image(Pictures.image(figure, chosen)),
                image -> copy(DataFormat.IMAGE, image, "Copied the picture.")));
    }

    public void copyTable() {
        withTables(tables -> copy(DataFormat.PLAIN_TEXT, TableText.tabbed(tables.get(0)), "Copied the table."));
    }

    private void withFigure(Consumer<Figure> use) {
        pages.view().currentFigure().map(Figure::withoutHandles).ifPresentOrElse(use, this::sayThereIsNone);
    }

    private void withTables(Consumer<List<Table>> use) {
        Optional.of(pages.view().currentTables())
                .filter(tables -> !tables.isEmpty())
                .ifPresentOrElse(use, this::sayThereIsNone);
    }

    private void sayThereIsNone() {
        shell.workspace()
                .status()
                .set(
                        pages.view().working()
                                ? "Still calculating; try again in a moment."
                                : "This view has no result to take.");
    }

    private void write(String title, List<FilePicker.Kind> kinds, Consumer<Path> writer) {
        String name = shell.workspace().study().series().name();
        String suggested = (name.isEmpty() ? "" : name + " - ")
                + shell.page().get().title().toLowerCase(Locale.ROOT);
        shell.files()
                .save(title, suggested, kinds)
                .ifPresent(file -> shell.inBackground(
                        "The file was not written",
                        () -> {
                            writer.accept(file);
                            return "Wrote " + file;
                        },
                        shell.workspace().status()::set));
    }

    private void copy(DataFormat format, Object content, String done) {
        Clipboard.getSystemClipboard().setContent(Map.of(format, content));
        shell.workspace().status().set(done);
    }

    private static Image image(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        WritableImage image = new WritableImage(width, height);
        int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return image;
    }
}
