package fairweather.ui.download;

import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.ui.common.Job;
import fairweather.ui.common.TaskRunner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Work on the network, with its progress in words. */
final class Transfer<R> {
    private final TaskRunner tasks;
    private final StringProperty step = new SimpleStringProperty("");
    private final DoubleProperty share = new SimpleDoubleProperty();
    final Job<R> job;

    Transfer(TaskRunner tasks) {
        this.tasks = tasks;
        this.job = new Job<>(tasks);
    }

    /** The work tells which series it is fetching, or nothing once it has them all. Its last step is taken on the window's thread. */
    void start(BiFunction<ProgressListener<String>, CancelSignal, R> work, Consumer<R> last) {
        job.clear();
        step.set("Connecting…");
        share.set(0);
        job.start((unused, cancel) -> {
            R result = work.apply(
                    (done, total, series) -> {
                        String id = series.get();
                        tasks.inForeground(() -> {
                            step.set(id.isEmpty() ? "Estimating and simulating…" : "Fetching " + id + "…");
                            share.set((double) done / total);
                        });
                    },
                    cancel);
            tasks.inForeground(() -> last.accept(result));
            return result;
        });
    }

    ObservableValue<Boolean> running() {
        return job.state().map(state -> state == Job.State.RUNNING);
    }

    ObservableValue<String> step() {
        return step;
    }

    ObservableValue<Number> share() {
        return share;
    }
}
