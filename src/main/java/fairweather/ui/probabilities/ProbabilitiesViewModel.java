package fairweather.ui.probabilities;

import fairweather.application.Analyses;
import fairweather.application.UnsavedAnalyses;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.project.Loaded;
import fairweather.health.HealthCheck;
import fairweather.language.Event;
import fairweather.language.Model;
import fairweather.language.ModelEdits;
import fairweather.language.Scenario;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.present.EventCharts;
import fairweather.report.present.PathFormat;
import fairweather.report.present.PeriodsAhead;
import fairweather.report.present.ScenarioReport;
import fairweather.report.present.SimulationCharts;
import fairweather.series.Period;
import fairweather.simulation.Comparison;
import fairweather.simulation.Drivers;
import fairweather.simulation.EventDetail;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.KeptTrials;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.Source;
import fairweather.simulation.SourceResult;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import fairweather.ui.common.Derived;
import fairweather.ui.common.FollowUp;
import fairweather.ui.common.Job;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.events.EventViewModel;
import fairweather.ui.events.ScenarioViewModel;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** Sets up a stochastic simulation, and presents its snapshots. */
public final class ProbabilitiesViewModel extends AnalysisViewModel<ProbabilitySettings, SimulationResult> {
    /** Most of the settling happens early, so a slowed run lingers there. */
    private static final double PACE_EXPONENT = 0.5;

    /** Small multiples stay readable up to so many. */
    private static final int PAGE = 9;

    private record Subject(KeptTrials kept, int event) {}

    private final Selection series = selection(result -> result.forecast().series().stream()
            .map(one -> SeriesEntries.of(one.shown()))
            .toList());
    private final Selection event = selection(
            result -> result.forecast().events().stream().map(Event::name).toList());
    private final BooleanProperty wantsDetail = new SimpleBooleanProperty();
    private final ObservableValue<Optional<EventDetail>> detail;
    private final ThresholdViewModel threshold;
    private final PinsViewModel pins;
    final FollowUp<Drivers> drivers;
    final ScenariosViewModel compared;
    final CardsViewModel cards;
    final SeriesSearch search;

    final RoundsViewModel rounds;
    private Runnable onTest = () -> {};
    private Optional<HealthCheck> lastCheck = Optional.empty();

    /** The scenario that was chosen until it left the model, as it does when its first pin is undone. */
    private Optional<String> lost = Optional.empty();

    public ProbabilitiesViewModel(Workspace workspace, Services services) {
        super(workspace, services, Analyses.PROBABILITIES, PACE_EXPONENT);
        threshold = new ThresholdViewModel(this, workspace, services.tasks());
        detail = Derived.from(
                services.tasks(),
                fromResult(
                        result -> result.kept()
                                .filter(kept -> wantsDetail.get()
                                        && !kept.forecast().events().isEmpty())
                                .map(kept -> new Subject(
                                        kept, event.indexIn(kept.forecast().events()))),
                        event.label(),
                        wantsDetail),
                subject -> EventDetail.of(subject.kept, subject.event));
        pins = new PinsViewModel(this, workspace, services);
        drivers = new FollowUp<>(services.tasks(), job(), ProbabilitiesViewModel::findDrivers);
        compared = new ScenariosViewModel(this, workspace, services.tasks());
        cards = new CardsViewModel(this, workspace);
        search = new SeriesSearch(this, workspace);
        rounds = new RoundsViewModel(this, workspace, services);
        Watch.changes(() -> lost = Optional.empty(), workspace.openings());
        Watch.changes(
                () -> workspace.current().getValue().flatMap(Loaded::model).ifPresent(this::followScenarios),
                workspace.current());
    }

