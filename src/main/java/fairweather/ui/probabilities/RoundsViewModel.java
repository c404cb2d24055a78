package fairweather.ui.probabilities;

import fairweather.application.Rounds;
import fairweather.diagnostics.Diagnostic;
import fairweather.evaluation.Attribution;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Round;
import fairweather.files.Location;
import fairweather.files.project.Loaded;
import fairweather.progress.ProgressListener;
import fairweather.report.Chart;
import fairweather.report.Table;
import fairweather.report.present.ChangeReport;
import fairweather.report.present.DataReport;
import fairweather.report.present.OutlookTable;
import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Derived;
import fairweather.ui.common.FollowUp;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** Keeps the forecast as a round, and explains what has changed since the last. */
final class RoundsViewModel {

    private final ProbabilitiesViewModel owner;

    private final Workspace workspace;

    private final Services services;

    private final IntegerProperty rolled = new SimpleIntegerProperty();

    /** The finished forecast as a round, while there are others to set it beside. */
    private final ObservableValue<Optional<Round>> present;

    private final ObservableValue<Optional<Round>> before;

    final FollowUp<Attribution> changes;

    RoundsViewModel(ProbabilitiesViewModel owner, Workspace workspace, Services services) {
        this.owner = owner;
        this.workspace = workspace;
        this.services = services;
        Setting<KeptRounds> rounds = workspace.rounds();
        ObservableValue<Boolean> any = hasRounds();
        this.present = Derived.from(
                services.tasks(),
                Watch.computed(
                        () -> finished().filter(now -> any.getValue() && now.canBeKept()),
                        owner.job().state(),
                        any),
                now -> Optional.of(now.round()));
        this.before = Watch.computed(() -> present.getValue().flatMap(rounds.get()::before), present, rounds.value());
        this.changes = new FollowUp<>(
                services.tasks(),
                owner.job(),
                result -> before.getValue().map(earlier -> {
                    Round now = present.getValue().orElseThrow();
                    return (listener, cancel) -> Attribution.between(earlier, now, listener, cancel);
                }),
                before,
                present);
        Watch.changes(this::keepBeforeUpdate, workspace.updates());
    }

    private Optional<Rounds.Forecasted> finished() {
        return owner.job()
                .result()
                .getValue()
                .filter(result -> owner.job().isSettled() && result.isComplete())
                .flatMap(result -> workspace
                        .current()
                        .getValue()
                        .map(loaded ->
                                new Rounds.Forecasted(loaded, owner.settings().get(), result)));
    }

    ObservableValue<Boolean> hasRounds() {
        return workspace.rounds().value().map(rounds -> !rounds.all().isEmpty());
    }

    void keep() {
        Optional<Round> twin = present.getValue().flatMap(this::twinOf);
        if (twin.isPresent()) {
            services.banner()
                    .say("this forecast is kept already, as “" + twin.get().name() + "”");
        } else {
            keepThen(() -> {});
        }
    }

    private Optional<Round> twinOf(Round round) {
        return workspace.rounds().get().all().stream().filter(round::repeats).findFirst();
    }

    private void keepBeforeUpdate() {
        if (workspace.snapshot().getValue().has(owner.analysis())
                && owner.settings().get().reestimation().realTime().isEmpty()) {
            keepThen(() -> rolled.set(rolled.get() + 1));
        }
    }

    /** A forecast that has not finished is run in the background, on the data that are loaded now. */
    private void keepThen(Runnable next) {
        Optional<Loaded> loaded =
                workspace.current().getValue().filter(own -> own.estimated().isPresent());
        Optional<Rounds.Forecasted> finished = finished();
        ProbabilitySettings settings = owner.settings().get();
        Optional<Location> model = workspace.snapshot().getValue().model();
        Consumer<Round> add = round -> {
            if (model.equals(workspace.snapshot().getValue().model())) {
                if (twinOf(round).isEmpty()) {
                    workspace.keep(round);
                }
                next.run();
            }
        };
        if (finished.isPresent()) {
            services.banner().attempt(() -> add.accept(finished.get().round()));
        } else if (loaded.isPresent()) {
            Job<Round> job = new Job<>(services.tasks());
            Watch.value(
                    job.problems(),
                    problems -> services.banner()
                            .show(problems.stream()
                                    .map(problem -> Diagnostic.warning("no round was kept: " + problem.message()))
                                    .toList()));
            Watch.value(job.result(), round -> round.ifPresent(add));
            job.start((listener, cancel) -> Rounds.forecast(loaded.get(), settings, ProgressListener.none(), cancel)
                    .round());
        }
    }

    /** Changes each time new data have rolled the forecast on. */
    ObservableValue<Number> rolled() {
        return rolled;
    }

    /** The name of the round that the forecast is compared with. */
    Setting<String> since() {
        Setting<KeptRounds> rounds = workspace.rounds();
        return new Setting<>(
                before.map(round -> round.map(Round::name).orElse("")),
                name -> rounds.set(rounds.get().comparingWith(Optional.of(name))));
    }

    ObservableValue<List<String>> names() {
        return workspace
                .rounds()
                .value()
                .map(rounds -> rounds.byDate().stream().map(Round::name).toList());
    }

    /** What to do, if there is nothing to compare. */
    ObservableValue<String> hint() {
        return Watch.computed(
                () -> present.getValue().isPresent() && before.getValue().isEmpty()
                        ? "No earlier round differs from this forecast. Bring in newer data, move As of on, or change the model or a scenario."
                        : "",
                present,
                before);
    }

    private Optional<String> event(Attribution all) {
        return owner.event().of(all.after().events()).map(Round.Chance::name);
    }

    ObservableValue<String> sentences() {
        return changes.of(
                        all -> event(all)
                                .map(name -> ChangeReport.sentences(all, name))
                                .orElse(""),
                        owner.event().label())
                .map(text -> text.orElse(""));
    }

    ObservableValue<Optional<Chart>> waterfall() {
        return changes.of(
                        all -> event(all).flatMap(name -> ChangeReport.waterfall(all, name)),
                        owner.event().label())
                .map(chart -> chart.flatMap(own -> own));
    }

    ObservableValue<Optional<Chart>> fan() {
        return owner.fromResult(
                result -> before.getValue()
                        .filter(unused -> !result.forecast().series().isEmpty())
                        .map(round -> ChangeReport.fan(
                                result, owner.series().indexIn(result.forecast().series()), round)),
                before,
                owner.series().label());
    }

    ObservableValue<Optional<Table>> newData() {
        return Watch.computed(
                () -> before.getValue()
                        .flatMap(round -> present.getValue().map(now -> DataReport.changes(round.data(), now.data()))),
                before,
                present);
    }

    /** Its years go through the kept trials, so it is made only while it is on show. */
    ObservableValue<Optional<Table>> outlook(ObservableValue<Boolean> onShow) {
        record Subject(SimulationResult result, Optional<Round> since) {}
        return Derived.from(
                services.tasks(),
                owner.fromResult(
                        result -> onShow.getValue()
                                ? Optional.of(new Subject(result, before.getValue()))
                                : Optional.empty(),
                        before,
                        onShow),
                subject -> Optional.of(OutlookTable.of(subject.result, subject.since, Integer.MAX_VALUE)));
    }
}
