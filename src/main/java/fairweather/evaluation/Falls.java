package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.PeriodAhead;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.language.Threshold;
import fairweather.series.Role;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.series.UsRecessions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** Recognises the events that are about falls in output, which a survey or the NBER may speak to. */
@API(status = INTERNAL)
public final class Falls {

    private Falls() {}

    /** Those that test nothing but whether the growth of output is below zero. Output is what the model says, or else the first series so tested. */
    public static List<Event> among(Model model) {
        Optional<String> output = model.kinds().entrySet().stream()
                .filter(kind -> kind.getValue().role() == Role.OUTPUT)
                .map(Map.Entry::getKey)
                .filter(name -> model.events().stream()
                        .anyMatch(event -> falling(event, model).equals(Optional.of(name))))
                .findFirst()
                .or(() -> model.events().stream()
                        .flatMap(event -> falling(event, model).stream())
                        .findFirst());
        return model.events().stream()
                .filter(event -> output.isPresent() && falling(event, model).equals(output))
                .toList();
    }

    private static Optional<String> falling(Event event, Model model) {
        List<Expr> measures = event.measures();
        if (measures.size() != 1
                || event.given().isPresent()
                || References.names(measures.get(0)).size() != 1) {
            return Optional.empty();
        }
        Expr measure = measures.get(0);
        String name = References.names(measure).iterator().next();
        Optional<Statement.Kind> kind = Optional.ofNullable(model.kinds().get(name));
        boolean isGrowth = References.longestLag(measure, model.frequency()) > 0
                || kind.filter(own -> own.kind().isChange()).isPresent();
        boolean belowZero = Threshold.find(event.condition(), measure)
                .filter(test -> !test.isAbove() && test.level() == 0)
                .isPresent();
        return isGrowth
                        && belowZero
                        && isAffirmed(event.condition())
                        && kind.map(own -> own.role().isOutput() || own.role() == Role.OTHER)
                                .orElse(true)
                ? Optional.of(name)
                : Optional.empty();
    }

    /** False for "no fall", or "at most one". */
    private static boolean isAffirmed(Expr condition) {
        return !References.contains(
                condition,
                part -> part instanceof Expr.Not
                        || Threshold.of(part)
                                .filter(test -> !test.isAbove()
                                        && test.subject() instanceof Expr.Call call
                                        && call.function().countsPeriods())
                                .isPresent());
    }

    /** For each start, whether the NBER dates a recession in the event's one period, or else in any of its window. */
    static Series nberOutcomes(Event event, Span starts, int horizon) {
        Series recession = UsRecessions.indicator(starts.frequency());
        Optional<PeriodAhead> ahead = PeriodAhead.of(event);
        return Series.of(
                starts,
                start -> Arrays.stream(recession.values(ahead.map(own -> Span.of(start.plus(own.step() - 1), 1))
                                .orElse(Span.of(start, horizon))))
                        .reduce(0, Math::max));
    }
}
