package fairweather.language;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Gives each name in an expression its meaning, and checks each function's arguments. */
final class Resolver {
    private enum Scope {
        /** The sides of an equation or identity, which alone may have leads. */
        SIDES,
        RELATION,
        SERIES,
        EVENT
    }

    private final Vocabulary vocabulary;
    private final Faults faults;
    private final Map<String, Expr.Coefficient> coefficients;
    private final Scope scope;

    /** What the word {@code baseline} stands for, in a scenario's values. */
    private final Optional<Expr.Name> baseline;

    private Resolver(
            Vocabulary vocabulary,
            Faults faults,
            Map<String, Expr.Coefficient> coefficients,
            Scope scope,
            Optional<Expr.Name> baseline) {
        this.baseline = baseline;
        this.vocabulary = vocabulary;
        this.faults = faults;
        this.coefficients = coefficients;
        this.scope = scope;
    }

    Resolver(Vocabulary vocabulary, Faults faults) {
        this(vocabulary, faults, Map.of(), Scope.RELATION, Optional.empty());
    }

    Resolver withCoefficients(Map<String, Expr.Coefficient> local) {
        return new Resolver(vocabulary, faults, local, Scope.RELATION, Optional.empty());
    }

    Resolver withLeads() {
        return new Resolver(vocabulary, faults, coefficients, Scope.SIDES, Optional.empty());
    }

    Resolver forEvents() {
        return new Resolver(vocabulary, faults, Map.of(), Scope.EVENT, Optional.empty());
    }

    /** These may read the data of a fixed period. */
    Resolver forSeries() {
        return new Resolver(vocabulary, faults, Map.of(), Scope.SERIES, Optional.empty());
    }

    Resolver withBaseline(Expr.Name value) {
        return new Resolver(vocabulary, faults, Map.of(), Scope.RELATION, Optional.of(value));
    }

    /** The place is the statement's, for faults of the expression as a whole. */
    Expr resolve(Expr expression, Place place) {
        Expr resolved = resolve(expression);
        int lag = References.longestLag(resolved, vocabulary.frequency());
        if (lag > Limits.LAG) {
            faults.error(place, "the lags here add up to " + lag + " periods, and the limit is " + Limits.LAG);
        }
        return resolved;
    }

    /** The span, or a stand-in if its frequency is not the data's. */
    Span span(Expr.Dates dates) {
        Frequency frequency = vocabulary.frequency();
        if (dates.span().frequency() == frequency) {
            return dates.span();
        }
        Period example = Period.of(frequency, dates.span().first().year(), 1);
        faults.error(
                dates.place(),
                "%s is %s, but the data are %s; write periods like %s"
                        .formatted(Wording.quote(dates), dates.span().frequency(), frequency, example));
        return Span.of(example, 1);
    }

    Optional<Sample> sample(List<Expr.Dates> spans) {
        return spans.isEmpty()
                ? Optional.empty()
                : Optional.of(new Sample(spans.stream().map(this::span).toList()));
    }

    /** The value of a number or a parameter. */
    Optional<Double> number(Expr part) {
        return part instanceof Expr.Name name && name.lag() == 0
                ? Optional.ofNullable(vocabulary.parameters().get(name.name()))
                : Exprs.valueOf(part);
    }

    private Expr resolve(Expr expression) {
        if (expression instanceof Expr.Name name) {
            return name(name);
        }
        if (expression instanceof Expr.Call call) {
            return call(call);
        }
        if (expression instanceof Expr.Dates dates) {
            if (dates.span().length() > 1) {
                faults.error(dates.place(), "a span is not a number; for a dummy, write during(" + dates + ")");
            }
            return Exprs.number(span(dates).first().time());
        }
        return expression.mapChildren(this::resolve);
    }

    private Expr name(Expr.Name name) {
        Optional<String> steady = Expectations.steadyOf(name.name());
        if (steady.isPresent() && !vocabulary.series().contains(name.name())) {
            if (coefficients.containsKey(steady.get())
                    || vocabulary.parameters().containsKey(steady.get())) {
                return name(new Expr.Name(steady.get(), 0, name.place()));
            }
            faults.error(
                    name.place(),
                    Wording.quote(steady.get())
                            + " has no steady state, since it is no variable of a model that looks ahead");
            return name;
        }
        if (steady.isPresent() && scope == Scope.EVENT) {
            return new Expr.Call(Builtin.LAST, List.of(name), name.place());
        }
        if (name.lag() < 0 && (scope != Scope.SIDES || name.name().equals("time"))) {
            faults.error(
                    name.place(),
                    "%s is a lead, which only a variable in an equation or identity may have; to use it elsewhere, give it an identity, and for a lag, write %s"
                            .formatted(Wording.quote(name), Wording.quote(name.name() + "(" + name.lag() + ")")));
            return name;
        }
        Expr.Coefficient coefficient = coefficients.get(name.name());
        Double parameter = vocabulary.parameters().get(name.name());
        if (coefficient == null && vocabulary.variable().contains(name.name())) {
            // An event needs one value for the whole window.
            return scope == Scope.EVENT ? new Expr.Call(Builtin.LAST, List.of(name), name.place()) : name;
        }
        if (coefficient != null || parameter != null) {
            if (name.lag() != 0) {
                faults.error(
                        name.place(),
                        Wording.quote(name.name()) + " is a constant, so it has no lag; to multiply, write `*`");
            }
            return coefficient != null ? coefficient : Exprs.number(requireNonNull(parameter));
        }
        if (vocabulary.series().contains(name.name())) {
            return name;
        }
        if (name.name().equals(Scenario.BASELINE) && baseline.isPresent()) {
            return Exprs.lag(baseline.get(), name.lag());
        }
        if (name.name().equals("time")) {
            return Exprs.lag(new Expr.Call(Builtin.TIME, List.of(), name.place()), name.lag());
        }
        if (!vocabulary.open() && !faults.isFull()) {
            faults.error(name.place(), unknown(name.name()));
        }
        return name;
    }

