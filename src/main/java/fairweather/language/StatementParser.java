package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads one statement from its clauses. */
final class StatementParser {
    static final Set<String> KEYWORDS = Set.of(
            "title",
            "data",
            "sample",
            "errors",
            "window",
            "instruments",
            "parameter",
            "series",
            "equation",
            "identity",
            "exogenous",
            "show",
            "event",
            "scenario",
            "coefficients",
            "shocks",
            "state",
            "signal",
            "var",
            "volatility",
            "tails",
            "discount",
            "vintages",
            "published",
            "outliers",
            "kind",
            "horizon",
            "include",
            "track",
            "history",
            "method",
            "expectations",
            "steady",
            "observe");

    private StatementParser() {}

    static Statement parse(List<Tokens> clauses) {
        Tokens head = clauses.get(0);
        Token keyword = head.peek();
        if (keyword.kind() != Token.Kind.WORD) {
            throw head.unexpected("a statement such as `equation` or `identity`");
        }
        head.next();
        Place place = keyword.place();
        Statement statement = switch (keyword.text()) {
            case "title" -> new Statement.Title(head.string(), place);
            case "data" -> new Statement.Data(head.commaSeparated(head::string), place);
            case "vintages" -> new Statement.Revised(head.commaSeparated(head::string), place);
            case "published" ->
                new Statement.Published(
                        head.commaSeparated(
                                () -> Map.entry(head.name(), head.wholeNumber("the day of the month", 1, 31))),
                        place);
            case "sample" -> new Statement.DefaultSample(head.sample(), place);
            case "errors" -> errors(head, place);
            case "include" -> new Statement.Include(head.string(), head.optionalString(), place);
            case "track" -> new Statement.Track(head.openDates(), place);
            case "history" -> history(head, place);
            case "window" -> new Statement.Window(head.dates(), place);
            case "instruments" -> new Statement.Instruments(expressions(head), place);
            case "parameter" -> new Statement.Parameter(assigned(head), head.signedNumber(), place);
            case "series" -> new Statement.Derived(assigned(head), ExpressionParser.expression(head), place);
            case "equation" -> EquationParser.parse(head, clauses.subList(1, clauses.size()));
            case "var" -> VarParser.parse(head, clauses.subList(1, clauses.size()), place);
            case "horizon" -> new Statement.Horizon(head.wholeNumber("the horizon", 1, Limits.HORIZON), place);
            case "volatility" -> volatility(head, place);
            case "method" -> new Statement.Estimating(oneOf(head, Estimator.values()), place);
            case "expectations" -> expectations(head, place);
            case "steady" -> new Statement.Steady(assigned(head), ExpressionParser.expression(head), place);
            case "observe" -> new Statement.Observe(head.commaSeparated(head::name), place);
            case "tails" -> tails(head, place);
            case "discount" ->
                new Statement.Discount(
                        numberWithin(head, 0.5, 1, "`discount` takes a number from 0.5 to 1, such as 0.99"), place);
            case "outliers" ->
                new Statement.Outliers(
                        numberWithin(
                                head,
                                1,
                                1000,
                                "`outliers` takes a number of interquartile ranges from 1 to 1,000, such as 10"),
                        place);
            case "kind" ->
                new Statement.Kind(
                        head.name(),
                        oneOf(head, SeriesKind.values()),
                        head.at(Token.Kind.END) ? Role.OTHER : oneOf(head, Role.values()),
                        place);
            case "identity" -> identity(head);
            case "exogenous" -> exogenous(head, place);
            case "show" -> show(head);
            case "event" -> event(head);
            case "scenario" -> ScenarioParser.parse(head, clauses.subList(1, clauses.size()));
            case "coefficients" ->
                new Statement.Coefficients(head.commaSeparated(() -> StateSpaceParser.coefficient(head)), place);
            case "shocks" -> new Statement.Shocks(head.commaSeparated(head::name), place);
            case "state" -> new Statement.State(assigned(head), ExpressionParser.expression(head), place);
            case "signal" -> StateSpaceParser.signal(head);
            default -> throw unknown(keyword);
        };
        head.expectEnd();
        return statement;
    }

    static List<Expr> expressions(Tokens tokens) {
        return tokens.commaSeparated(() -> ExpressionParser.expression(tokens));
    }

    /** Without a right side, it is zero. */
    static Statement.Sides sides(Tokens tokens, boolean hasRight) {
        Optional<Expr.Name> variable = variable(tokens);
        Expr left = ExpressionParser.expression(tokens);
        Expr right = Exprs.ZERO;
        if (hasRight) {
            tokens.expect("=");
            right = ExpressionParser.expression(tokens);
        } else if (tokens.peek().is("=")) {
            throw new BadInputException(
                    tokens.peek().place(), "`regressors` stand for the right side; give one or the other");
        }
        tokens.expectEnd();
        return new Statement.Sides(variable, left, right);
    }

    /** The {@code NAME:} before a left side, if there is one. */
    static Optional<Expr.Name> variable(Tokens tokens) {
        if (!tokens.peek(1).is(":")) {
            return Optional.empty();
        }
        Expr.Name name = tokens.name();
        tokens.next();
        return Optional.of(name);
    }

