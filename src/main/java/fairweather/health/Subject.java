package fairweather.health;

import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Equation;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.language.Scenario;
import fairweather.language.Shown;
import fairweather.series.Correlations;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.TrialSettings;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What the checks share: the model, the window, and which series the results depend on. */
final class Subject {
    private static final int MANY_VARIABLES = 30;

    final EstimatedModel estimated;
    final Model model;
    final Dataset data;
    final HealthCheck.Scope scope;
    final ForecastSettings settings;
    final Optional<TrialSettings> trials;
    final Optional<HealthCheck.Answer> answer;

    /** In a backtest, only its length means anything. */
    final Span window;

    private final Set<String> needed = new HashSet<>();

    /** Filled when first asked for. */
    private final Set<String> read = new HashSet<>();

    Subject(HealthCheck check) {
        this.estimated = check.estimated();
        this.model = estimated.model();
        this.data = estimated.history().data();
        this.scope = check.scope();
        this.settings = check.forecast();
        this.trials = check.trials();
        this.answer = check.answer();
        this.window = settings.window(estimated);
        Deque<Expr> pending = new ArrayDeque<>(questions());
        changes().forEach(change -> pending.add(change.value()));
        scenarios()
                .forEach(scenario -> scenario.assumptions().forEach(assumption -> pending.add(assumption.subject())));
        if (scope == HealthCheck.Scope.WHOLE_MODEL) {
            model.endogenous().forEach(name -> pending.add(Exprs.name(name)));
        }
        while (!pending.isEmpty()) {
            References.names(pending.pop()).stream()
                    .filter(needed::add)
                    .flatMap(name -> model.relation(name).stream())
                    .forEach(relation -> pending.addAll(parts(relation)));
        }
    }

    /** All that a solution reads of a relation. */
    static List<Expr> parts(Relation relation) {
        return Stream.concat(
                        Stream.of(relation.gap()),
                        relation instanceof Equation equation ? equation.then().stream() : Stream.empty())
                .toList();
    }

    /** Whether add factors put the start of the window on the data, whatever the equations have lately missed. */
    boolean isTracked() {
        return hasWindow()
                && model.tracked().filter(span -> span.contains(window.first())).isPresent();
    }

    boolean hasWindow() {
        return scope != HealthCheck.Scope.EVERY_WINDOW;
    }

    /** The events, unless nothing is drawn to count them in. */
    List<Event> events() {
        return trials.isPresent() ? model.events() : List.of();
    }

    /** The events' conditions, and the shown series. */
    List<Expr> questions() {
        return Stream.concat(
                        events().stream().flatMap(event -> event.conditions().stream()),
                        model.shown().stream().filter(unused -> hasWindow()).map(Shown::value))
                .toList();
    }

    /** Whether an event or a shown series names it. A large model that names none shows every variable, and asks about none in particular. */
    boolean isAsked(String name) {
        boolean showsAll = model.shown().size() == model.endogenous().size()
                && model.endogenous().size() > MANY_VARIABLES;
        return !showsAll
                && questions().stream()
                        .anyMatch(question -> References.names(question).contains(name));
    }

    /** The scenarios that apply, the baseline among them. */
    List<Scenario> scenarios() {
        return model.scenarios().stream()
                .filter(scenario -> scope == HealthCheck.Scope.WHOLE_MODEL
                        || scenario.isBaseline()
                        || scenario.name().equalsIgnoreCase(settings.scenario()))
                .toList();
    }

    List<Scenario.Change> changes() {
        return scenarios().stream()
                .flatMap(scenario -> scenario.changes().stream())
                .toList();
    }

    /** The series that the results depend on, in alphabetical order. */
    List<String> needed() {
        return needed.stream().sorted().toList();
    }

    boolean needs(String name) {
        return needed.contains(name);
    }

    /** Whether another relation, an event or a shown series uses it. */
    synchronized boolean isRead(String name) {
        if (read.isEmpty()) {
            questions().forEach(question -> read.addAll(References.names(question)));
            for (Relation relation : model.relations()) {
                parts(relation).stream()
                        .flatMap(part -> References.names(part).stream())
                        .filter(other -> !other.equals(relation.variable()))
                        .forEach(read::add);
            }
        }
        return read.contains(name);
    }

    boolean isEndogenous(String name) {
        return model.relation(name).isPresent();
    }

    /** Those that the results depend on. */
    List<EstimatedEquation> equations() {
        return estimated.equations().stream()
                .filter(equation -> needs(equation.variable()))
                .toList();
    }

    /** The periods that a window function of an event covers. */
    Span spanOf(Expr.Call call) {
        return call.dates().orElse(window);
    }

    /** For how many periods a condition has held running, in the data just before a span that starts no later than the window. */
    int runBefore(Expr condition, Span span) {
        return hasWindow() && !span.first().isAfter(window.first())
                ? estimated.history().evaluator().runBefore(condition, span.first())
                : 0;
    }

    /** An expression over all the data. */
    Series history(Expr expression) {
        return estimated.history().evaluator().series(expression, data.span());
    }

    /** The endogenous series whose changes in the data are nearly those of this one, if there is one. */
    Optional<String> twin(String name) {
        ToDoubleFunction<String> closeness = other -> Correlations.ofChanges(data.get(name), data.get(other));
        return model.endogenous().stream()
                .filter(other -> !other.equals(name) && closeness.applyAsDouble(other) > 0.9)
                .max(Comparator.comparingDouble(closeness));
    }
}
