package fairweather.ui.workspace;

import static java.util.stream.Collectors.joining;

import fairweather.application.Analyses;
import fairweather.diagnostics.Diagnostic;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.health.HealthCheck;
import fairweather.health.Mend;
import fairweather.progress.LatestFew;
import fairweather.series.Dataset;
import fairweather.series.Span;
import fairweather.ui.common.Job;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/**
 * What every analysis screen has in common: it runs again when its inputs change, but only while it is on show,
 * and its result is marked stale until then. Going back to one of the last few inputs shows its result at once.
 *
 * @param <S> the analysis' settings
 * @param <R> its snapshots and result
 */
public abstract class AnalysisViewModel<S, R> {
    protected final Workspace workspace;
    private final Analysis<S, R> analysis;
    private final Setting<S> settings;
    private final Preferences preferences;
    private final Job<R> job;
    private final HealthViewModel health;
    /** A run's input, which is told apart by identity, and its result. */
    private record Finished<S, R>(Loaded loaded, S settings, R result) {
        @SuppressWarnings("ReferenceEquality")
        boolean answers(Loaded other, S chosen) {
            return loaded == other && settings.equals(chosen);
        }
    }

    private final LatestFew<Finished<S, R>> finished = new LatestFew<>();

    private boolean shown;
    private boolean wanted = true;

    /** Whether the next result makes the analysis a part of the project. One that only ever fails stays out. */
    private boolean joining = true;

    /** The exponent shapes a slowed run, as in {@link Job#setPace}. */
    protected AnalysisViewModel(Workspace workspace, Services services, Analysis<S, R> analysis, double paceExponent) {
        this.workspace = workspace;
        this.analysis = analysis;
        this.settings = workspace.settings(analysis);
        this.preferences = services.preferences();
        this.job = new Job<>(services.tasks());
        this.health = new HealthViewModel(
                workspace,
                services,
                fromResult(this::healthCheck),
                mend -> Optional.of(
                        mend instanceof Mend.FollowData
                                ? () -> workspace.followData(analysis)
                                : () -> settings.set(rejectingExplosive(settings.get()))),
                this::question);
        Watch.value(preferences.pace(), pace -> job.setPace(pace, paceExponent));
        Watch.changes(this::runIfDue, preferences.autoRun());
        Watch.changes(
                () -> {
                    finished.clear();
                    job.clear();
                    wanted = true;
                    joining = true;
                },
                workspace.openings());
        Watch.changes(this::joinProject, job.stale());
        Watch.changes(
                () -> {
                    job.abandon();
                    runIfDue();
                },
                workspace.current(),
                settings.value());
    }

    private void joinProject() {
        if (joining && !job.stale().getValue() && job.result().getValue().isPresent()) {
            joining = false;
            workspace.setUp(analysis);
        }
    }

    /** One line for the status bar. */
    protected abstract String describe(R result);

    protected abstract List<Diagnostic> notes(R result);

    /** The check of the model behind a result, if that shows probabilities. */
    protected Optional<HealthCheck> healthCheck(R result) {
        return Optional.empty();
    }

    /** The run whose probabilities tell what a mend does. */
    protected ProbabilitySettings question() {
        return workspace.settings(Analyses.PROBABILITIES).get();
    }

    /** The settings with explosive draws rejected, if the analysis draws coefficients. */
    protected S rejectingExplosive(S current) {
        return current;
    }

    public final HealthViewModel health() {
        return health;
    }

    /** What the user has to do before this screen has anything to run, if anything. */
    protected Optional<String> firstStep(Loaded loaded) {
        return Optional.of("This screen needs a model. Build one from these data, or open one.")
                .filter(unused -> loaded.file().isEmpty());
    }

    /** Whether its settings mean nothing until there are estimates. */
    protected boolean needsEstimates() {
        return true;
    }

    /** Whether there is anything for its settings to be about. */
    final ObservableValue<Boolean> hasSubject() {
        return fromJobs(() -> needsEstimates()
                ? workspace
                        .latest()
                        .filter(loaded -> loaded.estimated().isPresent()
                                && firstStep(loaded).isEmpty())
                        .isPresent()
                : !workspace.isEmpty());
    }

    /** What a presentation says above a result. */
    protected String heading(R result) {
        return workspace.latest().map(Loaded::title).orElse("");
    }

    ObservableValue<String> presentedHeading() {
        return ofResult(this::heading).map(text -> text.orElse(""));
    }

    /** Whether a model from the builder would give this screen something to run. */
    protected boolean suitsTheBuilder() {
        return true;
    }

    public final Analysis<S, R> analysis() {
        return analysis;
    }

    public final Setting<S> settings() {
        return settings;
    }

    public final void setShown(boolean onShow) {
        if (onShow) {
            beforeShown();
        }
        shown = onShow;
        joining |= onShow;
        if (onShow) {
            joinProject();
        }
        runIfDue();
    }

