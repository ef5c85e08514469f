package org.freshet.batch;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.freshet.message.Progress;

/** Threads that work a little ahead of the one that takes their results, so that few results are ever held. */
final class WorkerPool implements AutoCloseable {
    /** Enough that one slow record does not leave the other threads idle. */
    private static final int AHEAD_PER_THREAD = 64;

    private final ExecutorService threads;
    private final int ahead;

    WorkerPool(int size) {
        ahead = AHEAD_PER_THREAD * size;
        threads = Executors.newFixedThreadPool(size, work -> {
            Thread thread = new Thread(work, "batch");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** The result for each item, in the items' order. Interrupting the thread that takes them cancels the work. */
    <T, R> Iterable<R> inOrder(List<T> items, Function<T, R> work) {
        return () -> new Iterator<>() {
            private final Iterator<T> waiting = items.iterator();
            private final Queue<Future<R>> started = new ArrayDeque<>();

            @Override
            public boolean hasNext() {
                return waiting.hasNext() || !started.isEmpty();
            }

            @Override
            public R next() {
                while (waiting.hasNext() && started.size() < ahead) {
                    T item = waiting.next();
                    started.add(threads.submit(() -> work.apply(item)));
                }
                return result(started.remove());
            }
        };
    }

    private static <R> R result(Future<R> future) {
        Progress.stopIfCancelled();
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
