package fairweather.estimation;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Event;
import fairweather.language.Expectations;
import fairweather.language.Expr;
import fairweather.language.Identity;
import fairweather.language.Inversion;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** The data, completed with the series that the model defines and the variables of identities that the data lack. */
public final class History {
    private final Dataset given;
    private final Dataset data;
    private final Map<String, Identity> definitions;
    private final Optional<Period> end;

    /** Series that a model has filled in for itself. They can start a forecast, but are not what happened. */
    private final Set<String> inferred;

    private History(
            Dataset given,
            Dataset data,
            Map<String, Identity> definitions,
            Optional<Period> end,
            Set<String> inferred) {
        this.inferred = inferred;
        this.end = end;
        this.given = given;
        this.data = data;
        this.definitions = definitions;
    }

    public static History of(Model model, Dataset read) {
        Dataset given = read.stacking(model::knownSeries);
        Map<String, Identity> definitions = new TreeMap<>();
        model.derivedSeries().forEach(series -> definitions.put(series.variable(), series));
        model.identities().stream()
                .filter(identity -> !given.has(identity.variable()) && !model.isState(identity.variable()))
                .filter(identity -> model.expectations()
                        .filter(own -> !own.observed().isEmpty()
                                || Expectations.hasLead(identity.gap())
                                || !References.unlagged(identity.gap()).contains(identity.variable()))
                        .isEmpty())
                .forEach(identity -> definitions.putIfAbsent(identity.variable(), identity));
        return new History(
                given, HistorySolver.complete(given, definitions), definitions, model.historyEnd(), Set.of());
    }

    /** With more series, and whatever follows from them. */
    History with(Map<String, Series> more) {
        return new History(given, HistorySolver.complete(data.with(more), definitions), definitions, end, inferred);
    }

    public Dataset data() {
        return data;
    }

    /** The data as they were read, with nothing computed. */
    public Dataset given() {
        return given;
    }

    public Evaluator evaluator() {
        return Evaluator.of(data);
    }

    /** The data's span, without any projection. */
    public Span past() {
        Span all = data.span();
        return end.filter(last -> last.isBefore(all.last()))
                .map(last -> new Span(Collections.min(List.of(all.first(), last)), last))
                .orElse(all);
    }

    /** An evaluator that knows what has happened, and no projection. */
    public Evaluator actual() {
        return actualOrBefore(data.span().first());
    }

    /** An evaluator that knows what has happened, and as much of any projection as a window starts from. */
    public Evaluator actualOrBefore(Period start) {
        if (end.isEmpty() && inferred.isEmpty()) {
            return evaluator();
        }
        return Evaluator.of(name -> {
            Series whole = data.get(name);
            return Series.of(
                    whole.span(),
                    period -> inferred.contains(name)
                                    || (end.filter(period::isAfter).isPresent() && !period.isBefore(start))
                            ? Double.NaN
                            : whole.get(period));
        });
    }

    /** For each start, 1 if the event happened in that window and 0 if not; missing if the data do not tell, or its {@code given} did not hold. */
    public Series outcomes(Event event, Span starts, int horizon) {
        List<Expr> conditions = event.conditions();
        return Series.of(starts, start -> {
            Evaluator actual = actual().withWindow(Span.of(start, horizon));
            boolean counts = conditions.size() == 1 || actual.value(conditions.get(1), start) == 1;
            return counts ? actual.value(conditions.get(0), start) : Double.NaN;
        });
    }

    /** With these series as a longer history has them, and nothing computed anew from them. */
    public History revealing(Collection<String> names, History longer) {
        Map<String, Series> revealed = new HashMap<>();
        names.forEach(name -> revealed.put(name, longer.data.get(name)));
        return replacing(revealed);
    }

    /** With other values for these series, and nothing computed anew from them. */
    @API(status = INTERNAL)
    public History replacing(Map<String, Series> others) {
        Map<String, Identity> rest = new TreeMap<>(definitions);
        rest.keySet().removeAll(others.keySet());
        return new History(given, data.with(others), rest, end, inferred);
    }

    History inferring(Set<String> names) {
        return new History(given, data, definitions, end, names);
    }

    /** Whether the series is computed rather than read. */
    boolean isComputed(String name) {
        return definitions.containsKey(name);
    }

    /** The reason in full: a gap in a computed series is traced to its cause, and a gap in the data to their extent. */
    public String describe(Undefined fault) {
        Undefined root = cause(fault);
        String extent = root.missing().map(name -> extent(name, root.period())).orElse("");
        return fault.reason() + (root.missing().equals(fault.missing()) ? "" : ", because " + root.reason()) + extent;
    }

    /** The fault in the data or the arithmetic that left a computed series without a value. */
    Undefined cause(Undefined fault) {
        Set<String> traced = new HashSet<>();
        Undefined root = fault;
        while (root.missing()
                .filter(name -> isComputed(name) && traced.add(name))
                .isPresent()) {
            Identity definition = requireNonNull(definitions.get(root.missing().orElseThrow()));
            Expr formula = Inversion.solveFor(
                            definition.variable(), definition.left(), definition.right(), data.frequency())
                    .orElse(definition.gap());
            if (Double.isFinite(evaluator().value(formula, root.period()))) {
                break;
            }
            root = Undefined.explain(evaluator(), formula, root.period());
        }
        return root;
    }

    private String extent(String name, Period when) {
        Optional<Span> observed = data.get(name).observed();
        if (observed.isEmpty()) {
            return isComputed(name)
                    ? " (the data lack it, and its identity gives no history without a starting value)"
                    : " (nor in any other period)";
        }
        if (observed.get().contains(when)) {
            return " (a gap in the data)";
        }
        return when.isBefore(observed.get().first())
                ? " (its data start in " + observed.get().first() + ")"
                : " (its data end in " + observed.get().last() + ")";
    }
}
