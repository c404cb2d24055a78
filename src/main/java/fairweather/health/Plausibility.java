package fairweather.health;

import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Identity;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.Shown;
import fairweather.language.Threshold;
import fairweather.numerics.Decimals;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Distribution;
import fairweather.simulation.Forecast;
import fairweather.simulation.Probability;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.Source;
import fairweather.simulation.SourceResult;
import fairweather.simulation.Sources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets the answer itself against history, and so catches a fault whatever made it. */
final class Plausibility {
    private static final double TOO_WIDE = 2.5;

    /** Twenty calm years, as when a rate sat at its floor, excuse up to this much, if the series' longer past was as rough as the model. */
    private static final double TOO_WIDE_AFTER_CALM = 6;

    private static final double TOO_WIDE_FOR_ALL_TIME = 3;
    private static final double TOO_NARROW = 0.25;

    /** A mean is far outside the range of history if it passes it by this share of that range. */
    private static final double FAR = 0.5;

    private static final int FEWEST_WINDOWS = 20;

    /** Fewer values give too little of a range to go by. */
    private static final int FEWEST_FOR_RANGE = 30;

    /** A series that never passes this is a zero that another program's solver has stored, and its range is only rounding. */
    private static final double STORED_ZERO = 1e-5;

    /** What {@code check} runs, having no result to look at. It tells a spread to about 3%. */
    private static final int OWN_TRIALS = 500;

    private static final int FEWEST_TRIALS = 100;
    private static final int MOST_SERIES = 30;

    private final Subject subject;
    private final Forecast forecast;
    private final Optional<SourceResult> trials;

    /** The series that the user has given values. */
    private final Set<String> stipulated = new HashSet<>();

    private Plausibility(Subject subject, HealthCheck.Answer answer) {
        this.subject = subject;
        this.forecast = answer.forecast();
        this.trials = answer.trials();
        for (Scenario scenario : forecast.appliedScenarios()) {
            scenario.changes().stream()
                    .filter(change -> change.touches(forecast.window()))
                    .forEach(change -> stipulated.add(change.variable()));
            scenario.assumptions().stream()
                    .filter(one -> forecast.solvedSpan().periods().stream().anyMatch(one::covers))
                    .forEach(one -> stipulated.addAll(References.names(one.subject())));
        }
        // An identity may only give such a series another name, or other units.
        Set<String> named = Set.copyOf(stipulated);
        for (Identity identity : subject.model.identities()) {
            Set<String> names = References.names(identity.gap());
            names.retainAll(subject.model.endogenous());
            if (names.size() == 2 && !Collections.disjoint(names, named)) {
                stipulated.addAll(names);
            }
        }
    }

    static List<Finding> find(Subject subject) {
        return subject.answer
                .or(() -> ownAnswer(subject))
                .filter(answer -> answer.forecast().scenario().isBaseline())
                .map(answer -> new Plausibility(subject, answer).findings())
                .orElse(List.of());
    }

    private static Optional<HealthCheck.Answer> ownAnswer(Subject subject) {
        if (subject.scope != HealthCheck.Scope.WHOLE_MODEL || subject.trials.isEmpty()) {
            return Optional.empty();
        }
        Model few = subject.model
                .showing(subject.model.shown().stream().limit(MOST_SERIES).toList())
                .showingMeasures();
        try {
            SimulationResult result = Simulation.run(
                    subject.estimated.withModel(few),
                    subject.settings,
                    subject.trials.get().withSources("u").withTrials(OWN_TRIALS).withThreads(1));
            return Optional.of(new HealthCheck.Answer(result.forecast(), Optional.of(result.fullest())));
        } catch (ProblemException unsolved) {
            // The model may be meant for another window, and a run says why it cannot be solved.
            return Optional.empty();
        }
    }

