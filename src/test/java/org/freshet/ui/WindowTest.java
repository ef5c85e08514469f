package org.freshet.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.freshet.export.Table;
import org.freshet.study.Study;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.model.Sample;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.PageGroup;
import org.freshet.ui.view.Pages;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.TablePane;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.service.query.NodeQuery;
import org.testfx.util.WaitForAsyncUtils;

/** The base of the tests that drive a whole window as a user does. */
public abstract class WindowTest extends ApplicationTest {
    private static final long PATIENCE_SECONDS = 60;

    /** An empty folder for the test's files. */
    @TempDir
    protected Path folder;

    /** What the user will pick in the next file choosers. With nothing here, a chooser is cancelled. */
    protected final Deque<Path> picks = new ConcurrentLinkedDeque<>();

    protected MainWindow window;

    @Override
    public void start(Stage primary) {
        System.setProperty("freshet.home", folder.resolve("home").toString());
        openWindow();
    }

    /** Opens another window, as if the program had been started again. Call it on the JavaFX thread. */
    protected void openWindow() {
        window = new MainWindow(new Stage(), new Picker());
        window.show();
        window.shell().stage().requestFocus();
    }

    @AfterEach
    void closeEverything() {
        interact(() -> {
            workspace().open(Workspace.blank(), null);
            List<Window> open = new ArrayList<>(Window.getWindows());
            Collections.reverse(open);
            open.forEach(Window::hide);
        });
    }

    protected Shell shell() {
        return window.shell();
    }

    protected Workspace workspace() {
        return shell().workspace();
    }

    protected Study study() {
        return onFx(() -> workspace().study());
    }

    /** The view on show. */
    protected AnalysisView<?> view() {
        return onFx(() -> ((Pages) shell().stage().getScene().lookup("#pages")).view());
    }

    /** The result of the view on show, once it has one. */
    protected Object result() {
        await(() -> view().current().get().isPresent());
        return onFx(() -> view().current().get().orElseThrow());
    }

    /** The reason that the view on show gives for having no result. */
    protected String failure() {
        settle();
        return onFx(() -> view().lookup(".failure").isVisible() ? ((Label) view().lookup(".reason")).getText() : "");
    }

    protected void open(Sample sample) {
        replacingStudy(() -> menu(sample.title() + ": " + sample.hint()));
    }

    protected void open(Path file) {
        picks.add(file);
        replacingStudy(() -> menu("Open…"));
    }

    /** Copies text and presses the paste keys. */
    protected void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        replacingStudy(() -> push(KeyCode.CONTROL, KeyCode.V));
    }

    protected void go(Page page) {
        PageGroup group = Arrays.stream(PageGroup.values())
                .filter(each -> each.pages().contains(page))
                .findAny()
                .orElseThrow();
        clickOn("#tab-" + group.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (group.pages().size() > 1) {
            clickOn("#page-" + page.name().toLowerCase(Locale.ROOT));
        }
        await(() -> shell().page().get() == page);
        settle();
    }

    /** Chooses a command of the menu bar by its text. */
    protected void menu(String text) {
        MenuItem item = onFx(() -> ((MenuBar) shell().stage().getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(WindowTest::items)
                        .filter(each -> each.getText() != null
                                && each.getText().replace("_", "").equals(text.replace("_", "")))
                        .findFirst()
                        .orElseThrow());
        Platform.runLater(item::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Presses a button by its text once it is there, even if it has scrolled out of sight. */
    protected void press(String text) {
        await(() -> lookup(text).match(Button.class::isInstance).tryQuery().isPresent());
        interact(
                () -> lookup(text).match(Button.class::isInstance).queryButton().fire());
        settle();
    }

    /** Chooses an entry of a drop-down list by its title. */
    protected void choose(String id, String title) {
        ComboBox<Object> box = control(id).queryComboBox();
        interact(() -> box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(title))
                .findFirst()
                .orElseThrow()));
        settle();
    }

    /** Finds a control, opening the fitting panel's further settings if it is among those. */
    protected NodeQuery control(String id) {
        if (lookup("#" + id).tryQuery().isEmpty()) {
            interact(() -> lookup("#more").queryButton().fire());
        }
        return lookup("#" + id);
    }

    /** Replaces the text of a field and presses Enter. */
    protected void enter(String id, String text) {
        TextInputControl field = control(id).queryTextInputControl();
        interact(() -> {
            field.requestFocus();
            field.setText(text);
        });
        push(KeyCode.ENTER);
        settle();
    }

    /** The text of a table's rows. */
    protected List<List<String>> rows(String id) {
        TablePane table = lookup("#" + id).query();
        return onFx(() -> table.getItems().stream()
                .map(row -> row.get().stream().map(Table.Cell::text).toList())
                .toList());
    }

    /** All the words in a part of the window or a dialog, a line each. */
    protected String words(String query) {
        Node part = lookup(query).query();
        return onFx(() -> labels(part).collect(Collectors.joining("\n")));
    }

    /** Waits until the view on show has stopped computing. */
    protected void settle() {
        await(() -> !view().working());
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Waits until a condition, which is tried on the JavaFX thread, holds. */
    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never came to the expected state", e);
        }
    }

    protected <T> T onFx(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }

    private void replacingStudy(Runnable action) {
        Study before = study();
        action.run();
        await(() -> workspace().study() != before
                || lookup(".dialog-pane").tryQuery().isPresent());
        settle();
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(WindowTest::items) : Stream.of(item);
    }

    private static Stream<String> labels(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        if (node instanceof Labeled labeled) {
            return Stream.ofNullable(labeled.getText());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(WindowTest::labels)
                : Stream.empty();
    }

    private final class Picker implements FilePicker {
        @Override
        public Optional<Path> open(String title) {
            return Optional.ofNullable(picks.poll());
        }

        @Override
        public List<Path> openMany(String title) {
            List<Path> all = List.copyOf(picks);
            picks.clear();
            return all;
        }

        @Override
        public Optional<Path> folder(String title) {
            return open(title);
        }

        @Override
        public Optional<Path> save(String title, String suggestedName, List<Kind> kinds) {
            return open(title);
        }
    }
}
