package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The derivatives of a model's relations by its variables at every lag, as formulas. It holds only the entries that
 * can differ from zero, and an entry may come in several terms, which are to be added.
 */
@API(status = INTERNAL)
public final class Jacobian {

    /** Nested moving averages multiply their lengths. */
    private static final int MOST_PARTS = 200_000;

    /** One term of the derivative of a row by a variable, so many periods back. */
    public record Term(int row, Expr.Name by, Expr slope) {}

    /** Says what a part comes to at some lag, where that is simpler than the part. */
    @FunctionalInterface
    interface Simplifier {
        Optional<Expr> simpler(Expr part, int lag);
    }

    private final Frequency frequency;
    private final Simplifier simplifier;
    private int parts;

    private Jacobian(Frequency frequency, Simplifier simplifier) {
        this.frequency = frequency;
        this.simplifier = simplifier;
    }

    /** The terms of rows that have been {@link #writtenOut}, by the names that pass the test. */
    public static List<Term> of(List<Expr> rows, Predicate<Expr.Name> isVariable, Frequency frequency) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            forEachAddend(rows.get(i), false, (part, negated) -> {
                Set<Expr.Name> names = new LinkedHashSet<>();
                References.forEachPart(part, inner -> {
                    if (inner instanceof Expr.Name name && isVariable.test(name)) {
                        names.add(name);
                    }
                });
                for (Expr.Name name : names) {
                    Expr slope = Derivative.of(part, name, frequency);
                    terms.add(new Term(row, name, negated ? new Expr.Negation(slope) : slope));
                }
            });
        }
        return terms;
    }

    /** A sum is taken a term at a time, or a VAR's equation would be searched whole for each of its lags. */
    private static void forEachAddend(Expr part, boolean negated, BiConsumer<Expr, Boolean> visitor) {
        if (part instanceof Expr.Chain sum && sum.binding() == Operator.Binding.SUM) {
            sum.terms()
                    .forEach(term ->
                            forEachAddend(term.operand(), negated != (term.operator() == Operator.SUBTRACT), visitor));
        } else {
            visitor.accept(part, negated);
        }
    }

    /** What a relation sets equal to its error: its gap, less whatever past errors carry over. */
    public static Expr error(Relation relation) {
        return relation instanceof Equation equation && equation.autoregressiveOrder() > 0
                ? Exprs.minus(relation.gap(), Exprs.sum(equation.carriedErrors()))
                : relation.gap();
    }

    /** The expression with every lag on a name, and no function that looks back. */
    public static Expr writtenOut(Expr expression, Frequency frequency) {
        return writtenOut(expression, frequency, (part, lag) -> Optional.empty());
    }

    static Expr writtenOut(Expr expression, Frequency frequency, Simplifier simplifier) {
        return new Jacobian(frequency, simplifier).lagged(expression, 0);
    }

    private Expr lagged(Expr part, int lag) {
        if (++parts > MOST_PARTS) {
            throw new BadInputException("an equation is too large to linearise once its lags are written out");
        }
        Optional<Expr> simpler = simplifier.simpler(part, lag);
        if (simpler.isPresent()) {
            return simpler.get() instanceof Expr.Constant ? simpler.get() : lagged(simpler.get(), lag);
        }
        if (part instanceof Expr.Name name) {
            return new Expr.Name(name.name(), name.lag() + lag, Place.NOWHERE);
        }
        if (part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.CALENDAR) {
            return Exprs.lag(call, lag);
        }
        if (part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.LAGGING) {
            return lagging(call, lag, call.reach(frequency));
        }
        return part.mapChildren(child -> lagged(child, lag));
    }

    private Expr lagging(Expr.Call call, int lag, int reach) {
        Expr x = call.argument();
        return switch (call.function()) {
            case LAG -> lagged(x, lag + reach);
            case DIFF -> Exprs.minus(lagged(x, lag), lagged(x, lag + reach));
            case DLOG -> Exprs.call(Builtin.LOG, ratio(x, lag, reach));
            case YOY -> percent(ratio(x, lag, reach));
            case GROWTH -> percent(Exprs.power(ratio(x, lag, reach), Exprs.number(frequency.periodsPerYear())));
            case MOVSUM -> movingSum(x, lag, reach);
            default -> Exprs.over(movingSum(x, lag, reach), Exprs.number(reach + 1));
        };
    }

    private Expr movingSum(Expr x, int lag, int reach) {
        return Exprs.sum(IntStream.rangeClosed(lag, lag + reach)
                .mapToObj(back -> new Expr.Link(Operator.ADD, lagged(x, back)))
                .toList());
    }

    private Expr ratio(Expr x, int lag, int reach) {
        return Exprs.over(lagged(x, lag), lagged(x, lag + reach));
    }

    private static Expr percent(Expr ratio) {
        return Exprs.times(Exprs.minus(ratio, Exprs.ONE), Exprs.number(100));
    }
}
