package fairweather.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.engine.Program;
import fairweather.engine.Slot;
import fairweather.engine.Solution;
import fairweather.engine.TrackingFactors;
import fairweather.engine.UnsolvedException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEquation;
import fairweather.estimation.History;
import fairweather.estimation.ModelKind;
import fairweather.estimation.RecentVolatility;
import fairweather.estimation.ShortSample;
import fairweather.estimation.Undefined;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Scenario;
import fairweather.language.Shown;
import fairweather.language.Treatment;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The deterministic solution of an estimated model over a window. It is immutable. */
public final class Forecast {
    private final EstimatedModel estimated;
    private final ForecastSettings settings;
    private final List<Shown> shown;
    private final Span asked;
    private final Span window;
    private final AppliedScenarios scenarios;
    private final Program program;
    private final ExogenousPaths exogenous;
    private final Solution solution;
    private final RecentVolatility volatility;
    private final Optional<Forecast> reference;
    private final Optional<InheritedErrors> inherited;
    private final Optional<Conditioning> conditioning;
    private final List<Diagnostic> notes = new ArrayList<>();
    private final List<SolvedSeries> series;
    private final List<Event> events;
    private final Map<Event, Optional<Boolean>> decided = new ConcurrentHashMap<>();

    /** The last argument says why assumptions past the window are not met, if they are not. */
    private Forecast(
            EstimatedModel estimated,
            ForecastSettings settings,
            ForecastPlan plan,
            AppliedScenarios scenarios,
            Optional<String> unreached) {
        this.estimated = estimated;
        this.settings = settings;
        this.shown = plan.shown;
        this.events = plan.events;
        this.asked = settings.window(estimated);
        this.window = plan.window(asked);
        this.scenarios = scenarios;
        AssumedPaths assumed = new AssumedPaths(scenarios);
        this.program = plan.program(estimated, asked, scenarios.solved, scenarios.changes(), assumed.outputs());
        StartingValues start = StartingValues.of(estimated, program, settings, window.first());
        this.exogenous = new ExogenousPaths(estimated, start.data(), program.inputs(), settings, scenarios.solved);
        this.volatility = RecentVolatility.before(window.first(), estimated);
        this.reference =
                BaselineReference.of(estimated, scenarios, plan, assumed).map(wanted -> solveReference(wanted, plan));
        List<Goal> goals = assumed.goals(
                program, program.series().subList(shown.size(), program.series().size()));
        Solution plain = solve(scenarios.solved);
        Optional<Conditioning> metBefore =
                scenarios.metBeforehand().isPresent() ? reference.flatMap(Forecast::conditioning) : Optional.empty();
        this.inherited = metBefore.map(met -> inherit(met, goals, plain));
        Solution changed = inherited.map(errors -> errors.solution).orElse(plain);
        List<Goal> toMeet = inherited.map(errors -> errors.toMeet).orElse(goals);
        this.conditioning = toMeet.isEmpty()
                ? Optional.empty()
                : Optional.of(new Conditioning(toMeet, estimated, program, changed, volatility.scales(), inherited));
        this.solution = conditioning.map(Conditioning::solution).orElse(changed);
        notes.addAll(ScenarioNotes.onStart(estimated, window.first(), goals));
        inherited
                .flatMap(errors -> ScenarioNotes.onMoved(scenario(), errors.movedIndirectly))
                .ifPresent(notes::add);
        metBefore.flatMap(Conditioning::implausibility).ifPresent(notes::add);
        conditioning.flatMap(Conditioning::implausibility).ifPresent(notes::add);
        exogenous.note().ifPresent(notes::add);
        estimated.notes().stream()
                .filter(note -> note.severity() != Diagnostic.Severity.NOTE)
                .forEach(notes::add);
        notes.addAll(exogenous.warnings());
        start.warning().ifPresent(notes::add);
        notes.addAll(ScenarioNotes.of(estimated, scenarios, window, unreached));
        this.series = IntStream.range(0, shown.size()).mapToObj(this::solved).toList();
        Iterator<Slot> conditions = program.summaries().iterator();
        events.forEach(event -> conditionsOf(event).forEach(condition -> {
            if (Double.isNaN(solution.value(conditions.next(), 0))) {
                refuseOrWarn(condition, window.first(), event.place(), "the event " + Wording.quote(event.name()));
            }
        }));
    }

    /**
     * Solves every equation, for the model's shown series.
     *
     * @throws BadInputException if the data do not cover what the window needs
     * @throws AnalysisFailedException if the model has no solution
     */
    public static Forecast solve(EstimatedModel estimated, ForecastSettings settings) {
        return of(
                estimated,
                settings,
                new ForecastPlan(settings, estimated.model().shown(), List.of(), true));
    }

    /**
     * Solves for the model's shown series and events, skipping the equations that none of them needs.
     *
     * @throws BadInputException if the data do not cover what the window needs
     * @throws AnalysisFailedException if the model has no solution
     */
    public static Forecast forSimulation(EstimatedModel estimated, ForecastSettings settings) {
        return of(
                estimated,
                settings,
                new ForecastPlan(
                        settings, estimated.model().shown(), estimated.model().events(), false));
    }

