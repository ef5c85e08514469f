package org.freshet.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.freshet.Fixtures;
import org.freshet.importer.ReadOptions;
import org.freshet.study.Stations;
import org.freshet.study.StudyFile;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.Pages;
import org.freshet.ui.view.SystemFilePicker;

/**
 * Takes a whole window through a made-up study of 1,000 stations. For each step it prints its name, the milliseconds
 * that it took, and the longest that the window did not answer meanwhile.
 */
public final class ManyStationsProbe {
    private static final int STATIONS = 1000;

    private ManyStationsProbe() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("freshet");
        System.setProperty("freshet.home", folder.toString());
        Path source = Files.writeString(folder.resolve("made-up.csv"), madeUp());
        Path saved = folder.resolve("made-up.freshet");
        StudyFile.write(Stations.read(List.of(source), ReadOptions.USUAL), saved);
        Platform.startup(() -> {});
        MainWindow window = onFx(() -> {
            Stage stage = new Stage();
            MainWindow shown = new MainWindow(stage, new SystemFilePicker(stage));
            shown.show();
            return shown;
        });
        Workspace workspace = window.shell().workspace();
        Scene scene = window.shell().stage().getScene();
        Pages pages = onFx(() -> (Pages) scene.lookup("#pages"));
        BooleanSupplier drawn = () -> pages.view().current().get().isPresent();
        // For comparison, and so that loading the window's classes is not counted against the others.
        step("one-station", () -> window.open(Fixtures.samplePath("red-emerson")), drawn);
        step("read", () -> window.open(source), () -> Window.getWindows().size() > 1);
        step(
                "tick",
                () -> ((Button) Window.getWindows().get(1).getScene().lookup("#open-stations")).fire(),
                () -> !workspace.study().others().isEmpty() && drawn.getAsBoolean());
        step("open", () -> window.open(saved), () -> workspace.file().get().isPresent() && drawn.getAsBoolean());
        ListView<?> list = onFx(() -> (ListView<?>) scene.lookup("#station-list"));
        AtomicLong row = new AtomicLong();
        step("scroll", () -> {}, () -> {
            list.scrollTo((int) row.addAndGet(10));
            list.layout();
            return row.get() >= STATIONS;
        });
        step("switch", () -> list.getSelectionModel().selectLast(), drawn);
        step("edit", () -> workspace.editFit(draft -> draft.confidence = 0.8), drawn);
        KeyEvent save = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.S, false, true, false, false);
        step("save", () -> list.fireEvent(save), () -> !workspace.unsaved().get());
        Platform.exit();
    }

    private static String madeUp() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("station,year,peak flow (m3/s)\n");
        for (int station = 0; station < STATIONS; station++) {
            for (int year = 1951; year <= 2020; year++) {
                text.append(
                        "S" + station + "," + year + "," + Math.round(Math.exp(random.nextGaussian(6, 0.5))) + "\n");
            }
        }
        return text.toString();
    }

    private static void step(String name, Runnable action, BooleanSupplier done) {
        long start = System.nanoTime();
        Platform.runLater(action);
        long longest = 0;
        for (boolean over = false; !over; ) {
            long asked = System.nanoTime();
            over = onFx(done::getAsBoolean);
            longest = Math.max(longest, System.nanoTime() - asked);
            LockSupport.parkNanos(2_000_000);
        }
        System.out.println(name + " " + (System.nanoTime() - start) / 1_000_000 + " " + longest / 1_000_000);
    }

    private static <T> T onFx(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }
}