    private static Statement errors(Tokens tokens, Place place) {
        boolean historical = tokens.accept("historical");
        return new Statement.ErrorSample(tokens.sample(), place, historical);
    }

    private static Statement expectations(Tokens tokens, Place place) {
        Expectations.Mode mode = oneOf(tokens, Expectations.Mode.values());
        return new Statement.Expecting(
                mode,
                mode == Expectations.Mode.PATH && !tokens.at(Token.Kind.END)
                        ? Optional.of(tokens.wholeNumber("the periods past the window", 0, Limits.HORIZON))
                        : Optional.empty(),
                place);
    }

    private static Statement history(Tokens tokens, Place place) {
        Expr.Dates period = tokens.dates();
        if (period.span().length() > 1) {
            throw new BadInputException(
                    period.place(),
                    "`history` takes just its last period, as in `history "
                            + period.span().last() + "`");
        }
        return new Statement.HistoryEnd(period, place);
    }

    private static Statement volatility(Tokens tokens, Place place) {
        double decay = tokens.signedNumber();
        if (decay <= 0 || decay >= 1) {
            throw new BadInputException(
                    tokens.previous().place(),
                    "`volatility` takes the weight of the past, between 0 and 1, such as 0.94");
        }
        return new Statement.Volatility(decay, place);
    }

    private static double numberWithin(Tokens tokens, double least, double most, String rule) {
        double value = tokens.signedNumber();
        if (value < least || value > most) {
            throw new BadInputException(tokens.previous().place(), rule);
        }
        return value;
    }

    private static Statement tails(Tokens tokens, Place place) {
        double degreesOfFreedom = tokens.signedNumber();
        if (degreesOfFreedom <= 2) {
            throw new BadInputException(
                    tokens.previous().place(),
                    "`tails` takes degrees of freedom above 2, such as 5, or the errors would have no variance");
        }
        return new Statement.Tails(degreesOfFreedom, place);
    }

    private static <E extends Enum<E>> E oneOf(Tokens tokens, E[] choices) {
        for (E choice : choices) {
            if (tokens.accept(choice.toString())) {
                return choice;
            }
        }
        throw tokens.unexpected(
                "one of " + Arrays.stream(choices).map(Wording::quote).collect(Collectors.joining(", ")));
    }

    private static Expr.Name assigned(Tokens tokens) {
        Expr.Name name = tokens.name();
        tokens.expect("=");
        return name;
    }

    private static Statement identity(Tokens tokens) {
        Place place = tokens.peek().place();
        return new Statement.Exact(sides(tokens, true), place);
    }

    private static Statement exogenous(Tokens tokens, Place place) {
        List<Expr.Name> names = tokens.commaSeparated(tokens::name);
        tokens.expect(":");
        for (Treatment treatment : Treatment.values()) {
            if (tokens.accept(treatment.toString())) {
                return new Statement.Exogenous(names, treatment, place);
            }
        }
        throw tokens.unexpected("`log`, `level` or `fixed`");
    }

    /** What follows the keyword {@code show}. */
    static Statement.Show show(Tokens tokens) {
        Place start = tokens.peek().place();
        int position = tokens.position();
        Expr value = ExpressionParser.expression(tokens);
        Place place = start.through(tokens.previous().place());
        return new Statement.Show(
                value, tokens.typedSince(position), tokens.optionalString(), tokens.optionalString(), place);
    }

    /** What follows the keyword {@code event}. */
    static Statement.Occurrence event(Tokens tokens) {
        Token name = tokens.peek();
        if (!tokens.atName()
                || !(tokens.peek(1).is("=")
                        || tokens.peek(1).kind() == Token.Kind.STRING
                        || tokens.peek(1).kind() == Token.Kind.FAULT)) {
            throw new BadInputException(
                    name.place(), "an event starts with a one-word name and `=`, as in slump = any(growth(y) < 0)");
        }
        tokens.next();
        Optional<String> label = tokens.optionalString();
        tokens.expect("=");
        Expr condition = ExpressionParser.condition(tokens);
        Optional<Expr.Dates> early = over(tokens);
        Optional<Expr> given =
                tokens.accept("given") ? Optional.of(ExpressionParser.condition(tokens)) : Optional.empty();
        return new Statement.Occurrence(
                name.typed(), label, condition, given, name.place(), early.or(() -> over(tokens)));
    }

    private static Optional<Expr.Dates> over(Tokens tokens) {
        if (tokens.peek().is("in")) {
            throw new BadInputException(
                    tokens.peek().place(), "an event's dates follow `over`, as in any(u > 7) over 2027");
        }
        return tokens.accept("over") ? Optional.of(tokens.dates()) : Optional.empty();
    }

    private static BadInputException unknown(Token word) {
        String cure = Clauses.OF_EQUATION.contains(word.text())
                ? "; indent it under its equation"
                : Clauses.OF_VAR.contains(word.text())
                        ? "; indent it under its `var`"
                        : Clauses.OF_SCENARIO.contains(word.text())
                                ? "; indent it under a `scenario`"
                                : Wording.didYouMean(word.text(), KEYWORDS)
                                        .orElse(
                                                "; start it with `equation` or `identity`, or indent it to continue the line above");
        return new BadInputException(word.place(), "no statement starts with " + Wording.quote(word.typed()) + cure);
    }
}
