package fairweather.progress;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Receives immutable snapshots of an analysis, on the thread that runs it. */
@FunctionalInterface
public interface ProgressListener<S> {
    /**
     * Called after each step of the work, which may be thousands of times a second. The snapshot is
     * only made if it is asked for, and that must happen before this method returns. A listener may
     * block to slow the work down; the results do not change.
     */
    void advanced(long done, long total, Supplier<S> snapshot);

    /** Called after each step of work that has nothing to show yet, such as one start of a search. */
    default void counted(long done, long total) {}

    /** Whether a rough answer to the whole question, early on, is worth a little more time in all. */
    @API(status = API.Status.INTERNAL)
    default boolean wantsPreview() {
        return false;
    }

    static <S> ProgressListener<S> none() {
        return (done, total, snapshot) -> {};
    }

    /** Passes on the first snapshot, and after that at most one in each interval. */
    static <S> ProgressListener<S> every(Duration interval, Consumer<S> consumer) {
        return new ProgressListener<>() {
            private long due = System.nanoTime();

            @Override
            public void advanced(long done, long total, Supplier<S> snapshot) {
                if (System.nanoTime() - due >= 0) {
                    consumer.accept(snapshot.get());
                    due = System.nanoTime() + interval.toNanos();
                }
            }
        };
    }
}