    private List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < forecast.events().size() && trials.isPresent(); i++) {
            unprecedented(forecast.events().get(i), trials.get().probabilities().get(i))
                    .ifPresent(findings::add);
        }
        List<Finding> ofSeries = new ArrayList<>();
        Set<String> tested = forecast.events().stream()
                .flatMap(event -> event.measures().stream())
                .map(Expr::toString)
                .collect(Collectors.toSet());
        List<Integer> order = IntStream.range(0, forecast.series().size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer i) -> !tested.contains(valueOf(i).toString()))
                        .thenComparing(i -> valueOf(i).toString()))
                .limit(MOST_SERIES)
                .toList();
        for (int index : order) {
            OwnHistory past = new OwnHistory(
                    forecast.series().get(index).actual(), forecast.window().first());
            if (isForecast(valueOf(index)) && past.isTelling() && ofSeries.size() < Finding.MOST_ALIKE) {
                spread(index, past).or(() -> level(index, past)).ifPresent(ofSeries::add);
            }
        }
        findings.addAll(ofSeries);
        return findings;
    }

    private Expr valueOf(int series) {
        return forecast.series().get(series).shown().value();
    }

    /** Whether the model is what gives it, and the data have it to compare with. */
    private boolean isForecast(Expr value) {
        Set<String> names = References.names(value);
        return names.stream().anyMatch(subject::isEndogenous)
                && Collections.disjoint(names, stipulated)
                && names.stream().noneMatch(subject.model::isState);
    }

    private Optional<Finding> spread(int index, OwnHistory past) {
        if (trials.isEmpty() || !trials.get().sources().has(Source.ERRORS)) {
            return Optional.empty();
        }
        // The first period that is not already published.
        int step = (int) forecast.window().periods().stream()
                .takeWhile(forecast.assumed(index)::containsKey)
                .count();
        if (step == forecast.window().length()) {
            return Optional.empty();
        }
        Distribution ahead = trials.get().distributions().get(index).get(step);
        double recent = past.recentError();
        double usual = past.usualError();
        double ratio = ahead.standardError() / recent;
        boolean wide = ratio > TOO_WIDE
                && (ratio > TOO_WIDE_AFTER_CALM || ahead.standardError() > TOO_WIDE_FOR_ALL_TIME * usual)
                && !fixesShockSizes();
        boolean narrow = ratio < TOO_NARROW
                && ahead.standardError() < TOO_NARROW * usual
                && drawsAllThatIsUncertain(trials.get().sources());
        boolean isRounding = !(recent > 1e-9 * Math.max(Math.abs(past.latest()), ahead.standardError()));
        if (ahead.count() < FEWEST_TRIALS || isRounding || !(wide || narrow)) {
            return Optional.empty();
        }
        Shown shown = forecast.series().get(index).shown();
        return Optional.of(
                Finding.warning(
                        Hazard.IMPLAUSIBLE,
                        shown.place(),
                        "%s has a standard error of %s in %s, where its own autoregression has missed by about %s in the last twenty years"
                                .formatted(
                                        Wording.quote(shown.text()),
                                        Decimals.significant(ahead.standardError(), 3),
                                        forecast.window().get(step),
                                        Decimals.significant(recent, 3)),
                        wide
                                ? "its fan is far too wide, and extreme events look too likely"
                                : "its fan is far too narrow, and the probabilities are too sure",
                        "check the size of the errors behind it: their `std`, their sample, and any that should offset each other"));
    }

    /** Whatever is published or assumed narrows the rest, and so does holding exogenous series still. */
    private boolean drawsAllThatIsUncertain(Sources sources) {
        return !forecast.takesAnythingAsGiven()
                && (forecast.exogenousPath().isEmpty()
                        || sources.within(forecast).has(Source.EXOGENOUS));
    }

    /** A state that takes a shock with no coefficient has the variance that its author assumed. */
    private boolean fixesShockSizes() {
        return subject.model.stateSpace().stream()
                .anyMatch(form -> form.states().stream()
                        .flatMap(state -> state.form().weights().entrySet().stream())
                        .anyMatch(term -> form.shocks().contains(term.getKey().name())
                                && term.getValue().equals(Exprs.ONE)));
    }

    private Optional<Finding> level(int index, OwnHistory past) {
        if (past.trends()
                || past.range().getCount() < FEWEST_FOR_RANGE
                || Math.max(past.range().getMax(), -past.range().getMin()) < STORED_ZERO) {
            return Optional.empty();
        }
        SolvedSeries series = forecast.series().get(index);
        DoubleSummaryStatistics range = past.range();
        double slack = FAR * (range.getMax() - range.getMin());
        for (int step = 0; step < forecast.window().length(); step++) {
            Period period = forecast.window().get(step);
            double mean = trials.isPresent()
                    ? trials.get().distributions().get(index).get(step).mean()
                    : series.solution().get(period);
            if ((mean > range.getMax() + slack || mean < range.getMin() - slack)
                    && !forecast.assumed(index).containsKey(period)) {
                return Optional.of(Finding.warning(
                        Hazard.IMPLAUSIBLE,
                        series.shown().place(),
                        "the forecast of %s is %s in %s, though it has always lain between %s and %s"
                                .formatted(
                                        Wording.quote(series.shown().text()),
                                        Decimals.significant(mean, 3),
                                        period,
                                        Decimals.significant(range.getMin(), 3),
                                        Decimals.significant(range.getMax(), 3)),
                        "the model may have left the ground that it was built on",
                        "check its equation, the last data and the exogenous paths"));
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> unprecedented(Event event, Probability probability) {
        Event usual = event.withOver(Optional.empty());
        if (!(probability.low() > 0.5)
                || usual.dates().isPresent()
                || event.given().isPresent()
                || forecast.decided(event).isPresent()
                || !event.measures().stream().allMatch(this::isForecast)
                || isUnderWay(event)) {
            return Optional.empty();
        }
        int length = forecast.windowOf(event).length();
        Period first = subject.data.span().first();
        Period last = forecast.window().first().plus(-length);
        if (last.isBefore(first)) {
            return Optional.empty();
        }
        DoubleSummaryStatistics record = Arrays.stream(subject.estimated
                        .history()
                        .outcomes(usual, new Span(first, last), length)
                        .values())
                .filter(Double::isFinite)
                .summaryStatistics();
        if (record.getCount() < FEWEST_WINDOWS || record.getSum() > 0) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                Hazard.IMPLAUSIBLE,
                event.place(),
                "event %s has a probability of %s, though it happened in none of %s"
                        .formatted(
                                event.mention(),
                                Decimals.percent(probability.value(), 1),
                                Wording.count(record.getCount(), "past window")),
                "the figure may say more of the model than of the economy",
                "look at what drives it, and at the fans of the series that it tests"));
    }

    /** A first time is no surprise if the event has begun, or a series trends towards its threshold or stands at a record near it. */
    private boolean isUnderWay(Event event) {
        Period start = forecast.window().first();
        if (References.contains(
                event.condition(),
                part -> part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.CALENDAR)) {
            return true;
        }
        for (Expr measure : event.measures()) {
            Series values = subject.history(measure);
            OwnHistory past = new OwnHistory(values, start);
            if (!past.isTelling() || past.trends()) {
                return true;
            }
            Optional<Threshold> threshold = Threshold.find(event.condition(), measure);
            if (threshold.isPresent()) {
                double side = threshold.get().isAbove() ? 1 : -1;
                double level = threshold.get().level();
                boolean neverReached = side
                                * (level
                                        - (side > 0
                                                ? past.range().getMax()
                                                : past.range().getMin()))
                        >= 0;
                double latest = !forecast.startsInHistory() && values.has(start) && forecast.takesAnythingAsGiven()
                        ? values.get(start)
                        : past.latest();
                if (side * (level - latest) <= (neverReached ? 2 * past.recentError() : 0)) {
                    return true;
                }
            }
        }
        return false;
    }
}
