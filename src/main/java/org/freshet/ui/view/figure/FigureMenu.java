package org.freshet.ui.view.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.chart.LegendPlace;
import org.freshet.series.Observation;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.plot.ChartPane;

/** What a right-click on a view's plot offers. It is built when asked for, so it costs the first screen nothing. */
public final class FigureMenu {
    /** These rise from the plot to whatever copies and exports pictures. */
    public static final EventType<Event> COPY = new EventType<>(Event.ANY, "COPY_PICTURE");

    public static final EventType<Event> EXPORT = new EventType<>(Event.ANY, "EXPORT_PICTURE");

    private final Shell shell;
    private final StyledFigure figure;
    private final FigureStyle style;

    private FigureMenu(Shell shell, StyledFigure figure) {
        this.shell = shell;
        this.figure = figure;
        this.style = figure.style();
    }

    /** The menu for the figure that a plot shows. */
    public static ContextMenu of(Shell shell, String analysis, ChartPane plot, Figure plain) {
        return new FigureMenu(shell, new StyledFigure(shell.workspace(), analysis, plain)).menu(plot);
    }

    private ContextMenu menu(ChartPane plot) {
        MenuItem reset = item("_Reset the figure", figure::reset);
        reset.setDisable(style.equals(FigureStyle.USUAL));
        return new ContextMenu(
                item("_Titles, labels and ranges…", () -> FigureDialog.open(shell, figure)),
                years(),
                legend(),
                layers(),
                tick("_Greyscale", style.greyscale(), draft -> draft.greyscale = !draft.greyscale),
                reset,
                new SeparatorMenuItem(),
                item("_Copy picture", () -> plot.fireEvent(new Event(COPY))),
                item("_Export picture…", () -> plot.fireEvent(new Event(EXPORT))));
    }

    private Menu years() {
        Menu menu = new Menu("Label _years");
        menu.getItems().add(tick("None", style.largest() == 0 && style.years().isEmpty(), draft -> {
            draft.largest = 0;
            draft.years = List.of();
        }));
        for (int count : new int[] {1, 3, 5, 10}) {
            String text = "The " + (count == 1 ? "" : count + " ") + figure.severest();
            menu.getItems()
                    .add(tick(
                            text,
                            style.largest() == count,
                            draft -> draft.largest = draft.largest == count ? 0 : count));
        }
        List<Observation> all = figure.series().observations();
        List<Integer> chosen = shell.workspace().selection().get().stream()
                .filter(index -> index < all.size())
                .map(index -> all.get(index).year())
                .filter(Objects::nonNull)
                .toList();
        boolean labelled = !chosen.isEmpty() && new HashSet<>(style.years()).containsAll(chosen);
        MenuItem selected = tick("The selected points", labelled, draft -> {
            Set<Integer> years = new TreeSet<>(draft.years);
            chosen.forEach(labelled ? years::remove : years::add);
            draft.years = List.copyOf(years);
        });
        selected.setDisable(chosen.isEmpty());
        menu.getItems().add(selected);
        return menu;
    }

    private Menu legend() {
        Menu menu = new Menu("_Legend");
        for (LegendPlace place : LegendPlace.values()) {
            menu.getItems().add(tick(place.title(), style.legend() == place, draft -> draft.legend = place));
        }
        return menu;
    }

    private Menu layers() {
        Menu menu = new Menu("_Show");
        for (String layer : figure.plain().layers()) {
            MenuItem item = tick(layer, !style.hidden().contains(layer), draft -> {
                List<String> hidden = new ArrayList<>(draft.hidden);
                if (!hidden.remove(layer)) {
                    hidden.add(layer);
                }
                draft.hidden = hidden;
            });
            item.setMnemonicParsing(false);
            menu.getItems().add(item);
        }
        if (figure.series().observations().stream()
                .anyMatch(each -> !each.flags().isEmpty())) {
            menu.getItems().add(tick("The agency's codes", style.codes(), draft -> draft.codes = !draft.codes));
        }
        return menu;
    }

    private MenuItem tick(String text, boolean on, Consumer<FigureStyle.Draft> change) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setSelected(on);
        item.setOnAction(event -> {
            figure.edit(change);
            shell.workspace().status().set(figure.warnings());
        });
        return item;
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }
}
