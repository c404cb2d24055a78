package fairweather.ui.events;

import fairweather.builder.Role;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Expr;
import fairweather.language.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Events that economists often ask about. Each guesses its series from their usual names. */
enum Template {
    RECESSION("Recession", "Recession"),
    BAD_PERIODS("Two falls in output", "Two falls in output (Fair's B)"),
    INFLATION("Inflation scare", "Inflation scare (Fair's C)"),
    SAHM("Sahm rule", "Sahm rule"),
    STAGFLATION("Stagflation", "Stagflation"),
    FLOOR("Rates at the floor", "Rates at the floor");

    /** For the event. */
    final String label;

    final String title;

    Template(String label, String title) {
        this.label = label;
        this.title = title;
    }

    /** A forecast of the future counts a run that is under way. One of the past counts within its window, as Fair does. */
    List<Clause> clauses(EstimatedModel estimated, boolean looksAhead) {
        Clause falls = growth(find(estimated, Role.OUTPUT), Operator.LESS, 0);
        String prices = find(estimated, Role.PRICES);
        return switch (this) {
            case RECESSION -> List.of(falls.withRun(looksAhead ? Clause.Run.STREAK : Clause.Run.CONSECUTIVE));
            case BAD_PERIODS -> List.of(falls);
            case INFLATION -> List.of(growth(prices, Operator.GREATER, 7));
            case STAGFLATION -> List.of(falls, growth(prices, Operator.GREATER, 5));
            case SAHM ->
                List.of(rate(estimated, Role.UNEMPLOYMENT, Operator.AT_LEAST, 0.5)
                        .withTransform(Transform.RISE));
            case FLOOR -> List.of(rate(estimated, Role.SHORT_RATE, Operator.AT_MOST, 0.25));
        };
    }

    private static Clause growth(String series, Operator comparison, double level) {
        return new Clause(
                Clause.Link.AND,
                Transform.GROWTH,
                series,
                comparison,
                level,
                Clause.When.AT_LEAST,
                2,
                Clause.Run.ANY_ORDER);
    }

    /** Some models keep a rate as a fraction. */
    private static Clause rate(EstimatedModel estimated, Role role, Operator comparison, double percent) {
        String series = find(estimated, role);
        boolean fraction =
                Arrays.stream(estimated.history().data().get(series).values()).noneMatch(value -> value > 1);
        return new Clause(
                Clause.Link.AND,
                Transform.LEVEL,
                series,
                comparison,
                fraction ? percent / 100 : percent,
                Clause.When.ANY,
                2,
                Clause.Run.ANY_ORDER);
    }

    /** A name that merely repeats another series is the last resort. */
    private static String find(EstimatedModel estimated, Role role) {
        List<String> names = role.usualNames();
        Set<String> endogenous = estimated.model().endogenous();
        return names.stream()
                .filter(name -> estimated
                        .model()
                        .relation(name)
                        .filter(own -> !(own.right() instanceof Expr.Name))
                        .isPresent())
                .findFirst()
                .or(() -> names.stream().filter(endogenous::contains).findFirst())
                .orElse(endogenous.iterator().next());
    }
}
