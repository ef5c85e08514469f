package org.freshet.ui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.freshet.ui.view.SystemFilePicker;

/** The JavaFX application: one window, on the file named on the command line if there is one. */
public final class FreshetApplication extends Application {
    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, new SystemFilePicker(stage));
        getParameters().getRaw().stream().findFirst().map(Path::of).ifPresent(window::open);
        window.show();
    }
}