    private void runIfDue() {
        if (!shown || job.state().getValue() != Job.State.IDLE) {
            return;
        }
        Optional<Finished<S, R>> known = workspace
                .current()
                .getValue()
                .flatMap(loaded -> finished.find(run -> run.answers(loaded, settings.get())));
        if (known.isPresent()) {
            wanted = false;
            job.show(finished.put(known.get()).result);
        } else if (wanted || preferences.autoRun().get()) {
            start();
        }
    }

    /** Whether a run reads files of its own, which may have changed by the next. */
    @API(status = API.Status.INTERNAL)
    protected boolean readsFiles(S chosen) {
        return false;
    }

    /** If the model is still loading, the run starts once it is ready. */
    public final void run() {
        joining = true;
        if (workspace.loading().state().getValue() == Job.State.CANCELLED) {
            workspace.reload();
        }
        start();
    }

    private void start() {
        Optional<Loaded> ready = workspace
                .current()
                .getValue()
                .filter(loaded -> firstStep(loaded).isEmpty());
        wanted = ready.isEmpty();
        ready.ifPresent(loaded -> {
            S chosen = settings.get();
            job.start((listener, cancel) -> analysis.run(loaded, chosen, listener, cancel), result -> {
                if (!readsFiles(chosen)) {
                    finished.put(new Finished<>(loaded, chosen, result));
                }
            });
        });
    }

    public final void cancel() {
        workspace.loading().cancel();
        job.cancel();
    }

    public final Job<R> job() {
        return job;
    }

    public final ObservableValue<Boolean> busy() {
        return fromJobs(() -> isLoading() || job.state().getValue() == Job.State.RUNNING);
    }

    /** From 0 to 1: of the estimates while those are being made, and then of the run. */
    final ObservableValue<Number> progress() {
        Job<Loaded> loading = workspace.loading();
        return Watch.computed(
                () -> Math.max(
                        0, (isLoading() ? loading : job).progress().getValue().doubleValue()),
                loading.state(),
                loading.progress(),
                job.progress());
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
            if (workspace.isEmpty()) {
                return "Nothing is open yet.";
            }
            return isLoading()
                    ? "Reading and estimating…"
                    : switch (job.state().getValue()) {
                        case IDLE -> workspace.latest().flatMap(this::firstStep).orElse("Out of date. Press Run.");
                        case RUNNING -> current.orElse("Starting…");
                        case DONE -> current.orElse("");
                        case CANCELLED ->
                            current.map(text -> "Cancelled; this result is partial: " + text)
                                    .orElse("Cancelled.");
                        case FAILED -> "There is no result until the problem is mended.";
                    };
        });
    }

    /** What stops the analysis, or else the notes on its result. */
    public final ObservableValue<List<Diagnostic>> notices() {
        return fromJobs(() -> Stream.of(
                        workspace.loading().problems().getValue(),
                        job.problems().getValue(),
                        job.result()
                                .getValue()
                                .map(result -> Stream.concat(notes(result).stream(), health.notices().stream())
                                        .toList())
                                .orElse(List.of()))
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of()));
    }

    /** The warnings and notes on the result, the health check's among them. */
    @API(status = API.Status.INTERNAL)
    public final ObservableValue<Remarks> remarks() {
        ObservableValue<List<Diagnostic>> notices = notices();
        return Watch.computed(
                () -> Remarks.of(notices.getValue(), job.state().getValue() == Job.State.RUNNING || health.isPending()),
                notices,
                job.state(),
                health.findings());
    }

    private <T> ObservableValue<T> fromJobs(Supplier<T> compute) {
        Job<Loaded> loading = workspace.loading();
        return Watch.computed(
                compute,
                job.state(),
                job.result(),
                job.stale(),
                job.problems(),
                loading.state(),
                loading.result(),
                settings.value(),
                health.findings());
    }

    /** Something drawn from the latest result, and from whatever else is listed. */
    public final <T> ObservableValue<Optional<T>> fromResult(
            Function<R, Optional<T>> derive, ObservableValue<?>... others) {
        return Watch.computed(() -> job.result().getValue().flatMap(derive), Watch.all(job.result(), others));
    }

    /** Something that every result has, drawn from the latest; empty while there is none. */
    public final <T> ObservableValue<Optional<T>> ofResult(Function<R, T> derive, ObservableValue<?>... others) {
        return fromResult(result -> Optional.of(derive.apply(result)), others);
    }

    /** From the data's first period to their last. */
    public final ObservableValue<Optional<Span>> dataSpan() {
        return workspace.fromLoaded(loaded -> loaded.measured().or(loaded::data).map(Dataset::span));
    }

    /** One of the things that the result has several of, such as its events. */
    protected final Selection selection(Function<R, List<String>> labels) {
        return new Selection(
                Watch.computed(() -> job.result().getValue().map(labels).orElse(List.of()), job.result()));
    }

    /** The last chance to suit its settings to what is open. */
    protected void beforeShown() {}
}