    /** A model that cannot be solved as far as a later assumption still answers for the window, with a warning. */
    static Forecast of(EstimatedModel estimated, ForecastSettings settings, ForecastPlan plan) {
        Span window = plan.window(settings.window(estimated));
        Steering steering = new Steering(estimated, settings, window);
        try {
            return new Forecast(
                    estimated,
                    settings,
                    plan,
                    new AppliedScenarios(estimated, steering, settings.scenario(), window, true),
                    Optional.empty());
        } catch (ProblemException problem) {
            if (!AppliedScenarios.reachesPast(estimated, settings.scenario(), window)) {
                throw problem;
            }
            return new Forecast(
                    estimated,
                    settings,
                    plan,
                    new AppliedScenarios(estimated, steering, settings.scenario(), window, false),
                    Optional.of("the model cannot be solved that far: "
                            + problem.diagnostics().get(0).message()));
        }
    }

    private Forecast solveReference(BaselineReference wanted, ForecastPlan plan) {
        return new Forecast(
                estimated,
                settings.withScenario(Scenario.BASELINE).withWindow(wanted.span()),
                plan.showing(wanted.series()),
                new AppliedScenarios(estimated, scenarios.steering, Scenario.BASELINE, wanted.span(), false),
                Optional.empty());
    }

    private InheritedErrors inherit(Conditioning baseline, List<Goal> goals, Solution plain) {
        try {
            return new InheritedErrors(baseline, scenarios.chosen(), goals, program, plain);
        } catch (UnsolvedException unsolved) {
            throw new AnalysisFailedException(unsolved.place(), describe(unsolved));
        }
    }

    /** Whether the data already hold its first period, for every variable. */
    public boolean startsInHistory() {
        return window.first().isBefore(ForecastSettings.afterData(estimated));
    }

    /** The baseline and then the chosen scenario, if that is another, with the periods that each clause has here. */
    public List<Scenario> appliedScenarios() {
        return scenarios.stated;
    }

    /** What its {@code minimise} chose, if it has one. */
    @API(status = INTERNAL)
    public Optional<Control> control() {
        return scenarios.steering.control;
    }

    public Scenario scenario() {
        return estimated.model().scenario(settings.scenario());
    }

    private Solution solve(Span window) {
        TrackingFactors tracking = TrackingFactors.over(window, estimated, program);
        try {
            Dataset start = ModelKind.of(estimated)
                    .startingState(window.first())
                    .map(state -> state.over(data()))
                    .orElse(data())
                    .with(reference
                            .map(baseline -> BaselineReference.values(baseline, window))
                            .orElse(Map.of()))
                    .with(tracking.series());
            notes.addAll(tracking.notes());
            return program.solve(start, exogenous.observed(start), window.first(), estimated::value);
        } catch (UnsolvedException unsolved) {
            throw faults().refusal(unsolved);
        }
    }

    /** One of its program's solutions, with some inputs moved. */
    Solution shifted(Solution from, int[] rows, double[] changes) {
        try {
            return from.shifted(rows, changes);
        } catch (UnsolvedException unsolved) {
            throw faults().refusal(unsolved);
        }
    }

    String describe(UnsolvedException unsolved) {
        return faults().describe(unsolved);
    }

    private SolutionFaults faults() {
        return new SolutionFaults(history(), settings.basePath(), program);
    }

    private SolvedSeries solved(int index) {
        Shown one = shown.get(index);
        Series path = Series.of(window.first(), solvedPath(index).values(window));
        window().periods().stream()
                .filter(period -> !Double.isFinite(path.get(period)))
                .findFirst()
                .ifPresent(period -> refuseOrWarn(one.value(), period, one.place(), Wording.quote(one.text())));
        History history = estimated.history();
        return new SolvedSeries(
                estimated.seriesWords().labelled(one, events),
                path,
                history.actualOrBefore(window().first())
                        .series(one.value(), history.data().span()));
    }

    private void refuseOrWarn(Expr expression, Period period, Place place, String subject) {
        Undefined fault = Undefined.explain(solution.evaluator(), expression, period);
        notes.add(faults().warning(fault, place, subject, window));
    }

    public EstimatedModel estimated() {
        return estimated;
    }

    /** The history, with each exogenous series on its base path. */
    public Dataset data() {
        return exogenous.data();
    }

    public String title() {
        return estimated.model().title();
    }

    History history() {
        return estimated.history();
    }

    /** The first shown series that an event tests, or else the first of all. */
    public int seriesOf(Event event) {
        List<String> texts = shown.stream().map(one -> one.value().toString()).toList();
        return event.measures().stream()
                .map(measure -> texts.indexOf(measure.toString()))
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(0);
    }

    /** This forecast without its scenario; empty if it has none. */
    public Optional<Forecast> baseline() {
        ForecastSettings plain = settings.withScenario(Scenario.BASELINE);
        return scenario().isBaseline()
                ? Optional.empty()
                : Optional.of(of(estimated, plain, new ForecastPlan(plain, shown, events, false)));
    }

