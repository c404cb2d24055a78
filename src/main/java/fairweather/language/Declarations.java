package fairweather.language;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first pass over a model: which names exist, and which variable each relation determines. */
final class Declarations {
    private final ModelText text;
    private final Faults faults;
    private final Map<String, Double> parameters = new HashMap<>();
    private final Map<String, Place> determined = new HashMap<>();
    private final IdentityHashMap<Statement.Sides, Expr.Name> variables = new IdentityHashMap<>();
    private final Set<String> series = new HashSet<>();
    private final Set<String> stochastic = new HashSet<>();
    private final List<Statement.Exact> definitions = new ArrayList<>();
    private final Optional<Dataset> data;
    private final boolean looksAhead;

    Declarations(ModelText text, Set<String> presumedNames, Optional<Dataset> data, Faults faults) {
        this.text = text;
        this.faults = faults;
        this.data = data;
        this.looksAhead = ExpectationsChecker.looksAhead(text);
        series.addAll(presumedNames);
        data.ifPresent(known -> series.addAll(known.names()));
        text.statements(Statement.Parameter.class).forEach(this::declare);
        declareDerived();
        Set<String> explained = explained();
        for (Statement statement : text.statements()) {
            if (statement instanceof Statement.Stochastic equation) {
                declare(statement.place(), equation.sides(), equation.coefficients())
                        .ifPresent(stochastic::add);
            } else if (statement instanceof Statement.Exact identity) {
                if (identity.sides().left() instanceof Expr.Name name
                        && name.lag() == 0
                        && explained.contains(name.name())
                        && !identity.sides().variable().map(Expr.Name::name).equals(Optional.of(name.name()))) {
                    definitions.add(identity);
                } else {
                    declare(statement.place(), identity.sides(), List.of()).ifPresent(series::add);
                }
            } else if (statement instanceof Statement.Var block) {
                block.items()
                        .forEach(item -> declare(placeOf(item.left(), block.place()), item, List.of())
                                .ifPresent(stochastic::add));
            } else if (statement instanceof Statement.State state) {
                declareUnobserved(state.name());
            } else if (statement instanceof Statement.Shocks shocks) {
                shocks.names().forEach(this::declareUnobserved);
                shocks.names().forEach(shock -> stochastic.add(shock.name()));
            } else if (statement instanceof Statement.Signal signal) {
                declare(signal);
            }
        }
        definitions.forEach(this::declareInverse);
        definitions.removeIf(identity -> !variables.containsKey(identity.sides())
                || data.filter(known -> known.has(identity.sides().left().toString()))
                        .isPresent());
    }

    /** The variables that stand alone on the left of an equation, or as an item of a VAR. */
    private Set<String> explained() {
        return Stream.concat(
                        text.statements(Statement.Stochastic.class).stream().map(Statement.Stochastic::sides),
                        text.statements(Statement.Var.class).stream().flatMap(block -> block.items().stream()))
                .flatMap(sides -> sides
                        .variable()
                        .map(name -> Set.of(name.name()))
                        .orElseGet(() -> References.unlagged(sides.left()))
                        .stream())
                .collect(Collectors.toSet());
    }

    /** Beside an equation for {@code infl}, the identity {@code infl = 400*dlog(p)} gives its history, and determines {@code p}. */
    private void declareInverse(Statement.Exact identity) {
        Expr.Name defined = (Expr.Name) identity.sides().left();
        Set<String> free = References.unlagged(identity.sides().right());
        free.removeIf(name -> isEndogenous(name) || isParameter(name) || name.equals("time"));
        series.add(defined.name());
        if (identity.sides().variable().isEmpty() && free.size() == 1 && stochastic.contains(defined.name())) {
            Expr.Name variable = new Expr.Name(free.iterator().next(), 0, identity.place());
            determined.put(variable.name(), variable.place());
            variables.put(identity.sides(), variable);
        } else {
            declare(identity.place(), identity.sides(), List.of()).ifPresent(series::add);
        }
    }

    /** Those identities that define a series which the data lack, and determine another. */
    List<Statement.Exact> definitions() {
        return definitions.stream()
                .filter(identity -> !variableOf(identity.sides())
                        .orElseThrow()
                        .name()
                        .equals(identity.sides().left().toString()))
                .toList();
    }

    private void declareUnobserved(Expr.Name name) {
        if (determined.putIfAbsent(name.name(), name.place()) != null || isParameter(name.name())) {
            faults.error(name.place(), Wording.quote(name) + " is declared twice");
        }
        series.add(name.name());
    }

    private void declare(Statement.Signal signal) {
        Expr.Name name = signal.name();
        if (signal.isPlain() && !hasHistory(name.name())) {
            faults.error(name.place(), historical().noSuchSeries(name.name(), List.of()));
        } else if (!signal.isPlain() && series.contains(name.name()) && !isEndogenous(name.name())) {
            faults.error(
                    name.place(),
                    "there is already a series " + Wording.quote(name) + "; give this signal another name");
        }
        declareUnobserved(name);
    }

    boolean looksAhead() {
        return looksAhead;
    }

    boolean isParameter(String name) {
        return parameters.containsKey(name);
    }

