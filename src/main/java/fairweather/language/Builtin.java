package fairweather.language;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The functions of the language. */
public enum Builtin {
    LOG("log(x)", Kind.POINTWISE, 1, 1),
    EXP("exp(x)", Kind.POINTWISE, 1, 1),
    SQRT("sqrt(x)", Kind.POINTWISE, 1, 1),
    ABS("abs(x)", Kind.POINTWISE, 1, 1),
    MIN("min(a, b)", Kind.POINTWISE, 2, 2),
    MAX("max(a, b)", Kind.POINTWISE, 2, 2),
    IF("if(condition, a, b)", Kind.POINTWISE, 3, 3),
    TIME("time", Kind.CALENDAR, 0, 0),
    DURING("during(1990Q1..1990Q4)", Kind.CALENDAR, 1, 1),
    LAG("lag(x, n)", Kind.LAGGING, 2, 2),
    DIFF("diff(x) or diff(x, n)", Kind.LAGGING, 1, 2),
    DLOG("dlog(x) or dlog(x, n)", Kind.LAGGING, 1, 2),
    GROWTH("growth(x)", Kind.LAGGING, 1, 1),
    YOY("yoy(x)", Kind.LAGGING, 1, 1),
    MOVAVG("movavg(x, n)", Kind.LAGGING, 2, 2),
    MOVSUM("movsum(x, n)", Kind.LAGGING, 2, 2),
    COUNT("count(condition)", Kind.WINDOW, 1, 1),
    CONSECUTIVE("consecutive(condition)", Kind.WINDOW, 1, 1),
    ANY("any(condition)", Kind.WINDOW, 1, 1),
    ALL("all(condition)", Kind.WINDOW, 1, 1),
    HIGHEST("highest(x)", Kind.WINDOW, 1, 1),
    LOWEST("lowest(x)", Kind.WINDOW, 1, 1),
    AVERAGE("average(x)", Kind.WINDOW, 1, 1),
    TOTAL("total(x)", Kind.WINDOW, 1, 1),
    FIRST("first(x)", Kind.WINDOW, 1, 1),
    LAST("last(x)", Kind.WINDOW, 1, 1),
    AT("at(x, n) or at(x, 1990Q4)", Kind.WINDOW, 2, 2),
    // Last, so that the released constants keep their ordinals.
    SEASON("season(n)", Kind.CALENDAR, 1, 1),
    STREAK("streak(condition)", Kind.WINDOW, 1, 1);

    /** Which periods a function looks at. */
    public enum Kind {
        /** This period's values of its arguments. */
        POINTWISE,
        /** The date alone. */
        CALENDAR,
        /** Earlier values of its first argument. */
        LAGGING,
        /** Its first argument over the whole prediction window, giving one value. */
        WINDOW
    }

    private static final Map<String, Builtin> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toMap(Builtin::toString, function -> function));

    private final String usage;
    private final Kind kind;
    private final int fewestArguments;
    private final int mostArguments;

    Builtin(String usage, Kind kind, int fewestArguments, int mostArguments) {
        this.usage = usage;
        this.kind = kind;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
    }

    static @Nullable Builtin named(String name) {
        return BY_NAME.get(name);
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    public String usage() {
        return usage;
    }

    public Kind kind() {
        return kind;
    }

    boolean accepts(int arguments) {
        return arguments >= fewestArguments && arguments <= mostArguments;
    }

    /** Whether this is a window function that counts the periods in which its argument holds. */
    public boolean countsPeriods() {
        return this == COUNT || this == CONSECUTIVE || this == STREAK || this == ANY || this == ALL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
