package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Builds expressions in code. */
public final class Exprs {
    public static final Expr ZERO = number(0);
    public static final Expr ONE = number(1);

    private Exprs() {}

    public static Expr number(double value) {
        return new Expr.Constant(value);
    }

    public static Expr.Name name(String name) {
        return new Expr.Name(name, 0, Place.NOWHERE);
    }

    public static Expr call(Builtin function, Expr... arguments) {
        return new Expr.Call(function, List.of(arguments), Place.NOWHERE);
    }

    public static Expr during(Span span) {
        return call(Builtin.DURING, new Expr.Dates(span, Place.NOWHERE));
    }

    public static Expr lag(Expr value, int periods) {
        if (value instanceof Expr.Name name) {
            return new Expr.Name(name.name(), name.lag() + periods, name.place());
        }
        return periods == 0 ? value : call(Builtin.LAG, value, number(periods));
    }

    /** With every series in it so many periods later. */
    @API(status = API.Status.INTERNAL)
    public static Expr lead(Expr value, int periods) {
        return value instanceof Expr.Name name
                ? Expectations.steadyOf(name.name()).isPresent() ? name : lag(name, -periods)
                : value.mapChildren(child -> lead(child, periods));
    }

    public static Expr binary(Expr left, Operator operator, Expr right) {
        return chain(left, List.of(new Expr.Link(operator, right)));
    }

    /** Continues {@code first} if it is already a sum or product of the same kind. */
    public static Expr chain(Expr first, List<Expr.Link> links) {
        if (links.isEmpty()) {
            return first;
        }
        Operator.Binding binding = links.get(0).operator().binding();
        boolean joins = binding == Operator.Binding.SUM || binding == Operator.Binding.PRODUCT;
        if (joins && first instanceof Expr.Chain chain && chain.binding() == binding) {
            List<Expr.Link> all = new ArrayList<>(chain.links());
            all.addAll(links);
            return new Expr.Chain(chain.first(), all);
        }
        return new Expr.Chain(first, links);
    }

    /** Terms that are each added or subtracted; zero if there are none. */
    public static Expr sum(List<Expr.Link> terms) {
        if (terms.isEmpty()) {
            return ZERO;
        }
        Expr first = terms.get(0).operand();
        return chain(
                terms.get(0).operator() == Operator.SUBTRACT ? new Expr.Negation(first) : first,
                terms.subList(1, terms.size()));
    }

    /** Factors that each multiply or divide; factors of one are left out. */
    public static Expr product(List<Expr.Link> factors) {
        List<Expr.Link> kept =
                factors.stream().filter(factor -> !factor.operand().equals(ONE)).toList();
        return !kept.isEmpty() && kept.get(0).operator() == Operator.MULTIPLY
                ? chain(kept.get(0).operand(), kept.subList(1, kept.size()))
                : chain(ONE, kept);
    }

    public static Expr plus(Expr a, Expr b) {
        return binary(a, Operator.ADD, b);
    }

    public static Expr minus(Expr a, Expr b) {
        return binary(a, Operator.SUBTRACT, b);
    }

    public static Expr times(Expr a, Expr b) {
        return product(List.of(new Expr.Link(Operator.MULTIPLY, a), new Expr.Link(Operator.MULTIPLY, b)));
    }

    public static Expr over(Expr a, Expr b) {
        return binary(a, Operator.DIVIDE, b);
    }

    public static Expr power(Expr base, Expr exponent) {
        return exponent.equals(ONE) ? base : binary(base, Operator.POWER, exponent);
    }

    /** With the replacement wherever the series appears without a lag. */
    public static Expr substitute(Expr expression, String series, Expr replacement) {
        if (expression instanceof Expr.Name name) {
            return name.lag() == 0 && name.name().equals(series) ? replacement : name;
        }
        boolean lagged = expression instanceof Expr.Call call && call.function() == Builtin.LAG && call.periods() > 0;
        return lagged ? expression : expression.mapChildren(child -> substitute(child, series, replacement));
    }

    /** With the formula, suitably lagged, wherever the series appears. */
    static Expr expand(Expr expression, String series, Expr formula) {
        return expression instanceof Expr.Name name && name.name().equals(series)
                ? lag(formula, name.lag())
                : expression.mapChildren(child -> expand(child, series, formula));
    }

    /** As the parser reads it: a negative number is the negation of a positive one. */
    public static Expr literal(double value) {
        return value < 0 ? new Expr.Negation(number(-value)) : number(value);
    }

    /** The number that the expression is, with its sign, if it is just one. */
    public static Optional<Double> valueOf(Expr expression) {
        if (expression instanceof Expr.Negation negation) {
            return valueOf(negation.operand()).map(value -> -value);
        }
        return expression instanceof Expr.Constant constant ? Optional.of(constant.value()) : Optional.empty();
    }

    /** With {@code a + -2*x} written as {@code a - 2*x}, wherever a negative number has been put in. */
    public static Expr withPlainSigns(Expr expression) {
        Expr inner = expression.mapChildren(Exprs::withPlainSigns);
        if (!(inner instanceof Expr.Chain sum && sum.binding() == Operator.Binding.SUM)) {
            return inner;
        }
        return new Expr.Chain(
                sum.first(),
                sum.links().stream()
                        .map(term -> {
                            Expr.Chain product = term.operand() instanceof Expr.Chain own
                                            && own.binding() == Operator.Binding.PRODUCT
                                    ? own
                                    : null;
                            return (product == null ? term.operand() : product.first())
                                            instanceof Expr.Negation negation
                                    ? new Expr.Link(
                                            term.operator() == Operator.ADD ? Operator.SUBTRACT : Operator.ADD,
                                            product == null
                                                    ? negation.operand()
                                                    : new Expr.Chain(negation.operand(), product.links()))
                                    : term;
                        })
                        .toList());
    }
}
