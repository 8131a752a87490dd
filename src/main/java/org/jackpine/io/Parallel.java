package org.jackpine.io;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered tasks on threads. A task's failure is thrown as it is, so an input error stays one. */
public final class Parallel {
    private Parallel() {}

    /** The results in the tasks' order. After a failure no further task starts. */
    public static <T> List<T> each(int tasks, int threads, IntFunction<T> task) {
        if (threads <= 1 || tasks <= 1) {
            return IntStream.range(0, tasks).mapToObj(task).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, tasks));
        try {
            List<Future<T>> futures = IntStream.range(0, tasks)
                    .mapToObj(number -> pool.submit(() -> task.apply(number)))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