    public ForecastSettings settings() {
        return settings;
    }

    /** The periods that it shows: those that were asked for, and any more that an event's dates need. */
    public Span window() {
        return window;
    }

    /** The periods that an event is about: its own, or else those that were asked for. */
    public Span windowOf(Event event) {
        boolean onlyDates =
                event.windowFunctions().stream().allMatch(call -> call.dates().isPresent());
        return event.over()
                .or(() -> onlyDates ? event.dates() : Optional.empty())
                .orElse(asked);
    }

    /** An event's conditions, as they are to be evaluated over the {@link #window}. */
    List<Expr> conditionsOf(Event event) {
        return ForecastPlan.within(event, asked, scenarios.solved).conditions();
    }

    /** The window, and as much after it as later assumptions need. */
    public Span solvedSpan() {
        return scenarios.solved;
    }

    /** A shown series over the {@link #solvedSpan}. */
    Series solvedPath(int index) {
        return solution.path(program.series().get(index));
    }

    public List<SolvedSeries> series() {
        return series;
    }

    public List<Event> events() {
        return events;
    }

    /** What a reader calls one of its events. */
    @API(status = INTERNAL)
    public String nameOf(Event event) {
        return estimated.eventWords().name(event);
    }

    /** Whether the event happened; empty if the data do not tell, or its {@code given} did not hold. */
    public Optional<Boolean> outcome(Event event) {
        Period start = window().first();
        Series outcome = estimated.history().outcomes(event, Span.of(start, 1), asked.length());
        return outcome.has(start) ? Optional.of(outcome.get(start) != 0) : Optional.empty();
    }

    /** Whether the values that were published before the forecast have already brought the event about, or ruled it out. */
    public Optional<Boolean> decided(Event event) {
        return decided.computeIfAbsent(event, unused -> PublishedOutcome.of(this, event));
    }

    /** Which path its exogenous series take: {@code AUTOMATIC} for the data and then predictions. Empty if it has none that are uncertain. */
    public Optional<BasePath> exogenousPath() {
        return exogenous.followed();
    }

    /** Whether it rests on too few periods of data for its figures to be taken at their word. */
    @API(status = INTERNAL)
    public Optional<ShortSample> shortSample() {
        return ShortSample.of(estimated, variable -> program.error(variable).isPresent());
    }

    public List<Diagnostic> notes() {
        return Collections.unmodifiableList(notes);
    }

    Program program() {
        return program;
    }

    Solution solution() {
        return solution;
    }

    /** How large source u draws each error in this window. */
    RecentVolatility volatility() {
        return volatility;
    }

    /** Absent unless the scenario's changes go on top of errors that meet the baseline's assumptions. */
    Optional<InheritedErrors> inherited() {
        return inherited;
    }

    /** The baseline, if the scenario reads its values or inherits its errors. */
    Optional<Forecast> reference() {
        return reference;
    }

    /** Absent if nothing is assumed in this window. */
    Optional<Conditioning> conditioning() {
        return conditioning;
    }

    /** The periods of the window in which a shown series is assumed, and for each whether that is because the data already hold it. */
    public Map<Period, Boolean> assumed(int index) {
        Map<Period, Boolean> periods = GivenPeriods.of(this, index);
        periods.keySet().removeIf(period -> !window.contains(period));
        return periods;
    }

    /** The values that a shown series is given, within the window and after it. */
    public Map<Period, Double> assumedValues(int index) {
        return GivenPeriods.values(this, index);
    }

    /** Whether any value is assumed, or taken from the ragged edge of the data. */
    public boolean takesAnythingAsGiven() {
        return !goalsMet().isEmpty();
    }

    /** Whatever is assumed or known, less what the scenario's changes have moved. */
    List<Goal> goalsMet() {
        return conditioning
                .map(met -> met.goals)
                .or(() -> inherited.map(errors -> List.copyOf(errors.standing.keySet())))
                .orElse(List.of());
    }

    /** Whether a source has anything to draw. */
    boolean draws(Source source) {
        return switch (source) {
            case ERRORS -> !estimated.errors().isEmpty();
            case COEFFICIENTS -> !estimated.coefficients().isEmpty();
            case EXOGENOUS -> program.inputs().stream().anyMatch(name -> treatment(name) != Treatment.FIXED);
        };
    }

    private Treatment treatment(String name) {
        return estimated
                .model()
                .treatment(name)
                .orElseGet(() -> exogenous.equation(name).treatment());
    }

    /**
     * Those of all the model's exogenous series, needed or not, and then of any others that are read. A
     * series thus gets the same draws whatever is shown, and in every scenario.
     */
    List<ExogenousEquation> exogenousEquations() {
        Set<String> names = new LinkedHashSet<>(estimated.model().exogenous());
        names.addAll(program.inputs());
        return names.stream().map(exogenous::equation).toList();
    }
}
