package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * When the two sides of a comparison count as equal. In doubles 6.1 − 5.8 falls just short of 0.3, and an economist
 * means it to reach that. The margin is a tiny share of the numbers whose rounding the sides inherit, so it does not
 * depend on their units.
 */
@API(status = INTERNAL)
public final class Ties {
    /** Far above the rounding of a double, and far below the last digit of any published figure. */
    private static final Expr SHARE = Exprs.number(1e-11);

    private Ties() {}

    /** How far apart the sides may be and still tie; empty if the chain is no comparison, or needs no margin. */
    public static Optional<Expr> margin(Expr.Chain chain) {
        if (!isComparison(chain)) {
            return Optional.empty();
        }
        Expr left = chain.first();
        Expr right = chain.links().get(0).operand();
        Expr level = Exprs.valueOf(left).isPresent() ? left : right;
        // A side that compares in turn would be copied into the margin at each depth, which takes exponential time.
        List<Optional<Expr>> sizes = new ArrayList<>();
        Stream.of(left, right).filter(side -> !compares(side)).forEach(side -> sizes.add(cancelled(side)));
        sizes.add(Optional.of(level)
                .filter(side -> !compares(side) && !side.equals(Exprs.ZERO))
                .map(Ties::abs));
        return sum(sizes).map(size -> Exprs.times(SHARE, finite(size)));
    }

    /** An infinite margin would leave a comparison with an infinite side undefined. */
    private static Expr finite(Expr size) {
        boolean constant = !References.contains(size, part -> part instanceof Expr.Call || part instanceof Expr.Name);
        return constant ? size : Exprs.call(Builtin.MIN, size, Exprs.number(Double.MAX_VALUE));
    }

    private static boolean isComparison(Expr part) {
        return part instanceof Expr.Chain chain && chain.binding() == Operator.Binding.COMPARISON;
    }

    private static boolean compares(Expr side) {
        return References.contains(side, Ties::isComparison);
    }

    /** The size of the terms that were added or subtracted to give the value; empty if there are none. */
    private static Optional<Expr> cancelled(Expr value) {
        if (value instanceof Expr.Negation negation) {
            return cancelled(negation.operand());
        }
        if (value instanceof Expr.Chain chain) {
            return switch (chain.binding()) {
                case SUM ->
                    sum(chain.children().stream()
                            .map(term -> Optional.of(size(term)))
                            .toList());
                case PRODUCT -> ofProduct(chain.terms());
                default -> Optional.empty();
            };
        }
        return value instanceof Expr.Call call ? ofCall(call) : Optional.empty();
    }

    private static Expr size(Expr value) {
        return cancelled(value).orElseGet(() -> abs(value));
    }

    /** The first factor that cancels, scaled by the others. */
    private static Optional<Expr> ofProduct(List<Expr.Link> factors) {
        for (int i = 0; i < factors.size(); i++) {
            Optional<Expr> size = factors.get(i).operator() == Operator.MULTIPLY
                    ? cancelled(factors.get(i).operand())
                    : Optional.empty();
            if (size.isPresent()) {
                List<Expr.Link> scaled = new ArrayList<>(factors);
                scaled.set(i, new Expr.Link(Operator.MULTIPLY, size.get()));
                return Optional.of(abs(Exprs.product(scaled)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Expr> ofCall(Expr.Call call) {
        return switch (call.function()) {
            case GROWTH, YOY -> Optional.of(Exprs.number(100));
            case DLOG, LOG -> Optional.of(Exprs.ONE);
            case DIFF, MOVAVG, MOVSUM -> Optional.of(size(call.argument()));
            case ABS, MIN, MAX ->
                sum(call.arguments().stream().map(Ties::cancelled).toList());
            case TOTAL, AVERAGE -> Optional.of(applied(call, size(call.argument())));
            case LAG, FIRST, LAST, AT, HIGHEST, LOWEST ->
                cancelled(call.argument()).map(size -> applied(call, size));
            default -> Optional.empty();
        };
    }

    /** The call, on the size in place of its first argument. */
    private static Expr applied(Expr.Call call, Expr size) {
        List<Expr> arguments = new ArrayList<>(call.arguments());
        arguments.set(0, size);
        return size instanceof Expr.Constant ? size : new Expr.Call(call.function(), arguments, call.place());
    }

    private static Expr abs(Expr value) {
        return Exprs.valueOf(value)
                .map(number -> Exprs.number(Math.abs(number)))
                .orElseGet(() -> Exprs.call(Builtin.ABS, value));
    }

    private static Optional<Expr> sum(List<Optional<Expr>> sizes) {
        return sizes.stream().flatMap(Optional::stream).reduce(Exprs::plus);
    }
}
