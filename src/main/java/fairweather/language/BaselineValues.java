package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import org.apiguardian.api.API;

/**
 * In a scenario's values, the word {@code baseline} is what the left side is under the baseline, in the same period and the
 * same trial. It is checked into a series whose name no model can write.
 */
@API(status = INTERNAL)
public final class BaselineValues {
    private static final String PREFIX = Scenario.BASELINE + "(";

    private BaselineValues() {}

    static Expr.Name of(Expr subject) {
        return Exprs.name(PREFIX + subject + ")");
    }

    public static boolean isOne(String name) {
        return name.startsWith(PREFIX);
    }

    /** What each that the scenario reads stands for, by its name. */
    public static Map<String, Expr> readBy(Scenario scenario) {
        Map<String, Expr> read = new TreeMap<>();
        BiConsumer<Expr, Expr> note = (subject, value) -> {
            if (References.names(value).contains(of(subject).name())) {
                read.put(of(subject).name(), subject);
            }
        };
        scenario.changes().forEach(change -> note.accept(Exprs.name(change.variable()), change.value()));
        scenario.assumptions().forEach(assumption -> note.accept(assumption.subject(), assumption.value()));
        return read;
    }

    /** The scenario at a multiple of its size: at 0 it is the baseline, and at 1 itself. */
    public static Scenario scaled(Scenario scenario, double size, Model model) {
        BinaryOperator<Expr> between = (base, value) ->
                Exprs.plus(Exprs.times(Exprs.number(1 - size), base), Exprs.times(Exprs.number(size), value));
        return new Scenario(
                scenario.name(),
                scenario.label(),
                scenario.changes().stream()
                        .map(change -> {
                            Expr name = Exprs.name(change.variable());
                            if (change.kind() == Scenario.Kind.STEER) {
                                throw new BadInputException(
                                        change.place(), "a scenario with `minimise` has no size to vary");
                            }
                            Expr base = change.kind() != Scenario.Kind.SET
                                    ? Exprs.ZERO
                                    : model.relation(change.variable()).isPresent() ? of(name) : name;
                            return change.with(between.apply(base, change.value()), change.span());
                        })
                        .toList(),
                scenario.place(),
                scenario.assumptions().stream()
                        .map(own -> new Assumption(
                                own.subject(),
                                between.apply(of(own.subject()), own.value()),
                                own.span(),
                                own.using(),
                                own.place()))
                        .toList(),
                scenario.assumesKnown());
    }
}
