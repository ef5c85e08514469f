package org.freshet.ui.view.manual;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.StringConverter;
import org.freshet.message.Refusal;
import org.freshet.ui.view.HelpDialogs;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.jspecify.annotations.Nullable;

/** The manual in a window of its own, which can stay open beside the work. */
public final class Manual {
    private final Stage window = new Stage();
    private final ListView<ManualPage> contents = new ListView<>();
    private final ScrollPane sheet = new ScrollPane();
    private final Button back = Controls.button("manual-back", "Back", this::back);
    private final Deque<Visit> visits = new ArrayDeque<>();
    private @Nullable ManualPage shown;

    /** A page that was left, and how far down it. */
    private record Visit(ManualPage page, double scrolled) {}

    private Manual(Shell shell) {
        contents.setId("manual-contents");
        contents.setAccessibleText("The pages of the manual");
        contents.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        contents.setCellFactory(TextFieldListCell.forListView(new StringConverter<>() {
            @Override
            public String toString(ManualPage page) {
                return page.title();
            }

            @Override
            public @Nullable ManualPage fromString(String title) {
                return null;
            }
        }));
        contents.getSelectionModel().selectedItemProperty().addListener((property, before, page) -> {
            if (page != null && !page.equals(shown)) {
                visit(page, "");
            }
        });
        sheet.setFitToWidth(true);
        sheet.setFocusTraversable(true);
        Controls.keepFocusInView(sheet);
        VBox.setVgrow(contents, Priority.ALWAYS);
        VBox side = new VBox(
                new HBox(8, back, Controls.button("manual-keys", "Keyboard and mouse", () -> HelpDialogs.keys(shell))),
                contents);
        side.setId("manual-side");
        Scene scene = new Scene(new BorderPane(sheet, null, null, null, side), 1000, 640);
        scene.getStylesheets().addAll(shell.stage().getScene().getStylesheets());
        scene.getStylesheets()
                .add(Objects.requireNonNull(Manual.class.getResource("/org/freshet/ui/manual.css"))
                        .toExternalForm());
        scene.getAccelerators().put(KeyCombination.valueOf("Alt+Left"), back::fire);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                window.hide();
            }
        });
        window.setScene(scene);
        window.setTitle("Freshet manual");
        window.getIcons().setAll(shell.stage().getIcons());
        shell.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> window.hide());
    }

    /** Opens at a page of docs, such as "checks" or "window#the-grid"; at the front page if there is none so named. */
    public static void show(Shell shell, String pageName) {
        shell.inBackground("The manual could not be opened", Manual::pages, pages -> {
            Manual manual =
                    (Manual) shell.stage().getProperties().computeIfAbsent(Manual.class, key -> new Manual(shell));
            if (manual.contents.getItems().isEmpty()) {
                manual.contents.getItems().setAll(pages);
            }
            manual.window.show();
            manual.window.setIconified(false);
            manual.window.toFront();
            String[] place = (pageName + "#").split("#", -1);
            manual.go(new ManualPage.Place(place[0], place[1]));
        });
    }

    private static List<ManualPage> pages() {
        List<ManualPage> pages = ManualPage.contents();
        if (pages.isEmpty()) {
            throw new Refusal("This copy of Freshet was built without its manual.");
        }
        return pages;
    }

    private void go(ManualPage.Place place) {
        List<ManualPage> pages = contents.getItems();
        visit(
                pages.stream()
                        .filter(page -> page.name().equals(place.page()))
                        .findFirst()
                        .or(() -> ManualPage.read(place.page()))
                        .orElse(pages.get(0)),
                place.anchor());
        sheet.requestFocus();
    }

    private void visit(ManualPage page, String anchor) {
        if (shown != null) {
            visits.push(new Visit(shown, sheet.getVvalue()));
        }
        VBox text = turnTo(page);
        double hidden = text.getHeight() - sheet.getViewportBounds().getHeight();
        sheet.setVvalue(text.getChildren().stream()
                .filter(block -> anchor.equals(block.getId()) && hidden > 0)
                .mapToDouble(heading -> Math.min(1, heading.getLayoutY() / hidden))
                .findFirst()
                .orElse(0));
    }

    private void back() {
        Visit earlier = visits.pop();
        turnTo(earlier.page());
        sheet.setVvalue(earlier.scrolled());
    }

    private VBox turnTo(ManualPage page) {
        shown = page;
        VBox text = new PageSetter(page, this::go).set();
        sheet.setContent(text);
        sheet.setAccessibleText(page.title());
        contents.getSelectionModel().select(page);
        back.setDisable(visits.isEmpty());
        // Now, so that the places of the headings are known.
        window.getScene().getRoot().applyCss();
        window.getScene().getRoot().layout();
        return text;
    }
}
