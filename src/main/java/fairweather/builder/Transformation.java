package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.series.Frequency;
import org.apiguardian.api.API;

/** How a series enters a VAR. */
@API(status = INTERNAL)
public enum Transformation {
    GROWTH("Its growth"),
    CHANGE("Its change"),
    LOG("Its log"),
    LEVEL("Its level");

    private final String label;

    Transformation(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    boolean takesLogs() {
        return this == GROWTH || this == LOG;
    }

    /** Growth is in percent at an annual rate. */
    Expr of(String name, Frequency frequency) {
        Expr series = Exprs.name(name);
        return switch (this) {
            case GROWTH ->
                Exprs.times(Exprs.number(100 * frequency.periodsPerYear()), Exprs.call(Builtin.DLOG, series));
            case CHANGE -> Exprs.call(Builtin.DIFF, series);
            case LOG -> Exprs.times(Exprs.number(100), Exprs.call(Builtin.LOG, series));
            case LEVEL -> series;
        };
    }
}
