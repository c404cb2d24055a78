package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import java.util.ArrayList;
import java.util.List;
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
        List<Diagnostic> faults = new ArrayList<>();
        for (Tokens clause : clauses) {
            try {
                steps.add(step(clause));
            } catch (BadInputException fault) {
                faults.addAll(fault.diagnostics());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return new Statement.Alternative(name.typed(), label, List.copyOf(steps), name.place());
    }

    private static Statement.Step step(Tokens tokens) {
        Scenario.Kind kind = tokens.next().is("set") ? Scenario.Kind.SET : Scenario.Kind.ADJUST;
        Expr.Name variable = tokens.name();
        tokens.expect(kind.connective);
        List<Expr> values = StatementParser.expressions(tokens);
        Optional<Expr.Dates> dates = tokens.accept("in") ? Optional.of(tokens.dates()) : Optional.empty();
        tokens.expectEnd();
        return new Statement.Step(kind, variable, values, dates);
    }
}
