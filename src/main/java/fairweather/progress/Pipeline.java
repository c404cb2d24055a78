package fairweather.progress;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on several threads and hands back their results in the order of submission, so that
 * whatever sums them up gets the same digits on any number of threads.
 *
 * @param <W> the working memory that each thread keeps for its jobs
 * @param <R> a job's result
 */
public final class Pipeline<W, R> implements AutoCloseable {
    /** Enough for the threads to stay busy while the caller is descheduled. */
    private static final int JOBS_PER_THREAD = 4;

    private final int room;
    private final Supplier<W> newWorkspace;
    private final Map<Thread, W> workspaces = new ConcurrentHashMap<>();
    private final Deque<FutureTask<R>> pending = new ArrayDeque<>();
    /** Absent for one thread, when jobs run on the caller's. */
    private final @Nullable ExecutorService executor;

    public Pipeline(int threads, Supplier<W> newWorkspace) {
        this.newWorkspace = newWorkspace;
        this.room = threads == 1 ? 1 : JOBS_PER_THREAD * threads;
        this.executor = threads == 1 ? null : Executors.newFixedThreadPool(threads, Pipeline::daemon);
    }

    /** Runs jobs 0 to {@code count − 1}, and passes on their results in that order until it is cancelled. */
    public static <R> void inOrder(
            int threads, int count, IntFunction<R> job, Consumer<R> results, CancelSignal cancel) {
        try (Pipeline<Boolean, R> pipeline = new Pipeline<>(threads, () -> true)) {
            int issued = 0;
            for (int done = 0; done < count && !cancel.isCancelled(); done++) {
                while (issued < count && pipeline.hasRoom()) {
                    int index = issued++;
                    pipeline.submit(unused -> job.apply(index));
                }
                Optional<R> next = pipeline.next();
                if (next.isEmpty()) {
                    return;
                }
                results.accept(next.get());
            }
        }
    }

    /** Runs each on a thread of its own, and throws what the first to fail in their order threw. */
    @API(status = API.Status.INTERNAL)
    public static void together(Runnable... jobs) {
        inOrder(
                jobs.length,
                jobs.length,
                index -> {
                    jobs[index].run();
                    return index;
                },
                done -> {},
                CancelSignal.NEVER);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "fairweather-worker");
        thread.setDaemon(true);
        return thread;
    }

    public boolean hasRoom() {
        return pending.size() < room;
    }

    public void submit(Function<W, R> job) {
        FutureTask<R> task = new FutureTask<>(() -> job.apply(workspace()));
        pending.add(task);
        if (executor != null) {
            executor.execute(task);
        }
    }

    /** That of the caller's thread, if the jobs ran on it. */
    @API(status = API.Status.INTERNAL)
    public Optional<W> ownWorkspace() {
        return Optional.ofNullable(workspaces.get(Thread.currentThread()));
    }

    private W workspace() {
        W workspace = workspaces.get(Thread.currentThread());
        if (workspace == null) {
            workspace = newWorkspace.get();
            workspaces.put(Thread.currentThread(), workspace);
        }
        return workspace;
    }

    /** Waits for the oldest job, and throws what it threw. Empty if it was cancelled or the wait interrupted. */
    public Optional<R> next() {
        FutureTask<R> task = pending.remove();
        if (executor == null) {
            task.run();
        }
        try {
            return Optional.of(task.get());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof CancellationException) {
                return Optional.empty();
            }
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(failed.getCause());
        }
    }

    @Override
    public void close() {
        if (executor != null) {
            executor.shutdownNow();
        }
    }
}
