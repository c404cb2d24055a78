package fairweather.simulation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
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
import fairweather.estimation.Undefined;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Limits;
import fairweather.language.References;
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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The deterministic solution of an estimated model over a window. It is immutable. */
public final class Forecast {
    private final EstimatedModel estimated;
    private final ForecastSettings settings;
    private final List<Shown> shown;
    private final Program program;
    private final ExogenousPaths exogenous;
    private final Solution solution;
    private final RecentVolatility volatility;
    private final Optional<Forecast> reference;
    private final Optional<Conditioning> conditioning;
    private final List<Diagnostic> notes = new ArrayList<>();
    private final List<SolvedSeries> series;
    private final List<Event> events;

    Forecast(EstimatedModel estimated, ForecastSettings settings, ForecastPlan plan) {
        Span window = settings.window(estimated);
        this.estimated = estimated;
        this.settings = settings;
        this.shown = plan.shown;
        this.events = plan.events;
        this.program = plan.program;
        StartingValues start = StartingValues.of(estimated, program, settings, window.first());
        this.exogenous = new ExogenousPaths(estimated, start.data(), program.inputs(), settings, window);
        this.volatility = RecentVolatility.before(window.first(), estimated);
        this.reference =
                plan.reference.map(own -> new Forecast(estimated, settings.withScenario(Scenario.BASELINE), own));
        Solution plain = solve(window);
        List<Goal> goals = plan.assumed.goals(
                window,
                program,
                program.series().subList(shown.size(), program.series().size()));
        this.conditioning = goals.isEmpty()
                ? Optional.empty()
                : Optional.of(new Conditioning(goals, estimated, plan.program, plain, volatility.scales()));
        this.solution = conditioning.map(Conditioning::solution).orElse(plain);
        conditioning.ifPresent(own -> notes.addAll(own.notes()));
        exogenous.note().ifPresent(notes::add);
        estimated.notes().stream()
                .filter(note -> note.severity() != Diagnostic.Severity.NOTE)
                .forEach(notes::add);
        notes.addAll(exogenous.warnings());

        start.warning().ifPresent(notes::add);
        noteScenarios(window);
        this.series = IntStream.range(0, shown.size()).mapToObj(this::solved).toList();
        Iterator<Slot> conditions = program.summaries().iterator();
        events.forEach(event -> event.conditions().forEach(condition -> {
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
        return of(estimated, settings, List.of(), true);
    }

    /**
     * Solves for the model's shown series and events, skipping the equations that none of them needs.
     *
     * @throws BadInputException if the data do not cover what the window needs
     * @throws AnalysisFailedException if the model has no solution
     */
    public static Forecast forSimulation(EstimatedModel estimated, ForecastSettings settings) {
        return of(estimated, settings, estimated.model().events(), false);
    }

    private static Forecast of(
            EstimatedModel estimated, ForecastSettings settings, List<Event> events, boolean wholeModel) {
        return new Forecast(
                estimated,
                settings,
                new ForecastPlan(estimated, settings, estimated.model().shown(), events, wholeModel));
    }

    private void noteScenarios(Span window) {
        Scenario baseline = estimated.model().scenario(Scenario.BASELINE);
        List<String> changed = Stream.concat(
                        baseline.changes().stream()
                                .filter(change -> change.touches(window))
                                .map(Scenario.Change::variable),
                        baseline.assumptions().stream()
                                .filter(one -> window.periods().stream().anyMatch(one::covers))
                                .map(one -> one.subject().toString()))
                .distinct()
                .toList();
        if (!changed.isEmpty()) {
            notes.add(Diagnostic.note("the baseline scenario changes " + Wording.quotedList(changed)));
        }
        Scenario chosen = scenario();
        if (!chosen.isBaseline() && !chosen.touches(window)) {
            notes.add(Diagnostic.warning(
                    chosen.place(), "the scenario " + Wording.quote(chosen.name()) + " changes nothing in " + window));
        }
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
                    .with(baselineValues(window))
                    .with(tracking.series());
            notes.addAll(tracking.notes());
            return program.solve(start, exogenous.observed(start), window.first(), estimated::value);
        } catch (UnsolvedException unsolved) {
            if (unsolved.undefined().flatMap(Undefined::missing).isPresent()) {
                throw new BadInputException(unsolved.place(), describe(unsolved));
            }
            throw new AnalysisFailedException(unsolved.place(), describe(unsolved));
        }
    }

    /** Each is its history before the window. */
    private Map<String, Series> baselineValues(Span window) {
        return reference.stream()
                .flatMap(own -> own.series.stream())
                .collect(Collectors.toMap(
                        one -> one.shown().text(),
                        one -> Series.of(
                                window.reachingBack(Limits.LAG),
                                period -> (window.contains(period) ? one.solution() : one.actual()).get(period))));
    }

    String describe(UnsolvedException unsolved) {
        return unsolved.getMessage() + unsolved.undefined().map(this::describe).orElse("");
    }

    private String describe(Undefined fault) {
        boolean pastActual = settings.basePath() == BasePath.ACTUAL
                && fault.missing()
                        .filter(program.inputs()::contains)
                        .flatMap(name -> estimated.history().data().get(name).observed())
                        .filter(observed -> fault.period().isAfter(observed.last()))
                        .isPresent();
        return estimated.history().describe(fault)
                + (pastActual ? "; add data, or let the exogenous series be predicted" : "");
    }

    private SolvedSeries solved(int index) {
        Shown one = shown.get(index);
        Series path = solution.path(program.series().get(index));
        window().periods().stream()
                .filter(period -> !Double.isFinite(path.get(period)))
                .findFirst()
                .ifPresent(period -> refuseOrWarn(one.value(), period, one.place(), Wording.quote(one.text())));
        History history = estimated.history();
        return new SolvedSeries(
                one,
                path,
                history.actualOrBefore(window().first())
                        .series(one.value(), history.data().span()));
    }

    /** Missing data spoil every trial, whereas bad arithmetic on this path may spare others. */
    private void refuseOrWarn(Expr expression, Period period, Place place, String subject) {
        Undefined fault = Undefined.explain(solution.evaluator(), expression, period);
        if (fault.missing().isPresent()) {
            throw new BadInputException(
                    fault.placeOr(place), subject + " cannot be evaluated over " + window() + ": " + describe(fault));
        }
        notes.add(Diagnostic.warning(
                fault.placeOr(place), subject + " has no value on the deterministic path: " + fault.reason()));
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
                : Optional.of(new Forecast(estimated, plain, new ForecastPlan(estimated, plain, shown, events, false)));
    }

    public ForecastSettings settings() {
        return settings;
    }

    public Span window() {
        return solution.window();
    }

    public List<SolvedSeries> series() {
        return series;
    }

    public List<Event> events() {
        return events;
    }

    /** Whether the event happened; empty if the data do not tell, or its {@code given} did not hold. */
    public Optional<Boolean> outcome(Event event) {
        Period start = window().first();
        Series outcome = estimated.history().outcomes(event, Span.of(start, 1), window().length());
        return outcome.has(start) ? Optional.of(outcome.get(start) != 0) : Optional.empty();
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

    /** The baseline's values that the scenario reads, if it reads any. */
    Optional<Forecast> reference() {
        return reference;
    }

    /** Absent if nothing is assumed in this window. */
    Optional<Conditioning> conditioning() {
        return conditioning;
    }

    /** The periods in which a shown series is assumed, and for each whether that is because the data already hold it. */
    public Map<Period, Boolean> assumed(int index) {
        Expr value = shown.get(index).value();
        List<Goal> goals = conditioning.map(own -> own.goals).orElse(List.of());
        Map<Period, Boolean> periods = new TreeMap<>();
        SolvedSeries one = series.get(index);
        goals.stream()
                .filter(Goal::known)
                .map(Goal::period)
                .filter(period -> one.actual().has(period)
                        && References.names(value).stream()
                                .anyMatch(estimated.model().endogenous()::contains)
                        && Math.abs(one.actual().get(period) - one.solution().get(period))
                                <= 1e-4 * (1 + Math.abs(one.actual().get(period))))
                .forEach(period -> periods.put(period, true));
        goals.stream()
                .filter(goal ->
                        !goal.known() && goal.assumption().subject().toString().equals(value.toString()))
                .forEach(goal -> periods.put(goal.period(), false));
        return periods;
    }

    /** Whether a source has anything to draw. */
    boolean draws(Source source) {
        return switch (source) {
            case ERRORS -> !estimated.errors().isEmpty();
            case COEFFICIENTS -> !estimated.coefficients().isEmpty();
            case EXOGENOUS ->
                program.inputs().stream()
                        .anyMatch(name -> estimated
                                        .model()
                                        .treatment(name)
                                        .orElseGet(
                                                () -> exogenous.equation(name).treatment())
                                != Treatment.FIXED);
        };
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
