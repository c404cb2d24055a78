package fairweather.ui.events;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.series.Frequency;
import java.util.stream.IntStream;

/** The ways to look at a series that the drop-downs offer. */
public enum Transform {
    LEVEL("the level of"),
    GROWTH("the growth of"),
    YOY("the yearly growth of"),
    CHANGE("the change in"),
    LOG("the log of"),
    /** As in the Sahm rule: a three-month average, against the lowest of the year before. */
    RISE("the rise from its low of"),
    LOG_CHANGE("the log change in");

    private final String label;

    Transform(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Expr of(String name, Frequency frequency) {
        Expr series = Exprs.name(name);
        return switch (this) {
            case LEVEL -> series;
            case GROWTH -> Exprs.call(Builtin.GROWTH, series);
            case YOY -> Exprs.call(Builtin.YOY, series);
            case CHANGE -> Exprs.call(Builtin.DIFF, series);
            case LOG -> Exprs.call(Builtin.LOG, series);
            case LOG_CHANGE -> Exprs.call(Builtin.DLOG, series);
            case RISE ->
                rise(
                        frequency == Frequency.MONTHLY ? Exprs.call(Builtin.MOVAVG, series, Exprs.number(3)) : series,
                        frequency);
        };
    }

    private static Expr rise(Expr level, Frequency frequency) {
        return Exprs.minus(
                level,
                IntStream.rangeClosed(1, frequency.periodsPerYear())
                        .mapToObj(lag -> Exprs.lag(level, lag))
                        .reduce((lowest, next) -> Exprs.call(Builtin.MIN, lowest, next))
                        .orElseThrow());
    }
}
