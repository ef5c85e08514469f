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
@Warmup(iterations = 2, time = 4)
@Measurement(iterations = 2, time = 3)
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
            window.shell().workspace().editFit(draft -> draft.method = chosen);
            return window.shell();
        });
        awaitCurve();
    }

    @TearDown
    public void closeWindow() {
        Platform.exit();
    }

    @Benchmark
    public void editToCurve() {
        CellText cell = new CellText(30, GridColumn.FLOW, String.valueOf(100 + edits++ % 100));
        onFx(() -> {
            ((RecordGrid) shell.stage().getScene().lookup("#grid")).change(rows -> rows.set(List.of(cell)));
            return cell;
        });
        awaitCurve();
    }

    private void awaitCurve() {
        Pages pages = onFx(() -> (Pages) shell.stage().getScene().lookup("#pages"));
        while (!onFx(() -> pages.view().current().get().isPresent()
                && pages.lookup("#plot") instanceof ChartPane plot
                && plot.isSettled())) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private static <T> T onFx(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }
}
