package fairweather.report.present;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.BaselineValues;
import fairweather.language.Departure;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Scenario;
import fairweather.language.SeriesWords;
import fairweather.numerics.Decimals;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A forecast's scenario and assumptions, in sentences. */
final class Premises {

    private static final int MOST_CHANGES = 6;

    private Premises() {}

    /** What the chosen scenario adds to the baseline. */
    static List<String> ofScenario(Forecast forecast) {
        List<String> lines = clauses(
                forecast,
                forecast.appliedScenarios().stream()
                        .filter(scenario -> !scenario.isBaseline())
                        .toList());
        Stream<String> announced = forecast.scenario().changes().stream()
                .flatMap(change -> change.announced().stream())
                .distinct()
                .map(period -> "this is announced in " + period);
        return lines.isEmpty()
                ? List.of("it changes nothing in this window")
                : Stream.concat(lines.stream(), announced).toList();
    }

    private static List<String> clauses(Forecast forecast, List<Scenario> scenarios) {
        Map<String, List<Clause>> clauses = new LinkedHashMap<>();
        Span solved = forecast.solvedSpan();
        for (Scenario scenario : scenarios) {
            Stream.concat(
                            scenario.changes().stream()
                                    .map(change -> new Clause(
                                            Exprs.name(change.variable()),
                                            switch (change.kind()) {
                                                case SET -> Verb.SET;
                                                case ADJUST -> Verb.SHOCKED;
                                                case SHOCK -> Verb.MOVED;
                                                case STEER -> Verb.CHOSEN;
                                            },
                                            change.value(),
                                            change.span().orElse(solved))),
                            scenario.assumptions().stream()
                                    .map(one -> new Clause(
                                            one.subject(),
                                            Verb.ASSUMED,
                                            one.value(),
                                            one.span().orElse(solved))))
                    .flatMap(clause -> clause
                            .span
                            .overlap(solved)
                            .map(span -> new Clause(clause.subject, clause.verb, clause.value, span))
                            .stream())
                    .forEach(clause -> clauses.computeIfAbsent(
                                    clause.subject + clause.verb.words, unused -> new ArrayList<>())
                            .add(clause));
        }
        List<String> lines = new ArrayList<>();
        clauses.values().stream().limit(MOST_CHANGES).forEach(same -> lines.add(Clause.words(same, forecast)));
        if (clauses.size() > MOST_CHANGES) {
            lines.add("The model has " + Wording.count(clauses.size() - MOST_CHANGES, "more such change"));
        }
        return lines;
    }

    static List<String> of(SimulationResult result) {
        Forecast forecast = result.forecast();
        List<String> lines = new ArrayList<>(List.of(
                forecast.scenario().isBaseline()
                        ? "This is the baseline"
                        : "The scenario is “" + forecast.scenario().label() + "”"));
        lines.addAll(clauses(forecast, forecast.appliedScenarios()));
        for (Diagnostic note : forecast.notes()) {
            if (note.topic() == Diagnostic.Topic.EXOGENOUS_PATH) {
                forecast.exogenousPath().ifPresent(path -> lines.add(exogenous(path)));
            } else if (note.severity() == Diagnostic.Severity.NOTE && note.topic() != Diagnostic.Topic.BASELINE) {
                lines.add(note.message());
            }
        }
        lines.add("The %s draw the %s"
                .formatted(PathFormat.trials(result), result.drawn().description()));
        return lines;
    }

    private static String exogenous(BasePath path) {
        return switch (path) {
            case ACTUAL -> "The exogenous series follow their values in the data";
            case PREDICTED -> "The exogenous series are predicted from their own past";
            case AUTOMATIC ->
                "The exogenous series follow their values in the data while those last, and are predicted after that";
        };
    }

    /** What a clause does to its subject, with the words for one value and for several. */
    private enum Verb {
        SET("is set", "at", "to follow a given path"),
        SHOCKED("is shocked", "by", "by given amounts"),
        MOVED("is moved by a shock of its own,", "at once by", "by given amounts"),
        CHOSEN("is chosen", "to make the loss least", "to make the loss least"),
        ASSUMED("is assumed", "to be", "to follow a given path");

        private final String words;
        private final String beforeValue;
        private final String several;

        Verb(String words, String beforeValue, String several) {
            this.words = words;
            this.beforeValue = beforeValue;
            this.several = several;
        }
    }

    private record Clause(Expr subject, Verb verb, Expr value, Span span) {
        /** They have one subject and one verb. */
        static String words(List<Clause> same, Forecast forecast) {
            Clause first = same.get(0);
            Span span = same.stream().map(Clause::span).reduce(Span::hull).orElseThrow();
            String subject = forecast.estimated().seriesWords().phrase(first.subject);
            return (subject.matches(".*[:;,].*") ? "“" + Wording.capitalised(subject) + "”" : subject) + " "
                    + first.verb.words + " "
                    + (same.size() > 1 || first.verb == Verb.CHOSEN
                            ? first.verb.several
                            : first.amount(forecast.estimated().seriesWords()))
                    + (span.contains(forecast.window().first())
                                    && span.contains(forecast.window().last())
                            ? " throughout"
                            : " in " + span.label());
        }

        private String amount(SeriesWords words) {
            String lead = verb.beforeValue + " ";
            return Departure.of(
                            value,
                            base -> base instanceof Expr.Name name
                                    && name.lag() == 0
                                    && (BaselineValues.isOne(name.name())
                                            || name.toString().equals(subject.toString())))
                    .map(departure -> {
                        String side = (departure.amount() < 0 ? " below" : " above") + " its path";
                        return lead
                                + switch (departure.unit()) {
                                    case LEVEL -> Decimals.exact(departure.amount());
                                    case POINTS ->
                                        departure.amount() == 0
                                                ? "its path"
                                                : Decimals.exact(Math.abs(departure.amount())) + side;
                                    case PERCENT -> Decimals.exact(Math.abs(departure.amount())) + "%" + side;
                                };
                    })
                    .orElseGet(() -> lead + words.phrase(value));
        }
    }
}
