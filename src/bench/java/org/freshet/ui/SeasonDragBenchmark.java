package org.freshet.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.time.MonthDay;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.mixed.SeasonSplit;
import org.freshet.series.AnnualRule;
import org.freshet.study.Study;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.Pages;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.SystemFilePicker;
import org.freshet.ui.view.plot.ChartPane;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From a moved season boundary to the pixels in a whole window, on the 64 dated floods of the made-up river. */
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
public class SeasonDragBenchmark {
    private Shell shell;
    private ChartPane plot;
    private int moves;

    @Setup
    public void openWindow() throws IOException {
        System.setProperty("freshet.home", Files.createTempDirectory("freshet").toString());
        Study study = Study.of(RecordReader.read(Sample.SEASONS.source(), ReadOptions.USUAL));
        Platform.startup(() -> {});
        shell = onFx(() -> {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, new SystemFilePicker(stage));
            window.show();
            window.shell().workspace().open(study, null);
            window.shell().page().set(Page.MIXED);
            return window.shell();
        });
        await(() -> view().current().get().isPresent());
        plot = onFx(() -> (ChartPane) view().lookup("#mixed-plot"));
    }

    @TearDown
    public void closeWindow() {
        Platform.exit();
    }

    /** Until the seasons picture and the three papers are redrawn in their new colours. */
    @Benchmark
    public void redrawn() {
        String season = move();
        await(() -> plot.getAccessibleText().contains(season) && plot.isSettled());
    }

    /** Until both seasons have been fitted and combined, with the band. */
    @Benchmark
    public void refitted() {
        move();
        await(() -> view().current().get().isPresent() && plot.isSettled());
    }

    private String move() {
        SeasonSplit split =
                SeasonSplit.around(new AnnualRule.Season(MonthDay.of(10, 1), MonthDay.of(3, 1 + moves++ % 30)));
        return onFx(() -> {
            shell.workspace().drag(study -> study.withMixed(study.mixed().withSeasons(split.seasons())), false);
            return split.names().get(0);
        });
    }

    private AnalysisView<?> view() {
        return ((Pages) shell.stage().getScene().lookup("#pages")).view();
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