    private static Optional<Job.Work<Drivers>> findDrivers(SimulationResult result) {
        if (result.forecast().events().isEmpty() || result.forecast().series().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((listener, cancel) -> UnsavedAnalyses.drivers(result, cancel));
    }

    private void followScenarios(Model model) {
        Predicate<String> exists = name -> name.equalsIgnoreCase(Scenario.BASELINE)
                || model.scenarios().stream().anyMatch(one -> one.name().equalsIgnoreCase(name));
        String chosen = settings().get().forecast().scenario();
        if (!exists.test(chosen)) {
            choose(Scenario.BASELINE);
            lost = Optional.of(chosen);
        } else if (chosen.equals(Scenario.BASELINE)) {
            lost.filter(exists).ifPresent(this::choose);
        }
    }

    public PinsViewModel pins() {
        return pins;
    }

    /** The index of the first series on the page of small multiples that has the chosen one. */
    ObservableValue<Integer> pageStart() {
        return Watch.computed(() -> series.index() / PAGE * PAGE, series.label());
    }

    /** A chart for each series on that page. */
    ObservableValue<List<Chart>> multiples(
            BiFunction<SimulationResult, Integer, Optional<Chart>> chart, ObservableValue<?>... others) {
        ObservableValue<Integer> first = pageStart();
        return ofResult(
                        result -> IntStream.range(
                                        first.getValue(),
                                        Math.min(
                                                first.getValue() + PAGE,
                                                result.forecast().series().size()))
                                .mapToObj(index -> chart.apply(result, index))
                                .flatMap(Optional::stream)
                                .toList(),
                        Watch.all(first, others))
                .map(charts -> charts.orElse(List.of()));
    }

    /** Something about what drives the chosen event, in the chosen series. */
    <T> ObservableValue<Optional<T>> ofDrivers(Function<Drivers, BiFunction<Integer, Integer, T>> derive) {
        return drivers.of(
                found -> derive.apply(found)
                        .apply(
                                event.indexIn(found.events()),
                                series.indexIn(found.forecast().series())),
                event.label(),
                series.label());
    }

    @Override
    protected String describe(SimulationResult result) {
        long failed = result.bySources().stream()
                .mapToLong(SourceResult::failed)
                .max()
                .orElse(0);
        return "%s%s · %s failed · seed %s"
                .formatted(
                        result.isComplete() ? "" : Cell.count(result.trials()).text() + " of ",
                        Wording.count(result.settings().trials(), "trial"),
                        failed == 0 ? "none" : Cell.count(failed).text(),
                        result.settings().seed());
    }

    @Override
    protected List<Diagnostic> notes(SimulationResult result) {
        return result.notes();
    }

    @Override
    protected Optional<HealthCheck> healthCheck(SimulationResult result) {
        // A check for each step of a drag would slow it.
        lastCheck = pins.isPulling() ? lastCheck : Optional.of(HealthCheck.of(result));
        return lastCheck;
    }

    @Override
    protected ProbabilitySettings rejectingExplosive(ProbabilitySettings current) {
        return current.withTrials(current.trials().withRejectExplosive(true));
    }

    public Setting<ForecastSettings> forecast() {
        return settings().part(ProbabilitySettings::forecast, ProbabilitySettings::withForecast);
    }

    public Setting<TrialSettings> trials() {
        return settings().part(ProbabilitySettings::trials, ProbabilitySettings::withTrials);
    }

    Setting<Optional<LocalDate>> asOf() {
        return workspace.asOf();
    }

    public Setting<Period> from() {
        return workspace.from(forecast());
    }

    public Setting<Integer> horizon() {
        return new Setting<>(workspace.horizon(forecast()).value(), workspace::chooseHorizon);
    }

    /** The ticked sources are added one at a time, as in Fair's tables. */
    public Setting<Boolean> draws(Source source) {
        return trials().part(own -> own.draws(source), (own, ticked) -> {
            Sources chosen = new Sources(Arrays.stream(Source.values())
                    .filter(one -> one == source ? ticked : own.draws(one))
                    .collect(Collectors.toSet()));
            if (chosen.drawn().stream().noneMatch(this::canDraw)) {
                throw new BadInputException("leave at least one source of uncertainty ticked");
            }
            return own.withSources(chosen.buildUp());
        });
    }

    /** False once a run has shown that the model has nothing of the kind, as a VAR has no exogenous series. */
    ObservableValue<Boolean> has(Source source) {
        return job().result().map(unused -> canDraw(source));
    }

    private boolean canDraw(Source source) {
        return job().result()
                .getValue()
                .map(result -> Sources.parse("uce").within(result.forecast()).has(source))
                .orElse(true);
    }

    ObservableValue<Boolean> hasEvents() {
        return event.labels().map(names -> !names.isEmpty());
    }

    String nameOf(Event one) {
        return workspace.orElse(estimated -> estimated.eventWords().name(one), one.label());
    }

    /** What is to happen when the user asks whether the model has beaten history. */
    @API(status = API.Status.INTERNAL)
    public void setOnTest(Runnable action) {
        onTest = action;
    }

    /** Changes each time new data have rolled the forecast on. */
    @API(status = API.Status.INTERNAL)
    public ObservableValue<Number> rolled() {
        return rounds.rolled();
    }

    void test() {
        onTest.run();
    }

    /** How the chosen event's estimate has moved with the trials. */
    ObservableValue<Optional<Chart>> settling() {
        return fromResult(
                result -> event.of(result.forecast().events())
                        .map(unused -> SimulationCharts.convergence(
                                result, event.indexIn(result.forecast().events()))),
                event.label());
    }

    /** The chosen event's chance by period. */
    ObservableValue<Optional<Chart>> timing() {
        return fromResult(
                result -> event.of(result.forecast().events())
                        .flatMap(chosen -> PeriodsAhead.chart(
                                result, result.forecast().events().indexOf(chosen)))
                        .or(() -> detail.getValue().map(found -> EventCharts.timing(found, result))),
                detail,
                event.label());
    }

    public ObservableValue<List<Event>> events() {
        return workspace.listFromLoaded(
                loaded -> loaded.model().map(Model::events).orElse(List.of()));
    }

    private EstimatedModel estimates() {
        return workspace
                .latestEstimates()
                .orElseThrow(() -> new BadInputException("this needs a model that can be estimated"));
    }

    /** Takes what would follow {@code event} in the model, or a bare condition, which gets the next free name. */
    public void addEvent(String typed) {
        Model model = estimates().model();
        String text = typed.replaceFirst("(?i)^\\s*event\\s+", "");
        Event added = model.parseEvent(
                "",
                text.matches("\\s*[\\p{L}\\w]+\\s*([\"“].*|=[^=].*)")
                        ? text
                        : EventViewModel.freeName(model) + " = " + text);
        workspace.edit(own -> ModelEdits.putEvent(own, added.statement()));
    }

    /** A new one, if none is given. */
    public EventViewModel build(Optional<Event> existing) {
        return new EventViewModel(workspace, estimates(), settings().get().forecast(), existing);
    }

    public void removeEvent(Event removed) {
        workspace.edit(text -> ModelEdits.removeEvent(text, removed.name()));
    }

    public Setting<String> scenario() {
        return forecast().part(ForecastSettings::scenario, ForecastSettings::withScenario);
    }

    public ObservableValue<List<String>> scenarios() {
        return workspace.listFromLoaded(loaded -> Stream.concat(
                        Stream.of(Scenario.BASELINE),
                        loaded.model().stream()
                                .flatMap(model -> model.scenarios().stream())
                                .filter(one -> !one.isBaseline())
                                .map(Scenario::name))
                .toList());
    }

    String scenarioLabel(String name) {
        return workspace.orElse(estimated -> estimated.model().scenario(name).label(), name);
    }

    /** A new one, if none is named. It is chosen once it is in the model. */
    ScenarioViewModel buildScenario(Optional<String> existing) {
        return new ScenarioViewModel(
                workspace, estimates(), workspace.window(settings().get().forecast()), existing, this::choose);
    }

    void choose(String name) {
        lost = Optional.empty();
        settings().set(settings().get().withForecast(settings().get().forecast().withScenario(name)));
    }

    public void removeScenario() {
        String name = settings().get().forecast().scenario();
        workspace.edit(text -> ModelEdits.removeScenario(text, name));
        choose(Scenario.BASELINE);
    }

    /** The one on the charts. */
    public Selection series() {
        return series;
    }

    /** The one that the threshold and the details are of. */
    public Selection event() {
        return event;
    }

    /** Also charts the series that it tests. */
    public void selectEvent(int index) {
        event.select(index);
        job().result()
                .getValue()
                .map(SimulationResult::forecast)
                .ifPresent(forecast ->
                        series.select(forecast.seriesOf(forecast.events().get(index))));
    }

    public ThresholdViewModel threshold() {
        return threshold;
    }

    /** Something about the chosen series. */
    public <T> ObservableValue<Optional<T>> ofSeries(BiFunction<SimulationResult, Integer, T> derive) {
        return ofResult(
                result -> derive.apply(result, series.indexIn(result.forecast().series())),
                series.label(),
                event.label());
    }

    public ObservableValue<Optional<Chart>> fan() {
        return ofSeries((result, index) -> {
            Chart fan = threshold
                    .in(result)
                    .map(found -> SimulationCharts.fan(
                            result, index, event.indexIn(result.forecast().events()), found.level()))
                    .orElseGet(() -> SimulationCharts.fan(result, index));
            return result.comparison()
                    .map(comparison -> ScenarioReport.withBaseline(fan, result, comparison, index))
                    .orElse(fan);
        });
    }

    /** The details are only worked out while they are on show. */
    BooleanProperty wantsDetail() {
        return wantsDetail;
    }

    /** A chart of the chosen event, given the chosen series. */
    ObservableValue<Optional<Chart>> ofDetail(BiFunction<EventDetail, Integer, Chart> derive) {
        return Watch.computed(
                () -> detail.getValue()
                        .map(found -> derive.apply(
                                found, series.indexIn(found.kept().forecast().series()))),
                detail,
                series.label());
    }

    /** Something about the scenario and the baseline. */
    <T> ObservableValue<Optional<T>> ofComparison(BiFunction<SimulationResult, Comparison, T> derive) {
        return fromResult(
                result -> result.comparison().map(comparison -> derive.apply(result, comparison)), series.label());
    }

    OutputViewModel output() {
        return new OutputViewModel(workspace);
    }

    @Override
    protected String heading(SimulationResult result) {
        return result.forecast().title() + PathFormat.scenario(result.forecast());
    }
}
