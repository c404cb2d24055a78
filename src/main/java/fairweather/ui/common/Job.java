package fairweather.ui.common;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Background work of which only the latest matters. Starting it again cancels the run under way, and
 * the new one waits for that to end, so there is never more than one alive.
 *
 * @param <S> a snapshot or the result
 */
public final class Job<S> {
    private static final Duration UPDATE_INTERVAL = Duration.ofMillis(100);
    private static final long LONGEST_NAP = TimeUnit.MILLISECONDS.toNanos(20);

    /** The work, which runs off the foreground thread. */
    @FunctionalInterface
    public interface Work<S> {
        S run(ProgressListener<S> listener, CancelSignal cancel);
    }

    /** Where the job stands. */
    public enum State {
        IDLE,
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    private final TaskRunner tasks;
    private final ObjectProperty<Optional<S>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.IDLE);
    private final ObjectProperty<List<Diagnostic>> problems = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty stale = new SimpleBooleanProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty();

    private @Nullable Run alive;
    private @Nullable Run waiting;
    /** While a rough result is on show, how much work a snapshot needs to be better. */
    private volatile long roughWork;

    private final BooleanProperty rough = new SimpleBooleanProperty();
    private final ObservableValue<Boolean> dimmed = Watch.computed(() -> stale.get() && !rough.get(), stale, rough);
    private volatile Pace pace = Pace.FULL;
    private volatile double paceExponent = 1;

    public Job(TaskRunner tasks) {
        this.tasks = tasks;
    }

    /** A share f of the work takes f to the exponent of the time, so one below 1 lingers on the start. */
    public void setPace(Pace other, double exponent) {
        pace = other;
        paceExponent = exponent;
    }

    public void start(Work<S> work) {
        start(work, found -> {});
    }

    /** If the work runs to its end, the consumer gets the result in the foreground, just before it is shown. */
    @API(status = API.Status.INTERNAL)
    public void start(Work<S> work, Consumer<S> finished) {
        abandon();
        waiting = new Run(work, finished);
        progress.set(-1);
        state.set(State.RUNNING);
        startWaiting();
    }

    /** Stops the run, and keeps what it had found. */
    public void cancel() {
        if (alive != null) {
            alive.cancelled = true;
        }
        if (waiting != null) {
            waiting = null;
            state.set(State.CANCELLED);
        }
    }

    /** Stops the run, and marks the result as out of date. */
    public void abandon() {
        waiting = null;
        if (alive != null) {
            alive.cancelled = true;
            alive.abandoned = true;
        }
        stale.set(true);
        problems.set(List.of());
        state.set(State.IDLE);
    }

    /** Shows the result of a run that finished earlier. */
    @API(status = API.Status.INTERNAL)
    public void show(S found) {
        abandon();
        show(found, 1);
        state.set(State.DONE);
    }

    private void show(S found, double share) {
        result.set(Optional.of(found));
        progress.set(share);
        stale.set(false);
        endRough();
    }

    /** Shows a quick answer from so much work, which stays undimmed until a run has done more. */
    public void showRough(S found, long work) {
        abandon();
        roughWork = work;
        rough.set(true);
        result.set(Optional.of(found));
        stale.set(false);
        state.set(State.DONE);
    }

    /** Whether the result is that of a run which has ended, and is up to date. */
    public boolean isSettled() {
        return (state.get() == State.DONE || state.get() == State.CANCELLED) && !stale.get() && !rough.get();
    }

    private void endRough() {
        roughWork = 0;
        rough.set(false);
    }

    /** Whether the result is out of date, and is no quick answer to the run that is coming. */
    public ObservableValue<Boolean> dimmed() {
        return dimmed;
    }

    public void clear() {
        abandon();
        endRough();
        result.set(Optional.empty());
    }

    private void startWaiting() {
        if (alive == null && waiting != null) {
            Run run = waiting;
            waiting = null;
            alive = run;
            tasks.inBackground(run);
        }
    }

    public ObservableValue<Optional<S>> result() {
        return result;
    }

    public ObservableValue<State> state() {
        return state;
    }

    public ObservableValue<List<Diagnostic>> problems() {
        return problems;
    }

    /** Whether the result belongs to settings that have since changed. */
    public ObservableValue<Boolean> stale() {
        return stale;
    }

    /** From 0 to 1, or negative before the first snapshot. */
    public ObservableValue<Number> progress() {
        return progress;
    }

    private final class Run implements Runnable, ProgressListener<S> {
        private final Work<S> work;
        private final Consumer<S> finished;
        private final ProgressListener<Runnable> updates = ProgressListener.every(UPDATE_INTERVAL, this::publish);
        private volatile boolean cancelled;
        private boolean abandoned;
        private double paced;

        Run(Work<S> work, Consumer<S> finished) {
            this.work = work;
            this.finished = finished;
        }

        @Override
        public void run() {
            try {
                S found = work.run(this, () -> {
                    tasks.giveWay();
                    return cancelled;
                });
                publish(() -> {
                    if (!cancelled) {
                        finished.accept(found);
                    }
                    show(found, cancelled ? progress.get() : 1);
                    state.set(cancelled ? State.CANCELLED : State.DONE);
                });
            } catch (CancellationException stopped) {
                publish(() -> state.set(State.CANCELLED));
            } catch (RuntimeException | Error failure) {
                publish(() -> {
                    problems.set(ProblemException.explain(failure));
                    endRough();
                    result.set(Optional.empty());
                    state.set(State.FAILED);
                });
            } finally {
                tasks.inForeground(() -> {
                    alive = null;
                    startWaiting();
                });
            }
        }

        @Override
        public void advanced(long done, long total, Supplier<S> snapshot) {
            double share = (double) done / total;
            if (done >= roughWork) {
                updates.advanced(done, total, () -> {
                    S found = snapshot.get();
                    return () -> show(found, share);
                });
            }
            double reached = Math.pow(share, paceExponent);
            long start = System.nanoTime();
            for (long left = (long) ((reached - paced) * pace.nanos()); left > 0 && !cancelled; ) {
                java.util.concurrent.locks.LockSupport.parkNanos(Math.min(left, LONGEST_NAP));
                left = (long) ((reached - paced) * pace.nanos()) - (System.nanoTime() - start);
            }
            paced = reached;
        }

        @Override
        public void counted(long done, long total) {
            publish(() -> progress.set((double) done / total));
        }

        /** A run that is slowed for an audience is there to be seen filling in. */
        @Override
        public boolean wantsPreview() {
            return pace.nanos() == 0;
        }

        private void publish(Runnable change) {
            tasks.inForeground(() -> {
                if (!abandoned) {
                    change.run();
                }
            });
        }
    }
}
