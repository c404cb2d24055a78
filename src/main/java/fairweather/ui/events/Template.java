package fairweather.ui.events;

import fairweather.builder.Growth;
import fairweather.builder.UsualQuestions;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import java.util.List;

/** Events that economists often ask about. Each takes the series that the model names for a role, or else the likeliest. */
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
        UsualQuestions usual = new UsualQuestions(estimated);
        Frequency frequency = estimated.model().frequency();
        Clause falls = growth(usual, usual.likeliestOutput(), Role.OUTPUT, frequency, 0)
                .withComparison(Operator.LESS);
        String prices = find(usual, Role.PRICES);
        return switch (this) {
            case RECESSION -> List.of(falls.withRun(looksAhead ? Clause.Run.STREAK : Clause.Run.CONSECUTIVE));
            case BAD_PERIODS -> List.of(falls);
            case INFLATION -> List.of(growth(usual, prices, Role.PRICES, frequency, 7));
            case STAGFLATION -> List.of(falls, growth(usual, prices, Role.PRICES, frequency, 5));
            case SAHM ->
                List.of(rate(usual, Role.UNEMPLOYMENT, Operator.AT_LEAST, 0.5).withTransform(Transform.RISE));
            case FLOOR -> List.of(rate(usual, Role.SHORT_RATE, Operator.AT_MOST, 0.25));
        };
    }

    /** Growth above so many percent at an annual rate, in the terms in which the series is written. */
    private static Clause growth(UsualQuestions usual, String series, Role role, Frequency frequency, double percent) {
        SeriesKind kind = usual.kindOf(series, role);
        Transform transform = switch (kind.form()) {
            case LEVEL -> Transform.GROWTH;
            case LOGARITHM, GAP -> Transform.CHANGE;
            default -> Transform.LEVEL;
        };
        return new Clause(
                Clause.Link.AND,
                transform,
                series,
                Operator.GREATER,
                new Growth(series, kind, frequency).valueAt(percent),
                Clause.When.AT_LEAST,
                2,
                Clause.Run.ANY_ORDER);
    }

    private static Clause rate(UsualQuestions usual, Role role, Operator comparison, double percent) {
        String series = find(usual, role);
        return new Clause(
                Clause.Link.AND,
                Transform.LEVEL,
                series,
                comparison,
                percent / usual.kindOf(series, role).percentPerUnit(),
                Clause.When.ANY,
                2,
                Clause.Run.ANY_ORDER);
    }

    private static String find(UsualQuestions usual, Role role) {
        return usual.find(role).orElse(usual.candidates().get(0));
    }
}
