package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Changes to what a scenario assumes, one period at a time, as pins on a chart make them. */
@API(status = INTERNAL)
public final class ScenarioEdits {
    private ScenarioEdits() {}

    /** The statement of that name, or else an empty one. */
    public static Statement.Alternative find(ModelText text, String name) {
        return text.statements(Statement.Alternative.class).stream()
                .filter(scenario -> scenario.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(new Statement.Alternative(name, Optional.empty(), List.of(), Place.NOWHERE));
    }

    /**
     * The scenario assuming a value in one period, in place of whatever it assumed of that subject then; with no value, nothing.
     *
     * @param window the periods of any assumption that names none
     */
    public static Statement.Alternative pin(
            Statement.Alternative scenario, Expr subject, Period period, Optional<Double> value, Span window) {
        List<Statement.Assumed> all = new ArrayList<>();
        List<Expr.Name> using = List.of();
        int position = -1;
        for (Statement.Assumed old : scenario.assumed()) {
            Span span = old.dates().map(Expr.Dates::span).orElse(window);
            if (!old.subject().toString().equals(subject.toString())
                    || span.frequency() != period.frequency()
                    || !span.contains(period)) {
                all.add(old);
            } else {
                using = old.using();
                Sample.of(span)
                        .without(Span.of(period, 1))
                        .ifPresent(rest -> rest.spans().forEach(part -> all.add(cut(old, span, part))));
                position = all.size();
            }
        }
        if (value.isPresent()) {
            all.add(
                    position < 0 ? all.size() : position,
                    new Statement.Assumed(
                            subject,
                            List.of(Exprs.literal(value.get())),
                            Optional.of(new Expr.Dates(Span.of(period, 1), Place.NOWHERE)),
                            using,
                            Place.NOWHERE));
        }
        return new Statement.Alternative(
                scenario.name(),
                scenario.label(),
                scenario.steps(),
                scenario.place(),
                List.copyOf(all),
                scenario.known(),
                scenario.announced());
    }

    /** The same change to a scenario that has been checked, for an answer that cannot wait for the text. */
    public static Scenario pin(Scenario scenario, Expr subject, Period period, double value, Span window) {
        List<Assumption> all = new ArrayList<>();
        List<String> using = List.of();
        for (Assumption old : scenario.assumptions()) {
            if (old.subject().toString().equals(subject.toString()) && old.covers(period)) {
                using = old.using();
                Sample.of(old.span().orElse(window))
                        .without(Span.of(period, 1))
                        .ifPresent(rest -> rest.spans()
                                .forEach(part -> all.add(new Assumption(
                                        subject, old.value(), Optional.of(part), old.using(), old.place()))));
            } else {
                all.add(old);
            }
        }
        all.add(new Assumption(subject, Exprs.literal(value), Optional.of(Span.of(period, 1)), using, Place.NOWHERE));
        return new Scenario(
                scenario.name(), scenario.label(), scenario.changes(), scenario.place(), all, scenario.assumesKnown());
    }

    private static Statement.Assumed cut(Statement.Assumed old, Span whole, Span part) {
        int first = part.first().since(whole.first());
        return new Statement.Assumed(
                old.subject(),
                old.values().size() == whole.length()
                        ? old.values().subList(first, first + part.length())
                        : old.values(),
                Optional.of(new Expr.Dates(part, Place.NOWHERE)),
                old.using(),
                old.place());
    }
}
