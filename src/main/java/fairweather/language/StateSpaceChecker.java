package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks a model's states and signals, and restates them as relations. */
final class StateSpaceChecker {
    private final ModelText text;
    private final Faults faults;
    private final Declarations declarations;
    private final List<Statement.Bounded> coefficients = new ArrayList<>();
    private final Map<String, Expr.Coefficient> byName = new HashMap<>();
    private final List<Expr.Name> shocks;
    private final Set<String> unobserved = new HashSet<>();
    private final Set<String> measured = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Resolver resolver;

    final List<Relation> relations = new ArrayList<>();

    /** How each signal's history comes from the data. */
    final List<Identity> derived = new ArrayList<>();

    StateSpaceChecker(ModelText text, Declarations declarations, Resolver resolver, Faults faults) {
        this.text = text;
        this.faults = faults;
        this.declarations = declarations;
        this.resolver = resolver;
        this.shocks = text.statements(Statement.Shocks.class).stream()
                .flatMap(list -> list.names().stream())
                .toList();
        shocks.forEach(shock -> unobserved.add(shock.name()));
        text.statements(Statement.State.class)
                .forEach(state -> unobserved.add(state.name().name()));
        text.statements(Statement.Signal.class).forEach(signal -> measured.addAll(References.names(signal.left())));
        text.statements(Statement.Coefficients.class)
                .forEach(list -> list.coefficients().forEach(this::declare));
    }

    private void declare(Statement.Bounded coefficient) {
        Expr.Name name = coefficient.name();
        if (byName.containsKey(name.name())
                || declarations.isEndogenous(name.name())
                || declarations.isParameter(name.name())) {
            faults.error(name.place(), Wording.quote(name) + " is declared twice");
        } else {
            byName.put(name.name(), new Expr.Coefficient("", name.name(), coefficients.size()));
            coefficients.add(coefficient);
        }
    }

    /** Empty for a structural model. */
    Optional<StateSpace> check(Optional<Sample> sample) {
        if (!text.isStateSpace()) {
            text.statements(Statement.Coefficients.class)
                    .forEach(list -> faults.error(
                            list.place(),
                            "`coefficients` stands alone only in a state-space model; indent it under its equation"));
            shocks.stream()
                    .limit(1)
                    .forEach(shock -> faults.error(
                            shock.place(),
                            "`shocks` belong to a state-space model, which needs a `state` and a `signal`"));
            return Optional.empty();
        }
        text.statements(Statement.Stochastic.class)
                .forEach(equation -> faults.error(
                        equation.place(), "a state-space model has no `equation`; write this as a `signal`"));
        text.statements(Statement.Var.class)
                .forEach(block ->
                        faults.error(block.place(), "a state-space model has no `var`; write its lags as states"));
        int errors = faults.errorCount();
        shocks.forEach(shock -> relations.add(new Equation(
                shock.name(),
                shock,
                Exprs.ZERO,
                List.of(),
                0,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                shock.place())));
        List<StateSpace.Row> states =
                text.statements(Statement.State.class).stream().map(this::state).toList();
        List<StateSpace.Row> signals = text.statements(Statement.Signal.class).stream()
                .map(this::signal)
                .toList();
        if (text.syntaxErrors().isEmpty() && faults.errorCount() == errors) {
            checkWhole(states, signals);
        }
        return Optional.of(new StateSpace(
                List.copyOf(coefficients), shocks.stream().map(Expr.Name::name).toList(), states, signals, sample));
    }

    private void checkWhole(List<StateSpace.Row> states, List<StateSpace.Row> signals) {
        if (signals.isEmpty()) {
            faults.error(
                    states.get(0).place(),
                    "the states need a `signal` that measures them, as in `signal y = x + sigma*e`");
        }
        if (coefficients.size() > StateSpace.LARGEST) {
            faults.error(
                    coefficients.get(StateSpace.LARGEST).name().place(),
                    "a state-space model may have at most " + StateSpace.LARGEST + " coefficients");
        }
        Stream.concat(coefficients.stream().map(Statement.Bounded::name), shocks.stream())
                .filter(name -> !used.contains(name.name()))
                .forEach(name -> faults.error(
                        name.place(), Wording.quote(name) + " is in no state or signal; use it or remove it"));
    }

    private StateSpace.Row state(Statement.State state) {
        StateSpace.Row row = row(state.name(), state.name(), state.value());
        row.form().weights().keySet().stream()
                .filter(term -> term.lag() == 0
                        && shocks.stream().noneMatch(shock -> shock.name().equals(term.name())))
                .forEach(term -> faults.error(
                        row.place(),
                        "a state depends on earlier states, so write %s(-1), or the right side of %s in its place"
                                .formatted(term.name(), Wording.quote(term.name()))));
        return row;
    }

    private StateSpace.Row signal(Statement.Signal signal) {
        Expr.Name name = signal.name();
        Expr left = resolver.resolve(signal.left(), name.place());
        Set<String> series = References.names(left);
        if (series.isEmpty() || !Collections.disjoint(series, unobserved)) {
            faults.error(
                    name.place(), "a signal's left side is an expression of the data alone, with no state or shock");
        } else if (!signal.isPlain()) {
            derived.add(new Identity(name.name(), name, left, name.place()));
            recoverLevel(name, left);
        }
        return row(name, left, signal.right());
    }

    /** With {@code signal du: diff(ur)}, events may ask about {@code ur} as well. */
    private void recoverLevel(Expr.Name signal, Expr left) {
        Set<String> current = References.unlagged(left);
        String series = current.stream().findFirst().orElse("");
        if (current.size() == 1
                && !declarations.isEndogenous(series)
                && relations.stream().noneMatch(relation -> relation.variable().equals(series))) {
            relations.add(new Identity(series, left, signal, signal.place()));
        }
    }

    private StateSpace.Row row(Expr.Name name, Expr left, Expr written) {
        Expr right = resolver.withCoefficients(byName).resolve(written, name.place());
        relations.add(new Identity(name.name(), name, right, name.place()));
        References.forEachPart(right, part -> {
            if (part instanceof Expr.Coefficient coefficient) {
                used.add(coefficient.name());
            } else if (part instanceof Expr.Name other) {
                used.add(other.name());
                if (!unobserved.contains(other.name())
                        && (measured.contains(other.name()) || declarations.isEndogenous(other.name()))) {
                    faults.error(
                            other.place(),
                            Wording.quote(other.name())
                                    + " is measured or determined by the model, so it cannot be on a right side; carry what it does in a state");
                }
            }
        });
        try {
            return new StateSpace.Row(name.name(), left, LinearForm.of(right, unobserved, name.place()), name.place());
        } catch (BadInputException nonlinear) {
            nonlinear.diagnostics().forEach(faults::add);
            return new StateSpace.Row(name.name(), left, new LinearForm(Exprs.ZERO, Map.of()), name.place());
        }
    }
}
