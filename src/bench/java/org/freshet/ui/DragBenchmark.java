package org.freshet.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.presentation.peaks.PeakChoices;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.DailySource;
import org.freshet.study.Study;
import org.freshet.threshold.Threshold;
import org.freshet.ui.model.Sample;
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

/** From a move of the threshold in a whole window to the pixels of its peaks, and the table with its band. */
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
public class DragBenchmark {
    private static final int DAYS = 24_107;

    private Shell shell;
    private int moves;

    /** The made-up daily sample, repeated to make 66 years. */
    @Setup
    public void openWindow() throws IOException {
        System.setProperty("freshet.home", Files.createTempDirectory("freshet").toString());
        AnnualSeries sample = RecordReader.read(Sample.DAILY.source(), ReadOptions.USUAL);
        DailyFlows days = sample.daily().flows();
        double[] flows = new double[DAYS];
        Arrays.setAll(flows, day -> days.flow(day % days.length()));
        AnnualSeries series = sample.withDaily(new DailySource(
                new DailyFlows(days.firstDay(), flows, Map.of()), sample.daily().rule()));
        Platform.startup(() -> {});
        shell = onFx(() -> {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, new SystemFilePicker(stage));
            window.show();
            window.shell().workspace().open(Study.of(series), null);
            window.shell().page().set(Page.PEAKS);
            return window.shell();
        });
        moveToPeaks();
    }

    @TearDown
    public void closeWindow() {
        Platform.exit();
    }

    @Benchmark
    public void moveToPeaks() {
        PeakChoices choices = PeakChoices.USUAL.withThreshold(new Threshold.AtFlow(35 + moves++ % 40));
        Pages pages = onFx(() -> {
            shell.workspace().drag(study -> study.with(PeakChoices.SECTION, choices), false);
            return (Pages) shell.stage().getScene().lookup("#pages");
        });
        while (!onFx(() -> pages.view().current().get().isPresent()
                && pages.lookup("#peaks-plot") instanceof ChartPane plot
                && plot.isSettled())) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private static <T> T onFx(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }
}
