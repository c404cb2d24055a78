package fairweather.ui.events;

import fairweather.estimation.EstimatedModel;
import fairweather.language.Expr;
import fairweather.language.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Events that economists often ask about. Each guesses its series from their usual names. */
enum Template {
    RECESSION("Recession", "Recession (Fair's A)"),
    BAD_PERIODS("Two falls in output", "Two falls in output (Fair's B)"),
    INFLATION("Inflation scare", "Inflation scare (Fair's C)"),
    SAHM("Sahm rule", "Sahm rule"),
    STAGFLATION("Stagflation", "Stagflation"),
    FLOOR("Rates at the floor", "Rates at the floor");

    private static final List<String> OUTPUT =
            List.of("gdpr", "gnpr", "rgdp", "gdpc1", "gnpc96", "y", "gdp", "gnp", "x");
    private static final List<String> PRICES = List.of("gdpd", "gnpd", "pgdp", "p", "cpi", "cpiaucsl", "pcectpi");
    private static final List<String> UNEMPLOYMENT = List.of("ur", "u", "unrate", "unemployment");
    private static final List<String> RATE = List.of("rs", "r", "fedfunds", "tb3ms", "ffr");

    /** For the event. */
    final String label;

    final String title;

    Template(String label, String title) {
        this.label = label;
        this.title = title;
    }

    List<Clause> clauses(EstimatedModel estimated) {
        Clause falls = growth(find(estimated, OUTPUT), Operator.LESS, 0);
        String prices = find(estimated, PRICES);
        return switch (this) {
            case RECESSION -> List.of(falls.withConsecutive(true));
            case BAD_PERIODS -> List.of(falls);
            case INFLATION -> List.of(growth(prices, Operator.GREATER, 7));
            case STAGFLATION -> List.of(falls, growth(prices, Operator.GREATER, 5));
            case SAHM ->
                List.of(rate(estimated, UNEMPLOYMENT, Operator.AT_LEAST, 0.5).withTransform(Transform.RISE));
            case FLOOR -> List.of(rate(estimated, RATE, Operator.AT_MOST, 0.25));
        };
    }

    private static Clause growth(String series, Operator comparison, double level) {
        return new Clause(Clause.Link.AND, Transform.GROWTH, series, comparison, level, Clause.When.AT_LEAST, 2, false);
    }

    /** Some models keep a rate as a fraction. */
    private static Clause rate(EstimatedModel estimated, List<String> names, Operator comparison, double percent) {
        String series = find(estimated, names);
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
                false);
    }

    /** A name that merely repeats another series is the last resort. */
    private static String find(EstimatedModel estimated, List<String> names) {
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
