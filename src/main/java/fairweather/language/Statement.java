package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** A statement as it is written, before its names mean anything. */
public sealed interface Statement {
    Place place();

    /** Whether changing it could change the estimates. */
    default boolean bearsOnEstimates() {
        return !(this instanceof Occurrence
                || this instanceof Alternative
                || this instanceof Show
                || this instanceof Title
                || this instanceof Window
                || this instanceof Horizon
                || this instanceof Volatility
                || this instanceof Kind
                || this instanceof Tails
                || this instanceof Track);
    }

    /** {@code title "…"}. */
    record Title(String text, Place place) implements Statement {}

    /** {@code data "FILE", …}: the files to read when the user names none. */
    record Data(List<String> files, Place place) implements Statement {}

    /** {@code vintages "FILE", …}: series as they were published on each of many days. */
    @API(status = INTERNAL)
    record Revised(List<String> files, Place place) implements Statement {}

    /** {@code published NAME DAY, …}: the day of the month from which a vintage that is named by its month counts. */
    @API(status = INTERNAL)
    record Published(List<Map.Entry<Expr.Name, Integer>> days, Place place) implements Statement {}

    /** {@code sample SPAN, …}. */
    record DefaultSample(List<Expr.Dates> spans, Place place) implements Statement {}

    /** {@code errors [historical] SPAN, …}. */
    record ErrorSample(List<Expr.Dates> spans, Place place, boolean historical) implements Statement {
        /** Without {@code historical}. */
        public ErrorSample(List<Expr.Dates> spans, Place place) {
            this(spans, place, false);
        }
    }

    /** {@code include "FILE" ["MODEL"]}. */
    @API(status = INTERNAL)
    record Include(String file, Optional<String> model, Place place) implements Statement {}

    /** {@code track SPAN}. */
    @API(status = INTERNAL)
    record Track(Expr.Dates span, Place place) implements Statement {}

    /** {@code history PERIOD}: the last period whose data are outcomes, and not a projection. */
    @API(status = INTERNAL)
    record HistoryEnd(Expr.Dates period, Place place) implements Statement {}

    /** {@code window SPAN}: the default prediction window. */
    record Window(Expr.Dates span, Place place) implements Statement {}

    /** {@code horizon N}: the length of a window that starts after the data. */
    @API(status = INTERNAL)
    record Horizon(int periods, Place place) implements Statement {}

    /** {@code volatility DECAY}. */
    @API(status = INTERNAL)
    record Volatility(double decay, Place place) implements Statement {}

    /** {@code tails DF}: each trial's normal errors share one random scale, which makes them Student's t. */
    @API(status = INTERNAL)
    record Tails(double degreesOfFreedom, Place place) implements Statement {}

    /** {@code method NAME}, standing alone: the estimator of all the equations. */
    @API(status = INTERNAL)
    record Estimating(Estimator estimator, Place place) implements Statement {}

    /** {@code expectations linear} or {@code expectations path [N]}. */
    @API(status = INTERNAL)
    record Expecting(Expectations.Mode mode, Optional<Integer> beyond, Place place) implements Statement {}

    /** {@code steady NAME = EXPR}: a guess at a variable's steady state. */
    @API(status = INTERNAL)
    record Steady(Expr.Name name, Expr value, Place place) implements Statement {}

    /** {@code observe NAME, …}. */
    @API(status = INTERNAL)
    record Observe(List<Expr.Name> names, Place place) implements Statement {}

    /** {@code discount D}: each period of a sample counts D times as much as the next. */
    @API(status = INTERNAL)
    record Discount(double factor, Place place) implements Statement {}

    /** {@code outliers N}: periods with a value over N interquartile ranges from its median are not estimated on. */
    @API(status = INTERNAL)
    record Outliers(double ranges, Place place) implements Statement {}

    /** {@code kind NAME KIND [ROLE]}: what a series is. It changes no result, and tells the builders how to ask about it. */
    @API(status = INTERNAL)
    record Kind(Expr.Name name, SeriesKind kind, Role role, Place place) implements Statement {}

    /** {@code instruments EXPR, …}. */
    record Instruments(List<Expr> instruments, Place place) implements Statement {}

    /** {@code parameter NAME = NUMBER}. */
    record Parameter(Expr.Name name, double value, Place place) implements Statement {}

    /** {@code series NAME = EXPR}: data made from other data. */
    record Derived(Expr.Name name, Expr value, Place place) implements Statement {}

    /** The part that equations and identities share, {@code [NAME:] EXPR = EXPR}. */
    record Sides(Optional<Expr.Name> variable, Expr left, Expr right) {}

    /** A coefficient, with its starting value if it has one. */
    record Declared(Expr.Name name, OptionalDouble start) {}

    /** How an equation is to be estimated. */
    enum Method {
        /** 2SLS if there are instruments. */
        DEFAULT,
        OLS,
        TWO_STAGE
    }

