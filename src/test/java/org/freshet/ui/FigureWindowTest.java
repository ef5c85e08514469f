package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.image.ImageView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.manual.Manual;
import org.freshet.ui.view.plot.ChartPane;
import org.junit.jupiter.api.Test;

class FigureWindowTest extends WindowTest {
    /** Opens the plot's menu from the keyboard, and chooses from it or from one of its submenus. */
    private void plotMenu(String text) {
        ChartPane plot = onFx(() -> (ChartPane) view().lookup(".chart-pane"));
        interact(() -> plot.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.CONTEXT_MENU, false, false, false, false)));
        interact(() -> {
            ContextMenu menu = openMenu().orElseThrow();
            menu.hide();
            menu.getItems().stream()
                    .flatMap(item -> item instanceof Menu inner ? inner.getItems().stream() : Stream.of(item))
                    .filter(item -> item.getText() != null
                            && item.getText().replace("_", "").equals(text))
                    .findFirst()
                    .orElseThrow()
                    .fire();
        });
    }

    private static Optional<ContextMenu> openMenu() {
        return Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .findFirst();
    }

    private String exportForPage(String name) throws IOException {
        Path file = folder.resolve(name);
        picks.add(file);
        plotMenu("Export picture…");
        press("Page");
        choose("picture-unit", "centimetres");
        assertThat(lookup("#width").queryTextInputControl().getText()).isEqualTo("16");
        choose("picture-format", "SVG drawing");
        ImageView preview = lookup("#picture-preview").query();
        await(() -> preview.getImage() != null
                && Math.abs(preview.getImage().getWidth() / preview.getImage().getHeight() - 16.0 / 11) < 0.01);
        press("Export…");
        await(() -> Files.exists(file));
        return Files.readString(file);
    }

    private String described() {
        return onFx(() -> view().currentFigure()).orElseThrow().description();
    }

    @Test
    void aGreyFigureForAPageIsTheSameWhenItsStudyIsOpenedAgain() throws IOException {
        open(Sample.NOTTAWASAGA);
        // The headless toolkit makes no request for a menu of a right-click.
        interact(() -> lookup("#plot")
                .query()
                .fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 600, 300, false, null)));
        await(() -> openMenu().isPresent());
        plotMenu("Greyscale");
        plotMenu("The 3 largest");
        plotMenu("Titles, labels and ranges…");
        enter("figure-title", "Design floods");
        enter("figure-up-label", "Peak (cfs)");
        enter("figure-up-range", "9000 to 100");
        assertThat(lookup("#figure-up-range").query().getAccessibleHelp()).contains("from 9000 to 100");
        enter("figure-up-range", "0 to 9000");
        assertThat(words("#figure-warnings")).startsWith("1 observation lies outside");
        enter("figure-up-range", "0 to 30,000");
        enter("figure-across-range", "1.02 to 200");
        press("Close");
        String first = exportForPage("first.svg");
        // 16 cm is 453.5 points.
        assertThat(first)
                .containsPattern("width=\"453\\.[56]\\d*pt\"")
                .contains(">Design floods<", ">Peak (cfs)<", ">30,000<", ">1951<", ">1950<", ">1948<")
                .doesNotContain(">500<", "rgb(0,114,178)");

        Path file = folder.resolve("river.freshet");
        picks.add(file);
        menu("Save study");
        await(() -> !workspace().unsaved().get());
        interact(() -> {
            shell().stage().hide();
            openWindow();
        });
        open(file);
        assertThat(exportForPage("second.svg")).isEqualTo(first);
    }

    @Test
    void eachViewHasItsOwnStyleAndAChangeCanBeUndone() {
        open(Sample.NOTTAWASAGA);
        plotMenu("90% confidence band (calibrated)");
        assertThat(described()).doesNotContain("band");
        interact(() -> shell().page().set(Page.CHECKS));
        settle();
        plotMenu("Greyscale");
        interact(() -> shell().page().set(Page.CURVE));
        assertThat(onFx(() -> view().currentFigure()).orElseThrow().greyscale()).isFalse();
        interact(() -> {
            workspace().undo();
            workspace().undo();
        });
        assertThat(described()).contains("band");
    }

    @Test
    void resetZoomStaysOffTheTitle() {
        open(Sample.NOTTAWASAGA);
        ChartPane plot = lookup("#plot").query();
        await(plot::isSettled);
        double top = onFx(() -> plot.screenPosition(0, 0.5, 23_000).getY());
        interact(() ->
                plot.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PLUS, false, false, false, false)));
        await(() -> plot.isZoomed() && plot.isSettled());
        assertThat(onFx(() -> plot.lookup(".reset-zoom").localToScreen(0, 0).getY()))
                .isGreaterThan(top);
    }

    @Test
    void theManualShowsEveryPageAndFollowsALink() {
        interact(() -> Manual.show(shell(), "exports"));
        await(() -> lookup("#plots-tables-and-reports").tryQuery().isPresent());
        interact(() -> lookup("study")
                .match(Hyperlink.class::isInstance)
                .<Hyperlink>query()
                .fire());
        assertThat(lookup("#plots-tables-and-reports").tryQuery()).isEmpty();
        press("Back");
        assertThat(lookup("#plots-tables-and-reports").tryQuery()).isPresent();
        ListView<Object> contents = lookup("#manual-contents").queryListView();
        for (Object page : List.copyOf(contents.getItems())) {
            interact(() -> contents.getSelectionModel().select(page));
            assertThat(lookup(".level-1").tryQuery()).isPresent();
        }
        press("Keyboard and mouse");
        assertThat(words(".dialog-pane")).contains("Right-click");
    }
}
