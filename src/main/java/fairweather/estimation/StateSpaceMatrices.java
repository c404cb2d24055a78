package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.LinearForm;
import fairweather.language.References;
import fairweather.language.StateSpace;
import fairweather.series.Period;
import fairweather.statespace.Dynamics;
import fairweather.statespace.LinearSystem;
import fairweather.statespace.Measurement;
import java.util.ArrayList;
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
    private final boolean varying;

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
        this.varying = rows().flatMap(row -> parts(row.form())).anyMatch(StateSpaceMatrices::varies);
    }

    Stream<StateSpace.Row> rows() {
        return Stream.concat(model.states().stream(), model.signals().stream());
    }

    static Stream<Expr> parts(LinearForm form) {
        return Stream.concat(Stream.of(form.constant()), form.weights().values().stream());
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
        IntFunction<Dynamics> dynamics = t -> dynamics(part -> evaluator.value(part, first.plus(t)));
        IntFunction<Measurement> measurement = t -> measurement(part -> evaluator.value(part, first.plus(t)));
        if (varying) {
            return new LinearSystem(dynamics, measurement);
        }
        Dynamics sameDynamics = dynamics.apply(0);
        Measurement sameMeasurement = measurement.apply(0);
        return new LinearSystem(t -> sameDynamics, t -> sameMeasurement);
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
