package org.freshet.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.animation.Animation;
import javafx.animation.FadeTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Warning;
import org.freshet.presentation.FigureStyles;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.RemedyEvent;
import org.freshet.ui.view.figure.FigureMenu;
import org.freshet.ui.view.plot.ChartPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * A tab that shows a result of type {@code T} computed from the study. It computes only while on show and only when its
 * input has changed. An old result fades while the new one is awaited, and gives way to the reason if that fails.
 */
public abstract class AnalysisView<T> extends BorderPane {
    protected final Shell shell;

    /** Shows the picture that Export and Copy take. It shares the selection of the grid. */
    protected final ChartPane plot = new ChartPane();

    private final Calculation<T> calculation;
    private final StackPane results = new StackPane();
    private final Label reason = Controls.paragraph("");
    private final Button retry = Controls.button("retry", "Try again", this::recompute);
    private final HBox remedies = new HBox(8);
    private final VBox failure = new VBox(12, new FontIcon(Feather.ALERT_CIRCLE), reason, retry, remedies);
    private final StackPane content = new StackPane();
    private final FadeTransition fade = new FadeTransition(Duration.millis(120), content);
    private final ReadOnlyObjectWrapper<Optional<T>> current = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final String analysis;
    private FigureStyles styles = new FigureStyles(List.of());
    private @Nullable ContextMenu menu;
    private @Nullable Object input;

    protected AnalysisView(Shell shell) {
        this.shell = shell;
        calculation = new Calculation<>(shell.workspace(), this::succeed, this::fail);
        reason.getStyleClass().add("reason");
        failure.getStyleClass().add("failure");
        remedies.setAlignment(Pos.CENTER);
        ObjectProperty<Set<Integer>> selection = shell.workspace().selection();
        analysis = shell.page().get().analysis();
        plot.setOnContextMenuRequested(event -> offerMenu(event.getScreenX(), event.getScreenY()));
        plot.addEventHandler(KeyEvent.KEY_PRESSED, this::onMenuKey);
        plot.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hideMenu());
        plot.setOnSelect(selection::set);
        selection.addListener((property, before, after) -> plot.setSelection(after));
        plot.setSelection(selection.get());
        failure.setVisible(false);
        content.setVisible(false);
        results.getChildren().addAll(content, failure);
        results.setMinSize(0, 0);
        // The delay keeps a quick refit from flickering.
        fade.setDelay(Duration.millis(100));
        fade.setToValue(0.25);
    }

    /** The parts of the study, and of the view's own state, that the result depends on; compared by equality. */
    protected abstract Object input(Study study);

    /**
     * Gives the work for this study, which then runs off the JavaFX thread. Every row of the study can be read. Build
     * figures and tables in the job too, so that {@link #show} is quick.
     */
    protected abstract Calculation.Job<T> job(Study study);

    protected abstract void show(T result);

    /** The tables that Export and Copy take. */
    protected abstract List<Table> tables(T result);

    /** Carries out a remedy for one of its analysis's settings. Showing the view is the least that one can do. */
    public void apply(Remedy remedy) {}

    /** Wraps the part of the view that shows results. Controls that can mend a failure belong outside it. */
    protected final Region results(Node shown) {
        content.getChildren().setAll(shown);
        return results;
    }

    /** Computes if the input has changed. It is called whenever the study changes or the view comes on show. */
    public final void refresh() {
        Study study = shell.workspace().study();
        if (!styles.equals(study.settings(FigureStyles.SECTION))) {
            styles = study.settings(FigureStyles.SECTION);
            plot.styleWith(figure -> FigureStyles.styled(shell.workspace().study(), analysis, figure));
        }
        Object wanted = List.of(input(study), study.unfinished());
        if (wanted.equals(input)) {
            return;
        }
        input = wanted;
        current.set(Optional.empty());
        failure.setVisible(false);
        if (fade.getStatus() != Animation.Status.RUNNING) {
            fade.playFromStart();
        }
        try {
            calculation.start(job(study.checked()));
        } catch (Refusal refusal) {
            calculation.abandon();
            fail(Refusal.asWarning(refusal));
        }
    }

    /** Stops unfinished work when the view goes out of sight. */
    final void rest() {
        if (calculation.running().get()) {
            calculation.abandon();
            input = null;
        }
    }

    /** The result of the study as it now is; empty while it is awaited or if there is none. */
    public final ReadOnlyObjectProperty<Optional<T>> current() {
        return current.getReadOnlyProperty();
    }

    /** Whether the view is still computing. */
    public final boolean working() {
        return calculation.running().get();
    }

    public final Optional<Figure> currentFigure() {
        return current.get().map(result -> plot.figure());
    }

    public final List<Table> currentTables() {
        return current.get().map(this::tables).orElse(List.of());
    }

    /** Not every desktop makes a request for a menu of these keys. */
    private void onMenuKey(KeyEvent key) {
        if (key.getCode() == KeyCode.CONTEXT_MENU || (key.getCode() == KeyCode.F10 && key.isShiftDown())) {
            Point2D place = plot.localToScreen(plot.getWidth() / 3, plot.getHeight() / 4);
            offerMenu(place.getX(), place.getY());
            key.consume();
        }
    }

    private void offerMenu(double x, double y) {
        Figure plain = plot.plainFigure();
        if (plain != null && (menu == null || !menu.isShowing())) {
            menu = FigureMenu.of(shell, analysis, plot, plain);
            menu.show(plot, x, y);
        }
    }

    private void hideMenu() {
        if (menu != null) {
            menu.hide();
        }
    }

    private void recompute() {
        input = null;
        refresh();
    }

    private void succeed(T result) {
        fade.stop();
        content.setOpacity(1);
        content.setVisible(true);
        show(result);
        // A rough answer is shown, but is not one to export.
        if (!working()) {
            current.set(Optional.of(result));
        }
    }

    private void fail(Warning why) {
        fade.stop();
        content.setVisible(false);
        reason.setText(why.message());
        remedies.getChildren().setAll(RemedyEvent.buttons(why));
        Controls.showIf(retry, why.equals(Calculation.CANCELLED));
        failure.setVisible(true);
    }
}
