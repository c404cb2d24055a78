package fairweather.ui.workspace;

import fairweather.diagnostics.Diagnostic;
import fairweather.ui.common.Job;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/**
 * What every analysis screen has in common: it runs again when its inputs change, but only while it
 * is on show, and its result is marked stale until then.
 *
 * @param <S> the analysis' snapshot and result
 */
public abstract class AnalysisViewModel<S> {
    protected final Workspace workspace;
    private final Preferences preferences;
    private final Job<S> job;
    private boolean shown;
    private boolean wanted = true;

    /** The exponent shapes a slowed run, as in {@link Job#setPace}. */
    protected AnalysisViewModel(Workspace workspace, Services services, double paceExponent) {
        this.workspace = workspace;
        this.preferences = services.preferences();
        this.job = new Job<>(services.tasks());
        Watch.value(preferences.pace(), pace -> job.setPace(pace, paceExponent));
        Watch.changes(this::runIfDue, preferences.autoRun());
        Watch.changes(
                () -> {
                    job.clear();
                    wanted = true;
                },
                workspace.location());
    }

    /** The work that the settings describe; none while an input is not ready. */
    protected abstract Optional<Job.Work<S>> work();

    /** One line for the status bar. */
    protected abstract String describe(S result);

    protected abstract List<Diagnostic> notes(S result);

    protected final void dependOn(ObservableValue<?>... inputs) {
        Watch.changes(
                () -> {
                    job.abandon();
                    runIfDue();
                },
                inputs);
    }

    public final void setShown(boolean onShow) {
        shown = onShow;
        runIfDue();
    }

    private void runIfDue() {
        if (shown && (wanted || preferences.autoRun().get()) && job.state().getValue() == Job.State.IDLE) {
            run();
        }
    }

    /** If the model is still loading, the run starts once it is ready. */
    public final void run() {
        Optional<Job.Work<S>> work = work();
        wanted = work.isEmpty();
        work.ifPresentOrElse(job::start, () -> {
            if (workspace.loading().state().getValue() == Job.State.CANCELLED) {
                workspace.reload();
            }
        });
    }

    public final void cancel() {
        workspace.loading().cancel();
        job.cancel();
    }

    public final Job<S> job() {
        return job;
    }

    public final ObservableValue<Boolean> busy() {
        return fromJobs(() -> isLoading() || job.state().getValue() == Job.State.RUNNING);
    }

    private boolean isLoading() {
        return workspace.loading().state().getValue() == Job.State.RUNNING;
    }

    public final ObservableValue<String> status() {
        return fromJobs(() -> {
            Optional<String> current = job.result()
                    .getValue()
                    .filter(unused -> !job.stale().getValue())
                    .map(this::describe);
            if (workspace.location().getValue().isEmpty()) {
                return "Open a model, or pick a sample on the Start screen.";
            }
            return isLoading()
                    ? "Reading and estimating the model…"
                    : switch (job.state().getValue()) {
                        case IDLE ->
                            workspace.problems().isEmpty()
                                    ? "Out of date. Press Run."
                                    : "Waiting for the problem above to be mended.";
                        case RUNNING -> current.orElse("Starting…");
                        case DONE -> current.orElse("");
                        case CANCELLED ->
                            current.map(text -> "Cancelled; this result is partial: " + text)
                                    .orElse("Cancelled.");
                        case FAILED -> "The run failed.";
                    };
        });
    }

    /** What stops the analysis, or else the notes on its result once that has settled. */
    public final ObservableValue<List<Diagnostic>> notices() {
        return fromJobs(() -> Stream.of(
                        workspace.problems(),
                        job.problems().getValue(),
                        job.result().getValue().map(this::notes).orElse(List.of()))
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of()));
    }

    private <T> ObservableValue<T> fromJobs(Supplier<T> compute) {
        Job<Loaded> loading = workspace.loading();
        return Watch.computed(
                compute, job.state(), job.result(), job.stale(), job.problems(), loading.state(), loading.result());
    }

    /** Something drawn from the latest result, and from whatever else is listed. */
    protected final <T> ObservableValue<Optional<T>> fromResult(
            Function<S, Optional<T>> derive, ObservableValue<?>... others) {
        return Watch.computed(() -> job.result().getValue().flatMap(derive), Watch.all(job.result(), others));
    }
}
