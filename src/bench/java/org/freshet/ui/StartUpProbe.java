package org.freshet.ui;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.freshet.Freshet;
import org.freshet.ui.view.plot.ChartPane;

/** Programs for benchmarks/start-up.sh. Each prints the time of day, in milliseconds, once it shows what it is for. */
public final class StartUpProbe {
    private StartUpProbe() {}

    /** With a file, Freshet until its curve is on show (with -Dwhole, its panels too); with none, an empty window. */
    public static void main(String[] file) {
        if (file.length == 0) {
            Application.launch(Empty.class);
            return;
        }
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            if (change.getList().isEmpty()) {
                return;
            }
            Scene scene = change.getList().get(0).getScene();
            endWhen(() -> scene.lookup("#plot") instanceof ChartPane plot
                    && plot.painted() != null
                    && (!Boolean.getBoolean("whole") || (scene.lookup("#fit-panel") != null && plot.isSettled())));
        });
        Freshet.main(file);
    }

    /** Ends at the start of the frame after the one that draws it. */
    private static void endWhen(BooleanSupplier ready) {
        new AnimationTimer() {
            private boolean drawn;

            @Override
            public void handle(long now) {
                if (drawn) {
                    System.out.println(System.currentTimeMillis());
                    stop();
                    Platform.exit();
                }
                drawn = ready.getAsBoolean();
            }
        }.start();
    }

    /** The peer. */
    public static final class Empty extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new StackPane(), 1280, 720));
            stage.show();
            endWhen(() -> true);
        }
    }
}
