package org.freshet.drought;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.freshet.message.Progress;

/** Shares numbered batches of work among threads. */
final class Batches {
    private Batches() {}

    /** Runs each batch from {@code first} up to, but not including, {@code end}, unless this thread is interrupted. */
    static void run(int first, int end, int threads, Progress progress, IntConsumer batch) {
        AtomicInteger next = new AtomicInteger(first);
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, end - first); helper++) {
            helpers.add(ForkJoinTask.adapt(() -> take(next, end, batch)).fork());
        }
        // The caller takes batches too, because only it can see that it has been interrupted.
        try {
            take(next, end, index -> {
                Progress.stopIfCancelled();
                progress.report((double) (index - first) / (end - first));
                batch.accept(index);
            });
        } finally {
            next.set(end);
            helpers.forEach(ForkJoinTask::join);
        }
    }

    private static void take(AtomicInteger next, int end, IntConsumer batch) {
        for (int index = next.getAndIncrement(); index < end; index = next.getAndIncrement()) {
            batch.accept(index);
        }
    }
}