    /** The variable that an equation or identity determines, unless that could not be told. */
    Optional<Expr.Name> variableOf(Statement.Sides sides) {
        return Optional.ofNullable(variables.get(sides));
    }

    boolean isEndogenous(String name) {
        return determined.containsKey(name);
    }

    /** Whether a solution gives it: it is endogenous, or the series behind a signal such as {@code du: diff(ur)}. */
    boolean isSolved(String name) {
        return isEndogenous(name)
                || text.statements(Statement.Signal.class).stream()
                        .anyMatch(signal -> References.unlagged(signal.left()).equals(Set.of(name)));
    }

    /** Whether an equation determines it, or it is a shock. */
    boolean hasError(String name) {
        return stochastic.contains(name);
    }

    /** Each parameter that a scenario sets is a series, constant at its value, so that it can differ from period to period. */
    List<Identity> variableParameters() {
        Set<String> set = text.variableParameters();
        return text.statements(Statement.Parameter.class).stream()
                .filter(parameter -> set.contains(parameter.name().name()))
                .map(parameter -> new Identity(
                        parameter.name().name(),
                        parameter.name(),
                        Exprs.number(parameter.value()),
                        parameter.name().place()))
                .toList();
    }

    /** Whether the data have it, or the model says how to compute its history. */
    boolean hasHistory(String name) {
        return data.isEmpty() || series.contains(name);
    }

    /** The names that have a history. */
    Vocabulary historical() {
        return new Vocabulary(frequency(), series, parameters, data.isEmpty());
    }

    Vocabulary vocabulary() {
        Set<String> all = new HashSet<>(series);
        all.addAll(determined.keySet());
        if (looksAhead) {
            determined.keySet().forEach(name -> all.add(Expectations.steadyName(name)));
        }
        return new Vocabulary(
                frequency(), Set.copyOf(all), Map.copyOf(parameters), data.isEmpty(), text.variableParameters());
    }

    /** The data set the frequency; without them, the first span written does. */
    Frequency frequency() {
        return data.map(Dataset::frequency).or(text::frequency).orElse(Frequency.QUARTERLY);
    }

    private void declare(Statement.Parameter parameter) {
        Expr.Name name = parameter.name();
        if (parameters.putIfAbsent(name.name(), parameter.value()) != null) {
            faults.error(name.place(), "the parameter " + Wording.quote(name) + " is given twice");
        } else if (data.isPresent() && data.get().has(name.name())) {
            faults.add(Diagnostic.warning(
                    name.place(), "the parameter " + Wording.quote(name) + " hides the series of that name"));
        }
    }

    private void declareDerived() {
        Set<String> seen = new HashSet<>();
        for (Statement.Derived derived : text.statements(Statement.Derived.class)) {
            Expr.Name name = derived.name();
            if (!seen.add(name.name()) || parameters.containsKey(name.name())) {
                faults.error(name.place(), Wording.quote(name) + " is defined twice");
            } else if (data.isPresent() && data.get().has(name.name())) {
                faults.error(
                        name.place(),
                        "the data already have a series " + Wording.quote(name) + "; give this one another name");
            }
            series.add(name.name());
        }
    }

    private Optional<String> declare(Place place, Statement.Sides sides, List<Statement.Declared> coefficients) {
        Set<String> local =
                coefficients.stream().map(declared -> declared.name().name()).collect(Collectors.toSet());
        Optional<Expr.Name> found = sides.variable().or(() -> infer(sides.left(), local, place));
        found.ifPresent(variable -> {
            Place earlier = determined.putIfAbsent(variable.name(), variable.place());
            if (earlier != null) {
                faults.error(
                        variable.place(),
                        "%s is determined twice, here and on line %s; remove one, or start one with the name of another variable that it determines"
                                .formatted(Wording.quote(variable), earlier.line()));
            } else if (local.contains(variable.name()) || parameters.containsKey(variable.name())) {
                faults.error(variable.place(), Wording.quote(variable) + " cannot be both a variable and a constant");
            } else {
                variables.put(sides, variable);
            }
        });
        return found.map(Expr.Name::name);
    }

    private Optional<Expr.Name> infer(Expr left, Set<String> coefficients, Place place) {
        Set<String> candidates = References.unlagged(left);
        if (!(left instanceof Expr.Name)) {
            candidates.removeIf(
                    name -> coefficients.contains(name) || parameters.containsKey(name) || name.equals("time"));
        }
        if (candidates.size() == 1) {
            return Optional.of(new Expr.Name(candidates.iterator().next(), 0, place));
        }
        series.addAll(candidates);
        faults.error(
                place,
                candidates.isEmpty()
                        ? "the left side has no unlagged variable; start with the name of the one that this determines, as in `y: …`"
                        : "the left side has %s; say which one this determines, as in `%s: …`"
                                .formatted(
                                        Wording.quotedList(candidates),
                                        candidates.iterator().next()));
        return Optional.empty();
    }

    /** Where its first series is written. */
    private static Place placeOf(Expr item, Place fallback) {
        return item instanceof Expr.Name name && name.place().line() > 0
                ? name.place()
                : item.children().stream()
                        .map(child -> placeOf(child, fallback))
                        .filter(place -> !place.equals(fallback))
                        .findFirst()
                        .orElse(fallback);
    }
}
