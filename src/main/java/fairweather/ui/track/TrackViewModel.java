package fairweather.ui.track;

import fairweather.application.Analyses;
import fairweather.application.TestedModel;
import fairweather.builder.Catalogue;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.evaluation.Autoregression;
import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.Contest;
import fairweather.evaluation.EventRecord;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Reestimation;
import fairweather.evaluation.ScoreSettings;
import fairweather.evaluation.TrackRecord;
import fairweather.evaluation.TrackSettings;
import fairweather.files.FilePaths;
import fairweather.files.project.Loaded;
import fairweather.health.HealthCheck;
import fairweather.language.Scenario;
import fairweather.report.Chart;
import fairweather.report.present.ContestReport;
import fairweather.report.present.TrackCharts;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Source;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** Sets up a backtest, or the scoring of probabilities in the data, and presents it as it fills in. */
public final class TrackViewModel extends AnalysisViewModel<TrackSettings, TrackRecord> {
    private final Runnable showProbabilities;
    private final Services services;
    private final Selection event =
            selection(record -> record.events().stream().map(EventRecord::label).toList());

    public TrackViewModel(Workspace workspace, Services services, Runnable showProbabilities) {
        super(workspace, services, Analyses.TRACK_RECORD, 1);
        this.showProbabilities = showProbabilities;
        this.services = services;
        Watch.changes(this::publishVerdicts, job().state());
    }

    private void publishVerdicts() {
        Optional<TrackRecord> record =
                job().result().getValue().filter(found -> found.isComplete() && found.outOfSample());
        Optional<Loaded> loaded = workspace.current().getValue();
        boolean ofBaseline = forecast().get().scenario().equalsIgnoreCase(Scenario.BASELINE);
        if (job().isSettled() && record.isPresent() && loaded.isPresent() && ofBaseline) {
            workspace.tested().set(Optional.of(new TestedModel(loaded.get(), record.get())));
        }
    }

    /** A track record that has yet to be set up takes the horizon that was chosen for the probabilities. */
    @API(status = API.Status.INTERNAL)
    public void startFromChosenHorizon() {
        if (!workspace.snapshot().getValue().has(analysis())) {
            workspace
                    .settings(Analyses.PROBABILITIES)
                    .get()
                    .forecast()
                    .horizon()
                    .ifPresent(horizon()::set);
        }
    }

    /** Sets up the test that the cards of the probabilities report: the model, out of sample, at their horizon. */
    @API(status = API.Status.INTERNAL)
    public void testOutOfSample() {
        horizon()
                .set(workspace
                        .window(workspace.settings(Analyses.PROBABILITIES).get().forecast())
                        .length());
        BacktestSettings own = backtest().get();
        settings()
                .set(settings()
                        .get()
                        .withFromData(false)
                        .withBacktest(
                                own.reestimation().isOutOfSample()
                                        ? own
                                        : own.withReestimation(Reestimation.EXPANDING)));
    }

    @Override
    protected Optional<String> firstStep(Loaded loaded) {
        return super.firstStep(loaded)
                .filter(unused -> !settings().get().fromData())
                .map(
                        unused ->
                                "Build or open a model to test it on history, or choose on the left to score probabilities that the data hold.");
    }

    @Override
    protected String describe(TrackRecord record) {
        return (record.done() == record.starts().length() ? "" : record.done() + " of ")
                + Wording.count(record.starts().length(), "window") + " · " + record.method();
    }

    @Override
    protected List<Diagnostic> notes(TrackRecord record) {
        return record.notes();
    }

    @Override
    protected Optional<HealthCheck> healthCheck(TrackRecord record) {
        return record.health();
    }

    @Override
    protected TrackSettings rejectingExplosive(TrackSettings current) {
        return current.withBacktest(
                current.backtest().withTrials(current.backtest().trials().withRejectExplosive(true)));
    }

    public Setting<BacktestSettings> backtest() {
        return settings().part(TrackSettings::backtest, TrackSettings::withBacktest);
    }

    public Setting<ScoreSettings> score() {
        return settings().part(TrackSettings::score, TrackSettings::withScore);
    }

    public Setting<ForecastSettings> forecast() {
        return backtest().part(BacktestSettings::forecast, BacktestSettings::withForecast);
    }

    public Setting<TrialSettings> trials() {
        return backtest().part(BacktestSettings::trials, BacktestSettings::withTrials);
    }

    private Span starts(BacktestSettings own) {
        return workspace.orElse(
                own::starts, Span.of(workspace.window(own.forecast()).first(), 1));
    }

    public Setting<Period> first() {
        return backtest()
                .part(
                        own -> own.forecast().from().orElseGet(() -> starts(own).first()),
                        (own, first) -> own.withForecast(own.forecast().withFrom(first)),
                        workspace.loading().result());
    }

    public Setting<Period> last() {
        return backtest()
                .part(
                        own -> own.to().orElseGet(() -> starts(own).last()),
                        BacktestSettings::withTo,
                        workspace.loading().result());
    }

    public Setting<Integer> horizon() {
        return workspace.horizon(forecast());
    }

    /** Whether this set of sources is among the contenders. */
    Setting<Boolean> runs(Sources sources) {
        return trials().part(
                        own -> own.sources().stream().anyMatch(one -> areAlike(one, sources)),
                        (own, ticked) -> own.withSources(Stream.concat(own.sources().stream(), Stream.of(sources))
                                .filter(one -> ticked || !areAlike(one, sources))
                                .distinct()
                                .sorted(Comparator.comparing(Sources::toString))
                                .toList()),
                        workspace.loading().result());
    }

