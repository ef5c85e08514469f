package org.freshet.ui;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;
import org.freshet.ui.view.FirstPaint;
import org.freshet.ui.view.SystemFilePicker;

/** The JavaFX application: one window, on the file named on the command line if there is one. */
public final class FreshetApplication extends Application {
    @Override
    public void start(Stage stage) {
        Optional<Path> file = getParameters().getRaw().stream().findFirst().map(Path::of);
        file.ifPresent(opening -> FirstPaint.await(stage));
        MainWindow window = new MainWindow(stage, new SystemFilePicker(stage));
        file.ifPresent(window::open);
        window.show();
    }
}