    /**
     * {@code equation}, with its clauses. An empty list is a clause left out.
     *
     * @param regressors if there are any, they stand for the right side, which is then zero
     * @param then what the variable becomes once the equation has given its value
     * @param restrictions linear equations in its coefficients
     * @param independent whether its error is uncorrelated with every other
     */
    record Stochastic(
            Sides sides,
            List<Declared> coefficients,
            List<Expr> regressors,
            int autoregressiveOrder,
            List<Expr.Dates> sample,
            List<Expr> instruments,
            Method method,
            Optional<Expr> then,
            Place place,
            List<Sides> restrictions,
            Optional<Given> given,
            boolean independent)
            implements Statement {
        /** With an error that may be correlated with the others. */
        public Stochastic(
                Sides sides,
                List<Declared> coefficients,
                List<Expr> regressors,
                int autoregressiveOrder,
                List<Expr.Dates> sample,
                List<Expr> instruments,
                Method method,
                Optional<Expr> then,
                Place place,
                List<Sides> restrictions,
                Optional<Given> given) {
            this(
                    sides,
                    coefficients,
                    regressors,
                    autoregressiveOrder,
                    sample,
                    instruments,
                    method,
                    then,
                    place,
                    restrictions,
                    given,
                    false);
        }

        /** Whether anything about it comes from the data. */
        public boolean isEstimated() {
            return given.map(own -> own.covariance().isEmpty()
                            && !(coefficients.isEmpty() && regressors.isEmpty() && autoregressiveOrder == 0))
                    .orElse(true);
        }

        /** With no restrictions. */
        public Stochastic(
                Sides sides,
                List<Declared> coefficients,
                List<Expr> regressors,
                int autoregressiveOrder,
                List<Expr.Dates> sample,
                List<Expr> instruments,
                Method method,
                Optional<Expr> then,
                Place place) {
            this(
                    sides,
                    coefficients,
                    regressors,
                    autoregressiveOrder,
                    sample,
                    instruments,
                    method,
                    then,
                    place,
                    List.of(),
                    Optional.empty());
        }
    }

    /**
     * {@code var}, with its clauses.
     *
     * @param items each is the left side of an equation; their right sides are zero
     * @param regressors terms that every equation has besides the constant and the lags
     * @param monthly what each {@code months(…)} holds, with its series; its three months are among the items
     */
    @API(status = INTERNAL)
    record Var(
            List<Sides> items,
            OptionalInt lags,
            VarBlock.Prior prior,
            OptionalDouble tightness,
            List<Expr> regressors,
            List<Expr.Dates> sample,
            Place place,
            List<Sides> monthly,
            List<Expr.Name> order)
            implements Statement {
        List<Expr.Name> monthlySeries() {
            return monthly.stream().flatMap(sides -> sides.variable().stream()).toList();
        }
    }

    /** {@code identity}. */
    record Exact(Sides sides, Place place) implements Statement {}

    /** {@code exogenous NAME, …: TREATMENT}. */
    record Exogenous(List<Expr.Name> names, Treatment treatment, Place place) implements Statement {}

    /** {@code show EXPR ["label" ["units"]]}, with the expression also as typed. */
    record Show(Expr value, String typed, Optional<String> label, Optional<String> units, Place place)
            implements Statement {}

    /** {@code event NAME ["label"] = CONDITION [given CONDITION] [over SPAN]}. The name keeps its case. */
    record Occurrence(
            String name,
            Optional<String> label,
            Expr condition,
            Optional<Expr> given,
            Place place,
            Optional<Expr.Dates> over)
            implements Statement {
        /** Over the prediction window. */
        public Occurrence(String name, Optional<String> label, Expr condition, Optional<Expr> given, Place place) {
            this(name, label, condition, given, place, Optional.empty());
        }
    }

    /** A clause of a scenario, with one value for all its periods or one for each. */
    record Step(Scenario.Kind kind, Expr.Name variable, List<Expr> values, Optional<Expr.Dates> dates) {}

    /** An {@code assume} clause, with one value for all its periods or one for each. */
    @API(status = INTERNAL)
    record Assumed(Expr subject, List<Expr> values, Optional<Expr.Dates> dates, List<Expr.Name> using, Place place) {}

    /**
     * {@code scenario NAME ["label"]}, with its clauses. The name keeps its case.
     *
     * @param known whether it says {@code assume known}
     */
    record Alternative(
            String name,
            Optional<String> label,
            List<Step> steps,
            Place place,
            List<Assumed> assumed,
            boolean known,
            Optional<Expr.Dates> announced)
            implements Statement {
        /** With every change a surprise. */
        public Alternative(
                String name,
                Optional<String> label,
                List<Step> steps,
                Place place,
                List<Assumed> assumed,
                boolean known) {
            this(name, label, steps, place, assumed, known, Optional.empty());
        }

        /** With nothing assumed. */
        public Alternative(String name, Optional<String> label, List<Step> steps, Place place) {
            this(name, label, steps, place, List.of(), false);
        }
    }

    /** A coefficient of a state-space model. A bound that is not given is infinite. */
    record Bounded(Expr.Name name, OptionalDouble start, double low, double high) {}

    /** {@code coefficients}, standing alone. */
    record Coefficients(List<Bounded> coefficients, Place place) implements Statement {}

    /** {@code shocks NAME, …}. */
    record Shocks(List<Expr.Name> names, Place place) implements Statement {}

    /** {@code state NAME = EXPR}. */
    record State(Expr.Name name, Expr value, Place place) implements Statement {}

    /** {@code signal [NAME:] EXPR = EXPR}. */
    record Signal(Expr.Name name, Expr left, Expr right, Place place) implements Statement {
        /** Whether it is just a series of the data, under that series' name. */
        boolean isPlain() {
            return left instanceof Expr.Name own && own.lag() == 0 && own.name().equals(name.name());
        }
    }
}
