package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a {@code scenario} and its clauses. */
final class ScenarioParser {
    private ScenarioParser() {}

    static Statement.Alternative parse(Tokens head, List<Tokens> clauses) {
        Token name = head.peek();
        head.name();
        Optional<String> label = head.optionalString();
        head.expectEnd();
        List<Statement.Step> steps = new ArrayList<>();
        List<Statement.Assumed> assumed = new ArrayList<>();
        boolean known = false;
        Optional<Expr.Dates> announced = Optional.empty();
        List<Diagnostic> faults = new ArrayList<>();
        for (Tokens clause : clauses) {
            try {
                if (clause.accept("minimise") || clause.accept("minimize")) {
                    steps.addAll(controls(clause, steps));
                } else if (clause.accept("announced")) {
                    announced = Optional.of(clause.dates());
                    clause.expectEnd();
                } else if (!clause.accept("assume")) {
                    steps.add(step(clause));
                } else if (clause.peek().is("known") && clause.peek(1).kind() == Token.Kind.END) {
                    known = true;
                } else {
                    assumed.add(assumed(clause));
                }
            } catch (BadInputException fault) {
                faults.addAll(fault.diagnostics());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return new Statement.Alternative(
                name.typed(), label, List.copyOf(steps), name.place(), List.copyOf(assumed), known, announced);
    }

    private static Statement.Step step(Tokens tokens) {
        Scenario.Kind kind = Scenario.Kind.valueOf(tokens.next().text().toUpperCase(Locale.ROOT));
        Expr.Name variable = tokens.name();
        tokens.expect(kind.connective);
        List<Expr> values = StatementParser.expressions(tokens);
        Optional<Expr.Dates> dates = tokens.accept("in") ? Optional.of(tokens.dates()) : Optional.empty();
        tokens.expectEnd();
        return new Statement.Step(kind, variable, values, dates);
    }

    private static List<Statement.Step> controls(Tokens tokens, List<Statement.Step> earlier) {
        if (earlier.stream().anyMatch(step -> step.kind() == Scenario.Kind.STEER)) {
            throw new BadInputException(
                    tokens.previous().place(), "a scenario has one `minimise`; add the two losses together");
        }
        Expr loss = ExpressionParser.expression(tokens);
        Optional<Expr.Dates> dates = tokens.accept("in") ? Optional.of(tokens.dates()) : Optional.empty();
        tokens.expect("using");
        List<Expr.Name> controls = tokens.commaSeparated(tokens::name);
        tokens.expectEnd();
        return controls.stream()
                .distinct()
                .map(name -> new Statement.Step(Scenario.Kind.STEER, name, List.of(loss), dates))
                .toList();
    }

    private static Statement.Assumed assumed(Tokens tokens) {
        Place start = tokens.peek().place();
        Expr subject = ExpressionParser.expression(tokens);
        Place place = start.through(tokens.previous().place());
        if (!tokens.peek().is("=") && EventChecker.isCondition(subject)) {
            throw new BadInputException(
                    place,
                    "`assume` takes only `=` and a value; to ask about a range, add a condition to the event, as in "
                            + Wording.quote("given any(" + subject + ")"));
        }
        tokens.expect("=");
        List<Expr> values = StatementParser.expressions(tokens);
        Optional<Expr.Dates> dates = tokens.accept("in") ? Optional.of(tokens.dates()) : Optional.empty();
        List<Expr.Name> using = tokens.accept("using") ? tokens.commaSeparated(tokens::name) : List.of();
        tokens.expectEnd();
        return new Statement.Assumed(subject, values, dates, using, place);
    }
}
