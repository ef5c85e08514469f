package org.freshet.ui.view.compare;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.ComparedFit;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.export.Table;
import org.freshet.message.Digits;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row for each distribution, which opens to its estimators. A tick puts a fit on the paper. */
final class CompareList extends TableView<ComparedFit> {
    private final Consumer<List<Method>> draw;
    private final TableColumn<ComparedFit, ComparedFit> flow;
    private final Set<Family> opened = new HashSet<>();
    private List<ComparedFit> all = List.of();
    private List<ComparedFit> drawn = List.of();
    private Digits digits = Digits.of(new double[0]);
    private ToDoubleFunction<ComparedFit> designFlow = fit -> Double.NaN;

    /** {@code draw} hears the methods that the user wants on the paper. */
    CompareList(Consumer<List<Method>> draw) {
        this.draw = draw;
        setId("compared");
        setAccessibleText("The fits compared");
        setAccessibleHelp("Space puts the selected fit on the paper or takes it off. Right and Left open and"
                + " close its distribution.");
        getStyleClass().addAll(Styles.STRIPED, "figures", "record");
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        column("", 24, Tick::new);
        column("", 20, Opener::new);
        column("Method", 0, Name::new);
        flow = column("", 64, () -> new Figures(fit -> Table.Cell.flow(designFlow.applyAsDouble(fit), digits)));
        flow.getStyleClass().add("numeric");
        column(
                        "p-value",
                        58,
                        () -> new Figures(
                                fit -> Table.Cell.pValue(fit.significance().pValue())))
                .getStyleClass()
                .add("numeric");
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            ComparedFit selected = getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && selected != null) {
                toggle(selected);
                event.consume();
            } else if ((event.getCode() == KeyCode.RIGHT || event.getCode() == KeyCode.LEFT) && selected != null) {
                open(selected, event.getCode() == KeyCode.RIGHT);
                event.consume();
            }
        });
    }

    void show(CompareResult result) {
        all = result.fits();
        digits = Digits.of(result.series().values()).briefly();
        drawn = result.drawn();
        designFlow = result::designFlow;
        flow.setText("T = " + Table.Cell.flow(result.choices().designPeriod()).text());
        arrange(getSelectionModel().getSelectedItem());
    }

    /** Selects the fit at this place in the comparison, if there is one. */
    void select(int place) {
        if (place >= 0 && place < all.size()) {
            open(all.get(place), true);
        }
    }

    private void open(ComparedFit fit, boolean open) {
        opened.remove(fit.method().family());
        opened.addAll(open ? Set.of(fit.method().family()) : Set.of());
        arrange(open ? fit : head(fit));
    }

    /** A closed row hides no fit that is on the paper. */
    private void arrange(@Nullable ComparedFit selected) {
        List<ComparedFit> rows = all.stream()
                .filter(fit -> opened.contains(fit.method().family()) || drawn.contains(fit) || fit.equals(head(fit)))
                .sorted(Comparator.comparing(fit -> fit.method().family()))
                .toList();
        if (!getItems().equals(rows)) {
            getItems().setAll(rows);
        }
        rows.stream()
                .filter(fit -> selected != null && fit.method().equals(selected.method()))
                .findAny()
                .ifPresent(getSelectionModel()::select);
        refresh();
    }

    /** The fit that stands for a distribution: that by its usual estimator, unless that failed. */
    private ComparedFit head(ComparedFit fit) {
        return sameFamily(fit).findFirst().orElse(fit);
    }

    private Stream<ComparedFit> sameFamily(ComparedFit fit) {
        return all.stream()
                .filter(each -> each.method().family() == fit.method().family());
    }

    /** The last curve stays on the paper. */
    private void toggle(ComparedFit fit) {
        List<Method> methods = all.stream()
                .filter(each -> drawn.contains(each) != each.equals(fit))
                .map(ComparedFit::method)
                .toList();
        if (!methods.isEmpty()) {
            draw.accept(methods);
        }
        refresh();
    }

    /** A width of 0 takes what the others leave. */
    private TableColumn<ComparedFit, ComparedFit> column(String heading, double width, Supplier<FitCell> cells) {
        TableColumn<ComparedFit, ComparedFit> column = new TableColumn<>(heading);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(unused -> cells.get());
        column.setSortable(false);
        column.setReorderable(false);
        if (width > 0) {
            column.setMinWidth(width);
            column.setMaxWidth(width);
        }
        getColumns().add(column);
        return column;
    }

    private abstract static class FitCell extends TableCell<ComparedFit, ComparedFit> {
        abstract void show(ComparedFit fit);

        @Override
        protected void updateItem(@Nullable ComparedFit fit, boolean empty) {
            super.updateItem(fit, empty);
            setText(null);
            setGraphic(null);
            if (fit != null) {
                pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("left-out"), fit.standing().excluded());
                show(fit);
            }
        }
    }

    private final class Tick extends FitCell {
        @Override
        void show(ComparedFit fit) {
            CheckBox box = new CheckBox();
            box.setId("draw-" + fit.method().family().id() + "-"
                    + fit.method().estimator().id());
            box.setSelected(drawn.contains(fit));
            box.setFocusTraversable(false);
            box.setAccessibleText("Draw " + fit.title());
            box.setOnAction(event -> {
                getSelectionModel().select(fit);
                toggle(fit);
            });
            getStyleClass().setAll("cell", "indexed-cell", "table-cell", "tick");
            setGraphic(box);
        }
    }

    private final class Opener extends FitCell {
        @Override
        void show(ComparedFit fit) {
            boolean open = opened.contains(fit.method().family());
            boolean opens = fit.equals(head(fit)) && sameFamily(fit).count() > 1;
            getStyleClass().setAll("cell", "indexed-cell", "table-cell", "tick");
            setId(opens ? "open-" + fit.method().family().id() : null);
            setGraphic(opens ? new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT) : null);
            setAccessibleText(
                    opens ? (open ? "Close " : "Open ") + fit.method().family().title() : "");
            setOnMouseClicked(opens ? click -> open(fit, !open) : null);
        }
    }

    private final class Name extends FitCell {
        @Override
        void show(ComparedFit fit) {
            setText(
                    fit.equals(head(fit))
                            ? fit.title()
                            : "    " + fit.title().substring(fit.title().indexOf(", ") + 2));
            setAccessibleText(fit.title() + ". " + fit.standing().title() + (fit.doubted() ? ". Has a warning." : "."));
            setContentDisplay(ContentDisplay.RIGHT);
            FontIcon warning = new FontIcon(Feather.ALERT_TRIANGLE);
            warning.setScaleX(0.7);
            warning.setScaleY(0.7);
            setGraphic(fit.doubted() ? warning : null);
        }
    }

    private static final class Figures extends FitCell {
        private final Function<ComparedFit, Table.Cell> figure;

        Figures(Function<ComparedFit, Table.Cell> figure) {
            this.figure = figure;
        }

        @Override
        void show(ComparedFit fit) {
            setText(figure.apply(fit).text());
        }
    }
}
