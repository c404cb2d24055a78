package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.LinearForm;
import fairweather.language.References;
import fairweather.language.StateSpace;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.statespace.Dynamics;
import fairweather.statespace.LinearSystem;
import fairweather.statespace.Measurement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays a model's states and signals out as matrices. The state vector holds each state with as many lags as are read,
 * and any shock that is read with a lag or that a signal shares with another equation.
 */
final class StateSpaceMatrices {
    final List<LinearForm.Term> elements = new ArrayList<>();
    private final StateSpace model;
    private final boolean statesVary;
    private final boolean signalsVary;

    StateSpaceMatrices(StateSpace model) {
        this.model = model;
        model.states().forEach(state -> elements.add(new LinearForm.Term(state.name(), 0)));
        model.states()
                .forEach(state ->
                        state.form().weights().keySet().forEach(term -> hold(term.name(), term.lag() - 1, state)));
        model.signals()
                .forEach(signal -> signal.form().weights().keySet().stream()
                        .filter(term -> !isOwnNoise(term))
                        .forEach(term -> hold(term.name(), term.lag(), signal)));
        if (elements.isEmpty()) {
            // The filter needs something to carry, even if no signal reads it.
            elements.add(new LinearForm.Term("", 0));
        }
        this.statesVary = vary(model.states());
        this.signalsVary = vary(model.signals());
    }

    Stream<StateSpace.Row> rows() {
        return Stream.concat(model.states().stream(), model.signals().stream());
    }

    static Stream<Expr> parts(LinearForm form) {
        return Stream.concat(Stream.of(form.constant()), form.weights().values().stream());
    }

    private static boolean vary(List<StateSpace.Row> rows) {
        return rows.stream().flatMap(row -> parts(row.form())).anyMatch(StateSpaceMatrices::varies);
    }

    private static boolean varies(Expr part) {
        return References.contains(
                part,
                inner -> inner instanceof Expr.Name
                        || (inner instanceof Expr.Call call && call.function().kind() == Builtin.Kind.CALENDAR));
    }

    private boolean isOwnNoise(LinearForm.Term term) {
        return term.lag() == 0
                && model.shocks().contains(term.name())
                && rows().flatMap(row -> row.form().weights().keySet().stream())
                                .filter(other -> other.name().equals(term.name()))
                                .count()
                        == 1;
    }

    private void hold(String name, int deepest, StateSpace.Row reader) {
        IntStream.rangeClosed(0, deepest)
                .mapToObj(lag -> new LinearForm.Term(name, lag))
                .filter(term -> !elements.contains(term))
                .forEach(elements::add);
        if (elements.size() > StateSpace.LARGEST) {
            throw new BadInputException(
                    reader.place(),
                    "the states and their lags come to more than " + StateSpace.LARGEST + " here, which is the limit");
        }
    }

    /** Its period 0 is the first given. */
    LinearSystem at(double[] coefficients, Evaluator data, Period first) {
        Evaluator evaluator = data.withCoefficients(coefficient -> coefficients[coefficient.index()]);
        return system(t -> part -> evaluator.value(part, first.plus(t)));
    }

    /** For one thread and one span, over which each part that varies is evaluated at once. */
    LinearSystem over(double[] coefficients, Evaluator data, Span span) {
        if (!statesVary && !signalsVary) {
            return at(coefficients, data, span.first());
        }
        Evaluator evaluator = data.withCoefficients(coefficient -> coefficients[coefficient.index()]);
        IdentityHashMap<Expr, double[]> paths = new IdentityHashMap<>();
        return system(t -> part -> paths.computeIfAbsent(part, unused -> evaluator.values(part, span))[t]);
    }

    private LinearSystem system(IntFunction<ToDoubleFunction<Expr>> values) {
        return new LinearSystem(
                sameUnless(statesVary, t -> dynamics(values.apply(t))),
                sameUnless(signalsVary, t -> measurement(values.apply(t))));
    }

    private static <T> IntFunction<T> sameUnless(boolean varying, IntFunction<T> inPeriod) {
        if (varying) {
            return inPeriod;
        }
        T same = inPeriod.apply(0);
        return t -> same;
    }

    private Dynamics dynamics(ToDoubleFunction<Expr> value) {
        int size = elements.size();
        Dynamics dynamics = new Dynamics(
                new double[size],
                new double[size][size],
                new double[size][model.shocks().size()]);
        for (int i = 0; i < size; i++) {
            // Any element but a state itself is just a copy of what it names.
            LinearForm form = i < model.states().size()
                    ? model.states().get(i).form()
                    : new LinearForm(Exprs.ZERO, Map.of(elements.get(i), Exprs.ONE));
            dynamics.drift()[i] = value.applyAsDouble(form.constant());
            for (Map.Entry<LinearForm.Term, Expr> entry : form.weights().entrySet()) {
                LinearForm.Term term = entry.getKey();
                if (term.lag() > 0) {
                    dynamics.transition()[i][elements.indexOf(new LinearForm.Term(term.name(), term.lag() - 1))] =
                            value.applyAsDouble(entry.getValue());
                } else if (model.shocks().contains(term.name())) {
                    dynamics.loading()[i][model.shocks().indexOf(term.name())] = value.applyAsDouble(entry.getValue());
                }
            }
        }
        return dynamics;
    }

    private Measurement measurement(ToDoubleFunction<Expr> value) {
        int count = model.signals().size();
        Measurement measurement =
                new Measurement(new double[count], new double[count][elements.size()], new double[count]);
        for (int i = 0; i < count; i++) {
            LinearForm form = model.signals().get(i).form();
            measurement.level()[i] = value.applyAsDouble(form.constant());
            for (Map.Entry<LinearForm.Term, Expr> entry : form.weights().entrySet()) {
                double weight = value.applyAsDouble(entry.getValue());
                int element = elements.indexOf(entry.getKey());
                if (element >= 0) {
                    measurement.design()[i][element] = weight;
                } else {
                    measurement.noiseVariance()[i] += weight * weight;
                }
            }
        }
        return measurement;
    }
}
