package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The series that a model's data must supply. */
@API(status = INTERNAL)
public final class SeriesNeeded {
    private SeriesNeeded() {}

    public static NavigableSet<String> by(Model model) {
        NavigableSet<String> names = new TreeSet<>();
        model.relations().forEach(relation -> names.addAll(References.names(relation.gap())));
        model.equations()
                .forEach(equation ->
                        equation.instruments().forEach(instrument -> names.addAll(References.names(instrument))));
        model.derivedSeries().forEach(series -> names.addAll(References.names(series.right())));
        Set<String> measured = new HashSet<>();
        // An identity that only undoes a `series` leaves its variable to be read from the data.
        model.derivedSeries()
                .forEach(series -> References.names(series.right()).stream()
                        .filter(name -> model.relation(name)
                                .filter(own -> References.names(own.gap()).contains(series.variable()))
                                .isPresent())
                        .forEach(measured::add));
        model.stateSpace().ifPresent(own -> {
            own.shocks().forEach(names::remove);
            own.signals().forEach(signal -> measured.addAll(References.names(signal.measured())));
        });
        // What grows from its own past needs a value to start from.
        model.identities().stream()
                .filter(identity -> !model.isState(identity.variable())
                        && lagged(identity.gap()).contains(identity.variable()))
                .forEach(identity -> measured.add(identity.variable()));
        Set<String> lagged = new HashSet<>();
        model.relations().forEach(relation -> lagged.addAll(lagged(relation.gap())));
        model.equations().stream()
                .filter(equation -> !equation.isEstimated() && !lagged.contains(equation.variable()))
                .forEach(equation -> names.remove(equation.variable()));
        Stream.concat(
                        model.identities().stream().filter(identity -> !measured.contains(identity.variable())),
                        model.derivedSeries().stream())
                .forEach(identity -> names.remove(identity.variable()));
        // What the data lack of a model that looks ahead starts from the filter, or from the steady state.
        names.removeIf(name -> Expectations.steadyOf(name).isPresent()
                || (model.expectations().isPresent()
                        && model.tracked().isEmpty()
                        && model.relation(name).isPresent()
                        && model.equations().stream().noneMatch(Equation::isEstimated)));
        return names;
    }

    /** Whether it estimates nothing, and says itself where every series starts. */
    public static boolean isSelfContained(Model model) {
        return model.stateSpace().isEmpty()
                && model.equations().stream().noneMatch(Equation::isEstimated)
                && by(model).isEmpty();
    }

    private static Set<String> lagged(Expr expression) {
        Set<String> names = new HashSet<>();
        References.forEachPart(expression, part -> {
            if (part instanceof Expr.Name name && name.lag() > 0) {
                names.add(name.name());
            } else if (part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.LAGGING) {
                names.addAll(References.names(call));
            }
        });
        return names;
    }
}
