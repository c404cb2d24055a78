package fairweather.health;

import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.ModelEdits;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.Threshold;
import fairweather.numerics.Decimals;
import fairweather.series.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Events that ask the model something that it cannot answer. */
final class EventDoubts {
    private final Subject subject;
    private final List<Finding> findings = new ArrayList<>();

    private EventDoubts(Subject subject) {
        this.subject = subject;
    }

    static List<Finding> find(Subject subject) {
        EventDoubts doubts = new EventDoubts(subject);
        Set<String> told = SeriesLinks.tiedNames(subject);
        for (Event event : subject.events()) {
            doubts.checkSeries(event, told);
            event.conditions()
                    .forEach(condition -> References.forEachPart(
                            condition,
                            part -> Threshold.of(part)
                                    .ifPresent(threshold -> doubts.checkThreshold(event, threshold))));
        }
        return doubts.findings;
    }

    private void checkSeries(Event event, Set<String> told) {
        Set<String> names = References.names(event.condition());
        Set<String> changed =
                subject.changes().stream().map(Scenario.Change::variable).collect(Collectors.toSet());
        boolean answered = names.stream().anyMatch(subject::isEndogenous);
        Set<String> exogenous = subject.model.exogenous();
        for (String name : names) {
            if (subject.isEndogenous(name)
                    || told.contains(name)
                    || changed.contains(name)
                    || subject.model.calendarFormula(name).isPresent()) {
                continue;
            }
            Optional<String> twin = exogenous.contains(name)
                    ? Optional.empty()
                    : subject.twin(name).filter(other -> !names.contains(other));
            if (!answered || twin.isPresent()) {
                findings.add(Finding.warning(
                        Hazard.EVENT,
                        event.place(),
                        "event %s tests %s, which the model does not determine"
                                .formatted(event.mention(), Wording.quote(name)),
                        "that series just follows its data or its own autoregression",
                        twin.map(other -> "ask about " + Wording.quote(other) + ", which moves with it in the data")
                                .orElse("give it an equation or an identity")));
            }
        }
    }

    private void checkThreshold(Event event, Threshold threshold) {
        Expr measure = threshold.subject();
        if (measure instanceof Expr.Call call && call.isWindowFunction()) {
            if (call.function().countsPeriods()) {
                checkCount(event, threshold, call);
                return;
            }
            measure = call.function() == Builtin.TOTAL
                    ? Exprs.times(Exprs.number(subject.spanOf(call).length()), call.argument())
                    : call.argument();
        }
        if (!References.hasWindowFunction(measure) && threshold.level() != 0) {
            checkUnits(event, threshold, measure);
        }
    }

    private void checkCount(Event event, Threshold threshold, Expr.Call call) {
        Span span = subject.spanOf(call);
        int horizon = span.length();
        int most = horizon;
        if (call.function() == Builtin.STREAK) {
            if (!subject.hasWindow() || span.first().isAfter(subject.window.first())) {
                return;
            }
            most += subject.runBefore(call.argument(), span);
        }
        if (threshold.isAbove()
                && (threshold.level() > most
                        || (threshold.level() == most && threshold.comparison() == Operator.GREATER))) {
            findings.add(Finding.warning(
                    Hazard.EVENT,
                    event.place(),
                    "event %s needs %s, in a window of %s"
                            .formatted(
                                    event.mention(),
                                    Wording.quote(new Threshold(
                                                    Exprs.call(call.function(), call.argument()),
                                                    threshold.comparison(),
                                                    threshold.level())
                                            .condition()),
                                    Wording.count(
                                            horizon, subject.window.frequency().unit())),
                    "that can never hold",
                    "lengthen the horizon, or lower the count"));
        }
    }

    /** A threshold is in the wrong units if it is far off the series' scale, and a hundred times more or less is on it. */
    private void checkUnits(Event event, Threshold threshold, Expr measure) {
        double[] sizes = Arrays.stream(subject.history(measure).values())
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        if (sizes.length < 8 || sizes[0] == sizes[sizes.length - 1]) {
            return;
        }
        double level = Math.abs(threshold.level());
        double highest = sizes[sizes.length - 1];
        boolean percent = measure instanceof Expr.Call call
                && (call.function() == Builtin.GROWTH || call.function() == Builtin.YOY);
        boolean tooLarge = level > 5 * highest && level / 100 <= 2 * highest && highest < 1;
        boolean tooSmall =
                level * 100 <= 2 * highest && highest < 200 && (level < sizes[0] / 5 || (percent && level < 0.1));
        if (tooLarge || tooSmall) {
            double meant = BigDecimal.valueOf(threshold.level())
                    .movePointRight(tooSmall ? 2 : -2)
                    .doubleValue();
            findings.add(Finding.warning(
                    Hazard.EVENT,
                    event.place(),
                    "event %s sets %s against %s, but in the data it is usually about %s in size"
                            .formatted(
                                    event.mention(),
                                    Wording.quote(measure),
                                    Decimals.exact(threshold.level()),
                                    Decimals.significant(sizes[sizes.length / 2], 2)),
                    "a percentage may have been taken for a fraction, or the reverse",
                    "if so, write " + Decimals.exact(meant),
                    new Mend.Edit(
                            "Use " + Decimals.exact(meant),
                            text -> ModelEdits.putEvent(
                                    text, threshold.moveIn(event, meant).statement()))));
        }
    }
}
