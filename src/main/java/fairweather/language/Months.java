package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Dataset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Months inside a quarterly model. A monthly series {@code x} is three quarterly ones, {@code x_m1} to {@code x_m3}, and an
 * expression that is evaluated monthly is written out in those.
 */
final class Months {
    private static final int MOST_TERMS = 2000;

    private final Place place;
    private int terms;

    private Months(Place place) {
        this.place = place;
    }

    /** What {@code quarter(EXPR)} stands for. */
    static Expr mean(Expr monthly, Place place) {
        return Exprs.over(new Months(place).sum(monthly, 3, 3), Exprs.number(3));
    }

    /** The three items that {@code months(EXPR)} stands for. */
    static List<Statement.Sides> items(Expr.Name series, Expr monthly) {
        Months months = new Months(series.place());
        return IntStream.rangeClosed(1, 3)
                .mapToObj(month ->
                        new Statement.Sides(Optional.of(inMonth(series, month)), months.in(monthly, month), Exprs.ZERO))
                .toList();
    }

    /** So that events and other equations can go on using the series' own name. */
    static Statement.Exact identity(Expr.Name series) {
        return new Statement.Exact(
                new Statement.Sides(Optional.empty(), series, mean(series, series.place())), series.place());
    }

    /** A month before the first lies in an earlier quarter. */
    private static Expr.Name inMonth(Expr.Name series, int month) {
        int index = month - series.lag() - 1;
        return new Expr.Name(
                Dataset.nameOfMonth(series.name(), Math.floorMod(index, 3) + 1),
                -Math.floorDiv(index, 3),
                series.place());
    }

    private Expr in(Expr monthly, int month) {
        if (++terms > MOST_TERMS) {
            throw new BadInputException(
                    place, "this has too many terms once it is written out month by month; make it simpler");
        }
        if (monthly instanceof Expr.Name series) {
            return inMonth(series, month);
        }
        if (!(monthly instanceof Expr.Call call) || call.function().kind() == Builtin.Kind.POINTWISE) {
            return monthly.mapChildren(child -> in(child, month));
        }
        if (call.function().kind() != Builtin.Kind.LAGGING) {
            throw new BadInputException(
                    call.place(),
                    Wording.quote(call.function())
                            + " cannot be taken month by month; put it outside `months` or `quarter`");
        }
        int lag = periods(call);
        Expr of = call.argument();
        return switch (call.function()) {
            case LAG -> in(of, month - lag);
            case DIFF -> Exprs.minus(in(of, month), in(of, month - lag));
            case DLOG ->
                Exprs.minus(Exprs.call(Builtin.LOG, in(of, month)), Exprs.call(Builtin.LOG, in(of, month - lag)));
            case GROWTH -> percent(Exprs.power(Exprs.over(in(of, month), in(of, month - 1)), Exprs.number(12)));
            case YOY -> percent(Exprs.over(in(of, month), in(of, month - 12)));
            case MOVAVG -> Exprs.over(sum(of, month, lag), Exprs.number(lag));
            default -> sum(of, month, lag);
        };
    }

    private static int periods(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        boolean whole = arguments.size() < 2
                || (arguments.get(1) instanceof Expr.Constant n
                        && n.value() == Math.rint(n.value())
                        && n.value() >= 1
                        && n.value() <= Limits.LAG);
        if (!whole || !call.function().accepts(arguments.size())) {
            throw new BadInputException(
                    call.place(), "write " + call.function().usage() + ", where any n is a whole number of months");
        }
        return call.periods();
    }

    private Expr sum(Expr monthly, int last, int count) {
        return Exprs.sum(IntStream.rangeClosed(last - count + 1, last)
                .mapToObj(month -> new Expr.Link(Operator.ADD, in(monthly, month)))
                .toList());
    }

    private static Expr percent(Expr ratio) {
        return Exprs.times(Exprs.number(100), Exprs.minus(ratio, Exprs.ONE));
    }
}