    /** A name such as a4, beside coefficients a0 to a3, is more likely undeclared than misspelt. */
    private String unknown(String name) {
        if (name.equals(Scenario.BASELINE)) {
            return "no series `baseline`; that word stands for the baseline's value only on the right of a clause of another scenario";
        }
        String stem = name.replaceAll("\\d+$", "");
        boolean sibling = !stem.equals(name)
                && coefficients.keySet().stream()
                        .anyMatch(other -> other.replaceAll("\\d+$", "").equals(stem));
        return sibling || name.matches("[a-d]\\d")
                ? "no series " + Wording.quote(name)
                        + "; if it is a coefficient, list it in its equation's `coefficients` clause"
                : vocabulary.noSuchSeries(name, coefficients.keySet());
    }

    private Expr call(Expr.Call call) {
        Builtin function = call.function();
        try {
            if (vocabulary.series().contains(function.toString())
                    || function == Builtin.TIME
                    || (vocabulary.open() && !function.accepts(1))) {
                OptionalInt lag = ExpressionParser.lagOf(call.arguments(), call.place());
                if (lag.isPresent()) {
                    return name(new Expr.Name(function.toString(), lag.getAsInt(), call.place()));
                }
            }
            return new Expr.Call(function, arguments(call), call.place());
        } catch (BadInputException fault) {
            fault.diagnostics().forEach(faults::add);
            return Exprs.ZERO;
        }
    }

    private List<Expr> arguments(Expr.Call call) {
        Builtin function = call.function();
        if (!function.accepts(call.arguments().size())) {
            throw new BadInputException(call.place(), Wording.quote(function) + " is written " + function.usage());
        }
        boolean dated = function == Builtin.AT
                && scope == Scope.SERIES
                && (call.dates().isPresent()
                        || Exprs.valueOf(call.arguments().get(1)).orElse(0.0) >= Limits.HORIZON);
        if (call.isWindowFunction() && scope != Scope.EVENT && !dated) {
            throw new BadInputException(
                    call.place(),
                    Wording.quote(function) + " looks over a whole prediction window, so only an event can use it");
        }
        if (function == Builtin.DURING) {
            return List.of(dates(call, call.argument()));
        }
        if (function == Builtin.SEASON) {
            return List.of(season(call));
        }
        if (function == Builtin.STREAK) {
            return List.of(streakCondition(call));
        }
        List<Expr> arguments = new ArrayList<>(call.arguments());
        boolean counted = arguments.size() == 2 && function.kind() != Builtin.Kind.POINTWISE;
        for (int i = 0; i < arguments.size(); i++) {
            arguments.set(i, counted && i == 1 ? periods(call, arguments.get(1)) : resolve(arguments.get(i)));
        }
        return arguments;
    }

    /** It is also read in the periods before the window, where nothing can depend on the trial. */
    private Expr streakCondition(Expr.Call call) {
        if (References.hasWindowFunction(call.argument())) {
            throw new BadInputException(
                    call.place(),
                    "`streak` looks back before the window, so it cannot hold another window function; use `consecutive`");
        }
        return new Resolver(vocabulary, faults).resolve(call.argument());
    }

    /** The span in the data's frequency, where a year may stand for its quarters or months. */
    Span covered(Expr.Dates dates) {
        return dates.span().in(vocabulary.frequency()).orElseGet(() -> span(dates));
    }

    private Expr season(Expr.Call call) {
        Frequency frequency = vocabulary.frequency();
        // Without data, the frequency may be a guess.
        int seasons = (vocabulary.open() ? Frequency.MONTHLY : frequency).periodsPerYear();
        if (resolve(call.argument()) instanceof Expr.Constant n
                && n.value() == Math.rint(n.value())
                && n.value() >= 1
                && n.value() <= seasons) {
            return n;
        }
        throw new BadInputException(
                call.place(),
                seasons == 1
                        ? "annual data have no seasons"
                        : "in season(n), n is a whole number from 1 to " + seasons);
    }

    private Expr periods(Expr.Call call, Expr argument) {
        boolean at = call.function() == Builtin.AT;
        if (at
                && (argument instanceof Expr.Dates
                        || (argument instanceof Expr.Constant n && n.value() >= Limits.HORIZON))) {
            Expr.Dates date = dates(call, argument);
            if (date.span().length() > 1) {
                throw new BadInputException(date.place(), "`at` takes one period, not a span");
            }
            return date;
        }
        int least = call.function() == Builtin.LAG ? 0 : 1;
        int most = at ? Limits.HORIZON - 1 : Limits.LAG;
        if (argument instanceof Expr.Name name && vocabulary.variable().contains(name.name())) {
            throw new BadInputException(
                    call.place(), Wording.quote(name) + " counts periods here, so a scenario cannot set it");
        }
        if (resolve(argument) instanceof Expr.Constant n
                && n.value() == Math.rint(n.value())
                && n.value() >= least
                && n.value() <= most) {
            return n;
        }
        throw new BadInputException(
                call.place(), "in " + call.function().usage() + ", n is a whole number from " + least + " to " + most);
    }

    private Expr.Dates dates(Expr.Call call, Expr argument) {
        if (argument instanceof Expr.Dates dates) {
            return new Expr.Dates(span(dates), dates.place());
        }
        Period year = Period.tryParse(argument.toString())
                .orElseThrow(() -> new BadInputException(
                        call.place(),
                        Wording.quote(call.function()) + " is written "
                                + call.function().usage()));
        return dates(call, new Expr.Dates(Span.of(year, 1), call.place()));
    }
}