    /** Where nothing is exogenous, uce is only uc by another name. */
    private boolean areAlike(Sources one, Sources other) {
        return Arrays.stream(Source.values())
                .filter(source -> source != Source.EXOGENOUS || hasExogenous())
                .allMatch(source -> one.has(source) == other.has(source));
    }

    private boolean hasExogenous() {
        return workspace
                .latest()
                .flatMap(Loaded::model)
                .map(model -> !model.exogenous().isEmpty())
                .orElse(true);
    }

    /** Whether this set of sources could differ from a smaller one. */
    ObservableValue<Boolean> offers(Sources sources) {
        return workspace.loading().result().map(unused -> !sources.has(Source.EXOGENOUS) || hasExogenous());
    }

    ObservableValue<List<Optional<String>>> benchmarks() {
        return workspace.listFromLoaded(loaded -> Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        loaded.model().stream()
                                .flatMap(model -> Autoregression.candidates(model).stream())
                                .map(Optional::of))
                .toList());
    }

    public Setting<Contest> contest() {
        return backtest().part(BacktestSettings::contest, BacktestSettings::withContest);
    }

    /** None, then the yield spread if the data have the rates for it, then every series. */
    ObservableValue<List<Optional<String>>> indicators() {
        // An edit that leaves the data as they were does not search them again.
        ObjectProperty<Optional<Dataset>> searched = new SimpleObjectProperty<>(Optional.empty());
        Watch.value(workspace.fromLoaded(Loaded::data), searched::set);
        return Derived.from(
                        services.tasks(),
                        searched,
                        data -> Optional.of(
                                Stream.concat(new Catalogue(data).yieldSpread().stream(), data.names().stream())
                                        .distinct()
                                        .toList()))
                .map(found -> Stream.concat(
                                Stream.of(Optional.<String>empty()),
                                found.orElse(List.of()).stream().map(Optional::of))
                        .toList());
    }

    public void chooseRivals() {
        Contest own = contest().get();
        contest()
                .set(own.withRivals(Stream.concat(
                                own.rivals().stream(),
                                services
                                        .dialogs()
                                        .chooseFiles(
                                                "Add a rival model, or a file of probabilities",
                                                List.of(Opening.MODELS, Opening.DATA))
                                        .stream()
                                        .map(file -> FilePaths.absolute(file).toString()))
                        .distinct()
                        .toList()));
    }

    void removeRival(String rival) {
        contest()
                .set(contest()
                        .get()
                        .withRivals(contest().get().rivals().stream()
                                .filter(other -> !other.equals(rival))
                                .toList()));
    }

    /** On the chosen event, once every window has had some trials. */
    public ObservableValue<String> verdict() {
        return ofEvent((record, chosen) -> record.done() == record.starts().length()
                        ? (record.isComplete() ? "" : "Provisional: ") + ContestReport.verdict(record, chosen)
                        : "The verdict comes once every window has run.")
                .map(text -> text.orElse(""));
    }

    /** The data's columns, after a blank for the automatic choice. */
    public ObservableValue<List<String>> columns() {
        return workspace.listFromLoaded(loaded -> Stream.concat(
                        Stream.of(""),
                        loaded.files().data().stream()
                                .flatMap(data -> data.names().stream().map(data::label)))
                .toList());
    }

    /** For a series' name, or its heading in a file. */
    String entryOf(String text) {
        String name = workspace
                .latest()
                .flatMap(Loaded::data)
                .flatMap(data -> data.nameOf(text))
                .filter(found -> !found.equalsIgnoreCase(text))
                .orElse(text);
        return SeriesEntries.of(name, workspace);
    }

    public Selection event() {
        return event;
    }

    /** Something about the chosen event. */
    <T> ObservableValue<Optional<T>> ofEvent(BiFunction<TrackRecord, EventRecord, T> derive) {
        return fromResult(
                record -> event.of(record.events()).map(chosen -> derive.apply(record, chosen)), event.label());
    }

    ObservableValue<Integer> modelCount() {
        return ofEvent((record, chosen) -> chosen.distinctModels().size()).map(count -> count.orElse(0));
    }

    public ObservableValue<Optional<Chart>> history(int model) {
        return fromResult(
                record -> event.of(record.events())
                        .filter(chosen -> model < chosen.distinctModels().size())
                        .map(chosen -> TrackCharts.history(
                                record, chosen, chosen.distinctModels().get(model))),
                event.label());
    }

    /** Opens the forecast behind one point of a chart, with the settings that give the same probability. */
    public void open(int model, double date) {
        job().result()
                .getValue()
                .filter(unused -> !settings().get().fromData() && !job().stale().getValue())
                .ifPresent(record -> sourcesOf(record, model).ifPresent(sources -> {
                    BacktestSettings backtest = backtest().get();
                    Period start = record.starts().get((int) Math.max(
                            0,
                            Math.min(
                                    record.starts().length() - 1,
                                    Math.round(date) - record.starts().first().index())));
                    workspace
                            .settings(Analyses.PROBABILITIES)
                            .set(new ProbabilitySettings(
                                    backtest.forecast()
                                            .withFrom(start)
                                            .withHorizon(record.horizon())
                                            .withBasePath(backtest.basePath(sources)),
                                    backtest.trials().withSources(sources.buildUp()),
                                    backtest.reestimation()));
                    showProbabilities.run();
                }));
    }

    /** Only the model's own charts have a forecast behind each point. */
    private Optional<Sources> sourcesOf(TrackRecord record, int chart) {
        return event.of(record.events())
                .flatMap(chosen -> chosen.distinctModels().stream().skip(chart).findFirst())
                .flatMap(track -> track.setup().sources());
    }

    @Override
    protected boolean readsFiles(TrackSettings chosen) {
        return !chosen.backtest().contest().rivals().isEmpty();
    }

    @Override
    protected boolean needsEstimates() {
        return false;
    }
}
