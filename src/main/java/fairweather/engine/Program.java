package fairweather.engine;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ForwardModel;
import fairweather.estimation.ModelKind;
import fairweather.language.BaselineValues;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Scenario;
import fairweather.language.Treatment;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A model compiled for one horizon and one set of outputs. It serves any window, and any number of threads. */
public final class Program {
    private final Set<String> endogenous;
    private final Request request;
    private final Layout layout;
    private final Equations equations;
    private final Outputs outputs;

    private Program(Model model, Request request, Layout layout, Equations equations, Outputs outputs) {
        this.endogenous = model.endogenous();
        this.request = request;
        this.layout = layout;
        this.equations = equations;
        this.outputs = outputs;
    }

    public static Program compile(Model model, Request request) {
        if (model.expectations().isPresent()) {
            throw new BadInputException(
                    "a model that looks ahead must be solved for its expectations first; use a `Forecast`");
        }
        return compile(model, request, name -> false, false, List.of(), Optional.empty());
    }

    /** A faster program, for trials that change only what the sources draw: never a fixed series, and as a rule no history. */
    @API(status = API.Status.INTERNAL)
    public static Program forDraws(EstimatedModel estimated, Request request) {
        Model model = estimated.model();
        boolean drawsItsStart = ModelKind.of(estimated).drawsItsStart();
        Set<String> moved = new HashSet<>(model.endogenous());
        model.scenarios()
                .forEach(scenario -> scenario.assumptions().forEach(assumption -> moved.addAll(assumption.using())));
        model.scenarios().stream()
                .flatMap(scenario -> scenario.changes().stream())
                .filter(change -> change.kind() == Scenario.Kind.STEER)
                .forEach(change -> moved.add(change.variable()));
        Set<String> set =
                request.changes().stream().map(Scenario.Change::variable).collect(Collectors.toSet());
        return compile(
                model,
                request,
                name -> !set.contains(name)
                        && !moved.contains(Rule.dataName(name))
                        && isFixed(model, Rule.dataName(name)),
                !request.staticLags() && !drawsItsStart && model.expectations().isEmpty(),
                // The starting state moves with every coefficient, even one of a signal that is not asked for.
                drawsItsStart ? estimated.coefficients() : List.of(),
                ForwardModel.of(estimated).map(ForwardModel::solved));
    }

    private static boolean isFixed(Model model, String name) {
        return model.treatment(name)
                .map(Treatment.FIXED::equals)
                .orElseGet(() -> model.calendarFormula(name).isPresent());
    }

    private static Program compile(
            Model model,
            Request request,
            Predicate<String> fixed,
            boolean carryLogs,
            List<Expr.Coefficient> alwaysDrawn,
            Optional<ForwardModel.Solved> forward) {
        Layout layout = new Layout(
                request.horizon(),
                name -> TrackingFactors.isOne(name) || ScenarioPaths.isPath(name) || fixed.test(name));
        Supplier<Equations> equations = Equations.plan(model, request, layout, carryLogs, forward);
        Supplier<Outputs> outputs = Outputs.plan(request, model.frequency(), layout);
        alwaysDrawn.forEach(layout::coefficient);
        layout.close();
        return new Program(model, request, layout, equations.get(), outputs.get());
    }

    /**
     * Solves the window that starts in the given period, with every error zero.
     *
     * @param data the history of every variable, and the paths of the exogenous ones
     * @throws UnsolvedException if there is no solution
     */
    public Solution solve(Dataset data, Period start, ToDoubleFunction<Expr.Coefficient> coefficients)
            throws UnsolvedException {
        return solve(data, data, start, coefficients);
    }

    /**
     * Solves a window as {@link #solve(Dataset, Period, ToDoubleFunction)} does, with other data for static lags.
     *
     * @param observed where a static solution takes its lags from; a dynamic one does not read it
     */
    public Solution solve(Dataset data, Dataset observed, Period start, ToDoubleFunction<Expr.Coefficient> coefficients)
            throws UnsolvedException {
        Span window = Span.of(start, layout.horizon());
        Map<String, Series> scenario = equations.scenario().over(window, layout);
        return Solution.find(this, data.with(scenario), observed.with(scenario), window, coefficients);
    }

    /** The window, and as much after it as expectations are solved for. */
    @API(status = API.Status.INTERNAL)
    public Span reach(Span window) {
        return equations
                .stacked()
                .map(own -> Span.of(
                        window.first(), window.length() + own.solved.stated().beyond()))
                .orElse(window);
    }

    /** The spare rows are for the caller's own use. */
    public Batch newBatch(int spareRows) {
        return new Batch(this, spareRows);
    }

    public int firstSpareRow() {
        return layout.rows();
    }

    /** The most trials that a batch holds. */
    public int lanes() {
        return layout.lanes();
    }

    /** Where an exogenous series comes in, before any scenario. Absent if nothing that is computed depends on it. */
    public Optional<Slot> input(String name) {
        return variable(Rule.givenName(name))
                .or(() -> variable(name)
                        .filter(unused -> equations.rules().stream()
                                .noneMatch(rule -> rule.variable().equals(name))));
    }

    private Optional<Slot> variable(String name) {
        return Optional.ofNullable(layout.allSeries().get(name));
    }

    /** The path of a variable that is solved, if the outputs or a lag read it. */
    public Optional<Slot> solved(String name) {
        return variable(name).filter(slot -> endogenous.contains(name) && !slot.isFleeting());
    }

    /** The error u of the equation for a variable; absent if that equation is not needed. */
    public Optional<Slot> error(String variable) {
        return variable(Rule.errorName(variable));
    }

    /** Whether the relation of this variable is solved, and has an add factor from {@code track}. */
    boolean tracks(String variable) {
        return variable(TrackingFactors.nameOf(variable)).isPresent();
    }

    /** Where a variable's value so many periods before the window is, if anything reads it. */
    public OptionalInt rowBefore(String name, int periods) {
        return variable(name).stream()
                .filter(slot -> slot.lags() >= periods && !slot.isFleeting())
                .mapToInt(slot -> slot.row(-periods))
                .findFirst();
    }

    public Optional<Slot> coefficient(Expr.Coefficient coefficient) {
        return Optional.ofNullable(layout.allCoefficients().get(coefficient));
    }

    /** In the order of the request. */
    public List<Slot> series() {
        return outputs.series();
    }

    /** In the order of the request. */
    public List<Slot> summaries() {
        return outputs.summaries();
    }

    /** Every series that is read but not solved, in alphabetical order. */
    public NavigableSet<String> inputs() {
        NavigableSet<String> names = new TreeSet<>(layout.allSeries().keySet());
        names.addAll(layout.allObserved().keySet());
        names.removeIf(name -> Rule.isError(name)
                || ScenarioPaths.isPath(name)
                || BaselineValues.isOne(name)
                || TrackingFactors.isOne(name));
        equations.rules().forEach(rule -> names.remove(rule.variable()));
        return names.stream()
                .map(Rule::dataName)
                .filter(name -> !endogenous.contains(name))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    boolean hasStaticLags() {
        return request.staticLags();
    }

    Layout layout() {
        return layout;
    }

    Equations equations() {
        return equations;
    }

    Outputs outputs() {
        return outputs;
    }

    /** What a scenario sets an exogenous series to, for it to be just its {@link #input}, whatever was set before. */
    @API(status = API.Status.INTERNAL)
    public static Expr given(String series) {
        return Exprs.name(Rule.givenName(series));
    }
}
