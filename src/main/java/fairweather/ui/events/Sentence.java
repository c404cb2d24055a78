package fairweather.ui.events;

import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Turns the builder's clauses into an event's text, and back. */
final class Sentence {
    private Sentence() {}

    /** A second {@code given} is an {@code and}. */
    static String write(List<Clause> clauses, Frequency frequency) {
        StringBuilder text = new StringBuilder();
        boolean given = false;
        for (Clause clause : clauses) {
            Clause.Link link = given && clause.link() == Clause.Link.GIVEN ? Clause.Link.AND : clause.link();
            if (!text.isEmpty()) {
                text.append(' ').append(link.name().toLowerCase(Locale.ROOT)).append(' ');
                given |= link == Clause.Link.GIVEN;
            }
            text.append(clause.condition(frequency));
        }
        return text.toString();
    }

    /** None if the drop-downs cannot say all of it. */
    static List<Clause> read(Event event, Frequency frequency) {
        List<Optional<Clause>> clauses = new ArrayList<>();
        Clause.Link link = Clause.Link.AND;
        for (Expr condition : event.withOver(Optional.empty()).conditions()) {
            for (Expr alternative : operands(condition, Operator.Binding.OR)) {
                for (Expr part : operands(alternative, Operator.Binding.AND)) {
                    clauses.add(Clause.read(link, part, frequency));
                    link = Clause.Link.AND;
                }
                link = Clause.Link.OR;
            }
            link = Clause.Link.GIVEN;
        }
        return clauses.stream().allMatch(Optional::isPresent)
                ? clauses.stream().map(Optional::orElseThrow).toList()
                : List.of();
    }

    private static List<Expr> operands(Expr expression, Operator.Binding binding) {
        return expression instanceof Expr.Chain chain && chain.binding() == binding
                ? chain.children()
                : List.of(expression);
    }
}
