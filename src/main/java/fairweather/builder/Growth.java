package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.series.Frequency;
import fairweather.series.SeriesKind;
import org.apiguardian.api.API;

/** The growth of a series in percent, as an expression, whatever its kind. */
@API(status = INTERNAL)
public record Growth(String name, SeriesKind kind, Frequency frequency) {
    /** As a VAR takes it: in logs, at an annual rate. */
    Expr inLogs() {
        return switch (kind.form()) {
            case LEVEL -> times(100 * frequency.periodsPerYear(), Exprs.call(Builtin.DLOG, Exprs.name(name)));
            case LOGARITHM ->
                times(kind.percentPerUnit() * frequency.periodsPerYear(), Exprs.call(Builtin.DIFF, Exprs.name(name)));
            default -> onThePeriod();
        };
    }

    /** A percent change is near enough to a log's, except that the swings of the seasons would raise its mean. */
    Expr exactlyInLogs() {
        int perYear = switch (kind) {
            case GROWTH, CHAIN -> frequency.periodsPerYear();
            case ANNUALISED -> 1;
            default -> 0;
        };
        Expr share = Exprs.over(Exprs.name(name), Exprs.number(100));
        Expr ratio = kind == SeriesKind.CHAIN ? share : Exprs.plus(Exprs.number(1), share);
        return perYear == 0 ? inLogs() : times(100 * perYear, Exprs.call(Builtin.LOG, ratio));
    }

    /** At an annual rate. A series that tells only of whole years gives that. */
    Expr onThePeriod() {
        return switch (kind.form()) {
            case LEVEL, LOGARITHM -> Exprs.call(Builtin.GROWTH, level());
            case PERIOD_CHANGE -> percent(frequency.periodsPerYear());
            case ANNUAL_RATE, YEAR_CHANGE, GAP -> percent(1);
        };
    }

    Expr onTheYear() {
        Expr year = Exprs.number(frequency.periodsPerYear());
        if (frequency == Frequency.ANNUAL && kind.isChange()) {
            return percent(1);
        }
        return switch (kind.form()) {
            case LEVEL, LOGARITHM -> Exprs.call(Builtin.YOY, level());
            case PERIOD_CHANGE -> Exprs.call(Builtin.MOVSUM, percent(1), year);
            case ANNUAL_RATE -> Exprs.call(Builtin.MOVAVG, percent(1), year);
            case YEAR_CHANGE, GAP -> percent(1);
        };
    }

    /** The value that a growth rate, or the change in a logarithm, has when growth is so many percent at an annual rate. */
    public double valueAt(double percent) {
        boolean perPeriod = kind.form() == SeriesKind.Form.PERIOD_CHANGE || kind.form() == SeriesKind.Form.LOGARITHM;
        return kind.unchanged() + percent / (kind.percentPerUnit() * (perPeriod ? frequency.periodsPerYear() : 1));
    }

    private Expr level() {
        return switch (kind) {
            case LOG -> Exprs.call(Builtin.EXP, Exprs.name(name));
            case LOG100 -> Exprs.call(Builtin.EXP, Exprs.over(Exprs.name(name), Exprs.number(100)));
            default -> Exprs.name(name);
        };
    }

    private Expr percent(int multiple) {
        Expr change = kind.unchanged() == 0
                ? Exprs.name(name)
                : Exprs.minus(Exprs.name(name), Exprs.number(kind.unchanged()));
        return times(multiple * kind.percentPerUnit(), change);
    }

    private static Expr times(int factor, Expr value) {
        return factor == 1 ? value : Exprs.times(Exprs.number(factor), value);
    }
}
