package org.freshet.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.freshet.analysis.FitSettings;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;

/** What one window is working on. Every change replaces the immutable study, so undo is a stack of studies. */
public final class Workspace {
    private static final int UNDO_DEPTH = 500;

    private final ReadOnlyObjectWrapper<Study> study = new ReadOnlyObjectWrapper<>(blank());
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Study> safe = new SimpleObjectProperty<>(study.get());
    private final BooleanBinding unsaved =
            Bindings.createBooleanBinding(() -> !study.get().sameWorkAs(safe.get()), study, safe);
    private final ObservableList<Step> past = FXCollections.observableArrayList();
    private final ObservableList<Step> future = FXCollections.observableArrayList();
    private final ObjectProperty<Set<Integer>> selection = new SimpleObjectProperty<>(Set.of());
    private final StringProperty status = new SimpleStringProperty("");
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObservableList<Calculation<?>> busy = FXCollections.observableArrayList();
    private Sources sources = Sources.NONE;
    private boolean dragging;

    /** How many studies have been opened, to tell a save that ends late whether its study is still the open one. */
    private int openings;

    /** What undo and redo go back to. */
    private record Step(Study study, Sources sources) {}

    /** The study of an empty window. */
    public static Study blank() {
        return Study.of(AnnualSeries.of(Extreme.FLOOD));
    }

    public Study study() {
        return study.get();
    }

    public ReadOnlyObjectProperty<Study> studyProperty() {
        return study.getReadOnlyProperty();
    }

    /** Calls the listener now and after every change of the study. */
    public void follow(Consumer<Study> listener) {
        study.addListener((property, before, after) -> listener.accept(after));
        listener.accept(study());
    }

    /**
     * Makes one step that can be undone. If the change throws, nothing has changed. Bringing another station to the
     * front is no step, and no unsaved work.
     */
    public void edit(UnaryOperator<Study> change) {
        drag(change, true);
    }

    /** Changes the fit's settings in one step. */
    public void editFit(Consumer<FitSettings.Draft> change) {
        edit(current -> current.withFit(current.fit().with(change)));
    }

    /** Like {@link #edit}, but all the moves of one drag, up to the finishing one, are undone together. */
    public void drag(UnaryOperator<Study> change, boolean finished) {
        Study changed = change.apply(study());
        if (!changed.sameWorkAs(study())) {
            if (!dragging) {
                past.add(new Step(study(), sources));
                past.remove(0, Math.max(0, past.size() - UNDO_DEPTH));
            }
            dragging = true;
            future.clear();
            status.set("");
            show(changed);
        } else if (changed.place() != study().place()) {
            show(changed);
        }
        dragging &= !finished;
    }

    /** Starts on a study that is safe elsewhere: in this file, or in the record that it was read from. */
    public void open(Study opened, @Nullable Path studyFile) {
        openings++;
        sources = Sources.NONE;
        past.clear();
        future.clear();
        dragging = false;
        status.set("");
        file.set(Optional.ofNullable(studyFile));
        safe.set(opened);
        study.set(opened);
        selection.set(Set.of());
    }

    /** Where the stations came from. */
    public Sources sources() {
        return sources;
    }

    /** Notes the sources of the stations that the last step, or the opening, brought in. */
    public void arrived(List<Arrival> taken, Study study) {
        sources = sources.with(taken, study);
    }

    /** Begins a save of the study as it now is. Call what this gives once the study is in its file. */
    public Consumer<Path> saving() {
        Study written = study();
        int opening = openings;
        return studyFile -> {
            if (opening == openings) {
                safe.set(written);
                file.set(Optional.of(studyFile));
            }
        };
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    public BooleanBinding nothingToUndo() {
        return Bindings.isEmpty(past);
    }

    public BooleanBinding nothingToRedo() {
        return Bindings.isEmpty(future);
    }

    /** Whether closing would lose work. */
    public BooleanBinding unsaved() {
        return unsaved;
    }

    /** The study's own file, once it has one. */
    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file.getReadOnlyProperty();
    }

    /** The selected observations, by their places in the series. The grid and the plots share it. */
    public ObjectProperty<Set<Integer>> selection() {
        return selection;
    }

    /** What the last command did, for the status bar. The next edit clears it. */
    public StringProperty status() {
        return status;
    }

    /** Whether the dark theme is on. */
    public BooleanProperty dark() {
        return dark;
    }

    /** The calculations that have run long enough to show progress. */
    public ObservableList<Calculation<?>> busy() {
        return busy;
    }

    private void travel(List<Step> from, List<Step> to) {
        if (!from.isEmpty()) {
            dragging = false;
            status.set("");
            Step step = from.remove(from.size() - 1);
            Study target = step.study;
            // The way back leads to the station that this step changed, whichever is in front now.
            boolean sameStations = target.others().size() == study().others().size();
            to.add(new Step(sameStations ? study().withFront(target.place()) : study(), sources));
            sources = step.sources;
            show(target);
        }
    }

    private void show(Study shown) {
        boolean otherStation = shown.place() != study().place()
                || shown.others().size() != study().others().size();
        study.set(shown);
        if (otherStation) {
            selection.set(Set.of());
        }
    }
}
