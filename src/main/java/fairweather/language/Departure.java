package fairweather.language;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** A scenario's value as a plain amount: a level, or so many points or percent above the baseline. */
@API(status = API.Status.INTERNAL)
public record Departure(Unit unit, double amount) {
    /** What the amount measures. */
    public enum Unit {
        LEVEL,
        POINTS,
        PERCENT
    }

    /** Empty unless the value is a number, or the base with a number added or as a factor. */
    public static Optional<Departure> of(Expr value, Predicate<Expr> isBase) {
        if (isBase.test(value)) {
            return Optional.of(new Departure(Unit.POINTS, 0));
        }
        if (!(value instanceof Expr.Chain chain && chain.links().size() == 1)) {
            return Exprs.valueOf(value).map(level -> new Departure(Unit.LEVEL, level));
        }
        Expr.Link link = chain.links().get(0);
        boolean leads = isBase.test(chain.first());
        Optional<Double> number = leads
                ? Exprs.valueOf(link.operand())
                : Exprs.valueOf(chain.first()).filter(unused -> isBase.test(link.operand()));
        return switch (link.operator()) {
            case MULTIPLY ->
                number.map(factor -> new Departure(
                        Unit.PERCENT,
                        BigDecimal.valueOf(factor)
                                .subtract(BigDecimal.ONE)
                                .movePointRight(2)
                                .doubleValue()));
            case ADD -> number.map(points -> new Departure(Unit.POINTS, points));
            case SUBTRACT -> number.filter(unused -> leads).map(points -> new Departure(Unit.POINTS, -points));
            default -> Optional.empty();
        };
    }

    /** As a scenario writes it. */
    public Expr from(Expr base) {
        return switch (unit) {
            case LEVEL -> Exprs.literal(amount);
            case POINTS ->
                Exprs.binary(base, amount < 0 ? Operator.SUBTRACT : Operator.ADD, Exprs.number(Math.abs(amount)));
            case PERCENT ->
                Exprs.binary(
                        Exprs.literal(BigDecimal.valueOf(amount)
                                .movePointLeft(2)
                                .add(BigDecimal.ONE)
                                .doubleValue()),
                        Operator.MULTIPLY,
                        base);
        };
    }
}
