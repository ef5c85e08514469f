package org.freshet.ui;

import java.util.Objects;
import javafx.application.Application;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.presentation.curve.FrequencyFigure;
import org.freshet.study.Study;
import org.freshet.ui.model.Sample;

/** Opens the window, or says why it cannot be opened. */
public final class WindowLauncher {
    private WindowLauncher() {}

    /** Returns the exit status once the window has closed. */
    public static int open(String[] args) {
        Thread rehearsal = new Thread(WindowLauncher::rehearse, "rehearsal");
        rehearsal.setDaemon(true);
        rehearsal.start();
        try {
            Application.launch(FreshetApplication.class, args);
            return 0;
        } catch (RuntimeException | LinkageError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            System.err.println("freshet: The window cannot be opened (" + cause.getMessage()
                    + "). It needs a display, and GTK 3 on Linux; 'freshet --help' lists the commands, which do not.");
            return 1;
        }
    }

    /** The first plot loads the reader, Java2D and the typeface. Another core does that while JavaFX starts. */
    private static void rehearse() {
        Study study = Study.of(RecordReader.read(Sample.NOTTAWASAGA.source(), ReadOptions.USUAL));
        Pictures.image(
                FrequencyFigure.of(FrequencyAnalysis.of(study.series(), study.fit())), new PictureSize(480, 320, 72));
    }
}
