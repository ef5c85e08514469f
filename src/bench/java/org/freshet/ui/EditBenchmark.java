package org.freshet.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.freshet.Fixtures;
import org.freshet.chart.Figure;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.message.Named;
import org.freshet.study.Study;
import org.freshet.ui.model.Grid.CellText;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.view.Pages;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.SystemFilePicker;
import org.freshet.ui.view.plot.ChartPane;
import org.freshet.ui.view.record.RecordGrid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From a new value in a cell of a whole window to the pixels of the curve and its band, on a record of 65 years. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "-Djava.awt.headless=true",
            "-Dglass.platform=Monocle",
            "-Dmonocle.platform=Headless",
            "-Dprism.order=sw",
            "-Dheadless.geometry=1920x1200-32"
        })
@Warmup(iterations = 1, time = 10)
@Measurement(iterations = 1, time = 8)
public class EditBenchmark {
    /** A distribution and an estimator. */
    @Param("gev/ml")
    public String method;

    private Shell shell;
    private int edits;

    @Setup
    public void openWindow() throws IOException {
        System.setProperty("freshet.home", Files.createTempDirectory("freshet").toString());
        String[] ids = method.split("/");
        Method chosen = Method.of(Named.byId(Family.values(), ids[0]), Named.byId(Estimator.values(), ids[1]));
        Platform.startup(() -> {});
        shell = onFx(() -> {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, new SystemFilePicker(stage));
            window.show();
            window.shell().workspace().open(Study.of(Fixtures.sample("assiniboine-brandon")), null);
            window.shell().workspace().edit(study -> study.withFit(study.fit().withMethod(chosen)));
            return window.shell();
        });
    }

    @TearDown
    public void closeWindow() {
        Platform.exit();
    }

    /** So that each edit finds the window at rest, as a person's would. */
    @Setup(Level.Invocation)
    public void awaitTheRest() {
        await(() -> pages().view().current().get().isPresent() && plot().isSettled());
        LockSupport.parkNanos(100_000_000);
    }

    @Benchmark
    public void editToCurve() {
        edit("Observed");
    }

    @Benchmark
    public void editToBand() {
        edit(" band");
    }

    /** Changes a cell, and waits until a new figure whose legend has these words is on the screen. */
    private void edit(String words) {
        CellText cell = new CellText(30, GridColumn.FLOW, String.valueOf(100 + edits++ % 100));
        Figure before = onFx(() -> {
            Figure old = plot().figure();
            ((RecordGrid) shell.stage().getScene().lookup("#grid")).change(rows -> rows.set(List.of(cell)));
            return old;
        });
        await(() -> !plot().painted().charts().equals(before.charts())
                && plot().painted().description().contains(words));
    }

    private Pages pages() {
        return (Pages) shell.stage().getScene().lookup("#pages");
    }

    private ChartPane plot() {
        return (ChartPane) pages().lookup("#plot");
    }

    private static void await(Supplier<Boolean> condition) {
        while (!onFx(condition)) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private static <T> T onFx(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }
}
