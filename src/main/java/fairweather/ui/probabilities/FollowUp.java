package fairweather.ui.probabilities;

import fairweather.diagnostics.Diagnostic;
import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Job;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Further runs on top of a finished simulation, which are made only while their page is on show. */
final class FollowUp<R> {
    final BooleanProperty wanted = new SimpleBooleanProperty();
    final Job<R> job;

    /** The work is made anew from each finished result, and whenever one of the others changes. */
    FollowUp(
            TaskRunner tasks,
            Job<SimulationResult> simulation,
            Function<SimulationResult, Optional<Job.Work<R>>> work,
            ObservableValue<?>... others) {
        job = new Job<>(tasks);
        Runnable start = () -> {
            if (wanted.get() && job.state().getValue() == Job.State.IDLE && simulation.isSettled()) {
                simulation.result().getValue().flatMap(work).ifPresentOrElse(job::start, job::clear);
            }
        };
        Watch.changes(
                () -> {
                    job.abandon();
                    start.run();
                },
                Watch.all(simulation.state(), others));
        Watch.changes(
                () -> {
                    if (job.state().getValue() == Job.State.RUNNING) {
                        job.abandon();
                    }
                    start.run();
                },
                wanted);
    }

    <T> ObservableValue<Optional<T>> of(Function<R, T> derive, ObservableValue<?>... others) {
        return Watch.computed(() -> job.result().getValue().map(derive), Watch.all(job.result(), others));
    }

    /** Why it failed, or else the notes on its result. */
    ObservableValue<List<Diagnostic>> notices(Function<R, List<Diagnostic>> notes) {
        return Watch.computed(
                () -> job.result().getValue().map(notes).orElse(job.problems().getValue()),
                job.result(),
                job.problems());
    }
}
