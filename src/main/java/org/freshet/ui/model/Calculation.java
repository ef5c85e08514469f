package org.freshet.ui.model;

import java.lang.System.Logger.Level;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.util.Duration;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Work done off the JavaFX thread, of which only the latest counts: starting again cancels what went before, and
 * nothing of the older work is delivered. Its methods and its listeners run on the JavaFX thread.
 */
public final class Calculation<T> {
    /** The failure of work that the user stopped. */
    public static final Warning CANCELLED = new Warning("cancelled", "Cancelled.");

    private static final Duration PATIENCE = Duration.millis(500);
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "calculation");
        thread.setDaemon(true);
        return thread;
    });

    /** The work itself. It may hand a rough answer to {@code interim} before it returns the final one. */
    @FunctionalInterface
    public interface Job<T> {
        T run(Progress progress, Consumer<T> interim);
    }

    private final Workspace workspace;
    private final Consumer<T> onResult;
    private final Consumer<Warning> onFailure;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private @Nullable Future<?> work;
    private long turn;

    /** {@code onFailure} gets a reason fit to show, also when the user cancels. */
    public Calculation(Workspace workspace, Consumer<T> onResult, Consumer<Warning> onFailure) {
        this.workspace = workspace;
        this.onResult = onResult;
        this.onFailure = onFailure;
        patience.setOnFinished(event -> workspace.busy().add(this));
    }

    public void start(Job<T> job) {
        abandon();
        long mine = turn;
        running.set(true);
        progress.set(-1);
        patience.playFromStart();
        work = THREADS.submit(() -> run(job, mine));
    }

    /** Stops the work and tells nobody. */
    public void abandon() {
        turn++;
        if (work != null) {
            work.cancel(true);
        }
        finish();
    }

    /** Stops the work at the user's wish. */
    public void cancel() {
        if (running.get()) {
            abandon();
            onFailure.accept(CANCELLED);
        }
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** The share done, or a negative number if it is not known. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    private void run(Job<T> job, long mine) {
        try {
            T result = job.run(
                    share -> deliver(mine, () -> progress.set(share)),
                    rough -> deliver(mine, () -> onResult.accept(rough)));
            deliver(mine, () -> {
                finish();
                onResult.accept(result);
            });
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            deliver(mine, () -> {
                finish();
                if (!(e instanceof Refusal)) {
                    System.getLogger("freshet").log(Level.ERROR, "A calculation failed", e);
                }
                onFailure.accept(Refusal.asWarning(e));
            });
        }
    }

    private void deliver(long mine, Runnable delivery) {
        Platform.runLater(() -> {
            if (mine == turn) {
                delivery.run();
            }
        });
    }

    private void finish() {
        work = null;
        patience.stop();
        workspace.busy().remove(this);
        running.set(false);
    }
}
