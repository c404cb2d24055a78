package fairweather.ui.events;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Threshold;
import fairweather.series.Frequency;
import java.util.Arrays;
import java.util.Optional;

/**
 * One line of the event builder: "[and] [the growth of] [y] is [below] [0] [in at least] [2] [quarters running]".
 *
 * @param link to the clause before, if there is one
 */
record Clause(
        Link link,
        Transform transform,
        String series,
        Operator comparison,
        double level,
        When when,
        int periods,
        Run run) {
    /** Which periods a count takes in. */
    enum Run {
        STREAK(Builtin.STREAK),
        CONSECUTIVE(Builtin.CONSECUTIVE),
        ANY_ORDER(Builtin.COUNT);

        private final Builtin function;

        Run(Builtin function) {
            this.function = function;
        }

        String label(String unit) {
            return switch (this) {
                case STREAK -> unit + "s running, published ones too";
                case CONSECUTIVE -> unit + "s running, in the window";
                case ANY_ORDER -> unit + "s";
            };
        }

        static Run of(Builtin function) {
            return Arrays.stream(values())
                    .filter(run -> run.function == function)
                    .findFirst()
                    .orElse(ANY_ORDER);
        }
    }

    /** How a clause joins the one before. Whatever follows {@code given} is part of that condition. */
    enum Link {
        AND,
        OR,
        GIVEN
    }

    /** Which periods of the window it is about. */
    enum When {
        AT_LEAST("in at least", Builtin.COUNT),
        AT_MOST("in at most", Builtin.COUNT),
        ANY("in any", Builtin.ANY),
        ALL("in every", Builtin.ALL),
        FIRST("in the first", Builtin.FIRST),
        LAST("in the last", Builtin.LAST),
        AVERAGE("on average", Builtin.AVERAGE);

        final String label;
        private final Builtin function;

        When(String label, Builtin function) {
            this.label = label;
            this.function = function;
        }

        boolean counts() {
            return function == Builtin.COUNT;
        }
    }

    Clause {
        if (periods < 0 || periods > Limits.HORIZON) {
            throw new BadInputException("the number of periods is from 0 to " + Limits.HORIZON);
        }
    }

    Expr condition(Frequency frequency) {
        Expr measure = transform.of(series, frequency);
        if (!when.function.countsPeriods()) {
            return new Threshold(Exprs.call(when.function, measure), comparison, level).condition();
        }
        Expr tally = Exprs.call(
                when.counts() ? run.function : when.function, new Threshold(measure, comparison, level).condition());
        return when.counts()
                ? new Threshold(tally, when == When.AT_LEAST ? Operator.AT_LEAST : Operator.AT_MOST, periods)
                        .condition()
                : tally;
    }

    /** Empty if the drop-downs cannot say it. */
    static Optional<Clause> read(Link link, Expr condition, Frequency frequency) {
        Optional<Threshold> outer = Threshold.of(condition);
        if (!(outer.map(Threshold::subject).orElse(condition) instanceof Expr.Call call && call.isWindowFunction())) {
            return Optional.empty();
        }
        Optional<Threshold> test = call.function().countsPeriods()
                ? Threshold.of(call.argument())
                : outer.map(own -> new Threshold(call.argument(), own.comparison(), own.level()));
        int periods = outer.filter(unused -> call.function().countsPeriods())
                .map(Clause::periods)
                .orElse(2);
        return when(call.function(), outer)
                .filter(unused -> periods >= 0 && periods <= Limits.HORIZON)
                .flatMap(when -> test.flatMap(own -> References.names(own.subject()).stream()
                        .flatMap(name -> Arrays.stream(Transform.values())
                                .filter(transform -> transform
                                        .of(name, frequency)
                                        .toString()
                                        .equals(own.subject().toString()))
                                .map(transform -> new Clause(
                                        link,
                                        transform,
                                        name,
                                        own.comparison(),
                                        own.level(),
                                        when,
                                        periods,
                                        Run.of(call.function()))))
                        .findFirst()));
    }

    /** More than 1 is at least 2, and fewer than 3 is at most 2. */
    private static int periods(Threshold count) {
        return (int)
                switch (count.comparison()) {
                    case GREATER -> Math.floor(count.level()) + 1;
                    case AT_LEAST -> Math.ceil(count.level());
                    case LESS -> Math.ceil(count.level()) - 1;
                    default -> Math.floor(count.level());
                };
    }

    private static Optional<When> when(Builtin function, Optional<Threshold> outer) {
        return switch (function) {
            case COUNT, CONSECUTIVE, STREAK -> outer.map(own -> own.isAbove() ? When.AT_LEAST : When.AT_MOST);
            case HIGHEST, LOWEST ->
                outer.map(own -> own.isAbove() == (function == Builtin.HIGHEST) ? When.ANY : When.ALL);
            default ->
                Arrays.stream(When.values())
                        .filter(when -> when.function == function && outer.isEmpty() == function.countsPeriods())
                        .findFirst();
        };
    }

    Clause withLink(Link other) {
        return new Clause(other, transform, series, comparison, level, when, periods, run);
    }

    Clause withTransform(Transform other) {
        return new Clause(link, other, series, comparison, level, when, periods, run);
    }

    Clause withSeries(String other) {
        return new Clause(link, transform, other, comparison, level, when, periods, run);
    }

    Clause withComparison(Operator other) {
        return new Clause(link, transform, series, other, level, when, periods, run);
    }

    Clause withLevel(double other) {
        return new Clause(link, transform, series, comparison, other, when, periods, run);
    }

    Clause withWhen(When other) {
        return new Clause(link, transform, series, comparison, level, other, periods, run);
    }

    Clause withPeriods(int other) {
        return new Clause(link, transform, series, comparison, level, when, other, run);
    }

    Clause withRun(Run other) {
        return new Clause(link, transform, series, comparison, level, when, periods, other);
    }
}
