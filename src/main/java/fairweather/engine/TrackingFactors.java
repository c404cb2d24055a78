package fairweather.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Evaluator;
import fairweather.estimation.Undefined;
import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Relation;
import fairweather.language.Scenario;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The add factors that make the baseline reproduce the data: each relation's left side less its right, with the baseline's changes made.
 *
 * @param series rows of data for a program, by names that no model can write
 */
@API(status = INTERNAL)
public record TrackingFactors(Map<String, Series> series, List<Diagnostic> notes) {
    private static final String PREFIX = "track:";

    static String nameOf(String variable) {
        return PREFIX + variable;
    }

    static boolean isOne(String name) {
        return name.startsWith(PREFIX);
    }

    /** For the relations that the program solves. They are zero outside the model's {@code track}, and wherever the data give none. */
    public static TrackingFactors over(Span shown, EstimatedModel estimated, Program program) {
        Span window = program.reach(shown);
        Model model = estimated.model();
        if (model.tracked().isEmpty()) {
            return new TrackingFactors(Map.of(), List.of());
        }
        Span tracked = model.tracked().orElseThrow();
        List<Scenario.Change> changes = model.changes(Scenario.BASELINE);
        Evaluator baseline = Evaluator.of(withSets(estimated.history().data(), changes, window))
                .withCoefficients(estimated::value);
        Map<String, Series> series = new HashMap<>();
        Map<String, Undefined> untracked = new LinkedHashMap<>();
        for (Relation relation : model.relations().stream()
                .filter(own -> program.tracks(own.variable()))
                .toList()) {
            Expr gap = gap(relation, changes);
            double[] factors = baseline.values(gap, window);
            for (int step = 0; step < factors.length; step++) {
                Period period = window.get(step);
                if (tracked.contains(period) && shown.contains(period) && !Double.isFinite(factors[step])) {
                    untracked.computeIfAbsent(relation.variable(), unused -> Undefined.explain(baseline, gap, period));
                }
                factors[step] = tracked.contains(period) && Double.isFinite(factors[step]) ? factors[step] : 0;
            }
            series.put(nameOf(relation.variable()), Series.of(window.first(), factors));
        }
        requireProjection(shown, estimated);
        return new TrackingFactors(series, notes(tracked, shown, untracked, estimated));
    }

    /** A model that estimates nothing has no constants of its own, so with no add factors its forecast means nothing. */
    private static void requireProjection(Span window, EstimatedModel estimated) {
        Model model = estimated.model();
        Period start = window.first();
        boolean needsOne = model.historyEnd().isPresent()
                && estimated.coefficients().isEmpty()
                && model.tracked().orElseThrow().contains(start);
        Dataset given = estimated.history().given();
        if (needsOne
                && model.endogenous().stream().noneMatch(name -> given.get(name).has(start))) {
            throw new BadInputException(
                    "this model takes its add factors from a projection in the data, but they end in %s and hold none for %s; give data that do, which for FRB/US are LONGBASE.TXT and not HISTDATA.TXT"
                            .formatted(
                                    model.endogenous().stream()
                                            .flatMap(name -> given.get(name).observed().stream())
                                            .map(Span::last)
                                            .max(Comparator.naturalOrder())
                                            .orElse(given.span().last()),
                                    window));
        }
    }

    private static Expr gap(Relation relation, List<Scenario.Change> changes) {
        Expr right = relation instanceof Equation equation
                ? Exprs.chain(equation.right(), equation.carriedErrors())
                : relation.right();
        for (Scenario.Change change : changes) {
            if (change.kind() == Scenario.Kind.ADJUST && change.variable().equals(relation.variable())) {
                right = Exprs.plus(
                        right,
                        change.span()
                                .map(span -> Exprs.call(Builtin.IF, Exprs.during(span), change.value(), Exprs.ZERO))
                                .orElse(change.value()));
            }
        }
        return Exprs.minus(relation.left(), right);
    }

    /** One value may be set from another, or from its own past, so they are worked out again until none changes. */
    private static Dataset withSets(Dataset data, List<Scenario.Change> changes, Span window) {
        List<Scenario.Change> sets = changes.stream()
                .filter(change -> change.kind() == Scenario.Kind.SET && change.touches(window))
                .toList();
        Map<String, Series> settled = Map.of();
        for (long pass = 0; pass <= (long) sets.size() * window.length(); pass++) {
            Map<String, Series> next = new HashMap<>();
            Dataset known = data.with(settled);
            for (Scenario.Change set : sets) {
                Series old = next.getOrDefault(set.variable(), data.get(set.variable()));
                Expr value = Exprs.substitute(set.value(), set.variable(), Exprs.name(PREFIX));
                Series values = Evaluator.of(name -> name.equals(PREFIX) ? old : known.get(name))
                        .series(value, window);
                next.put(
                        set.variable(),
                        Series.of(
                                old.span().hull(window),
                                period -> (window.contains(period) && set.touches(Span.of(period, 1)) ? values : old)
                                        .get(period)));
            }
            if (next.equals(settled)) {
                break;
            }
            settled = next;
        }
        return data.with(settled);
    }

    private static List<Diagnostic> notes(
            Span tracked, Span window, Map<String, Undefined> untracked, EstimatedModel estimated) {
        List<Diagnostic> notes = new ArrayList<>();
        Optional<Sample> covered = Sample.of(window).filter(tracked::contains);
        covered.ifPresent(periods -> notes.add(Diagnostic.note("add factors make the baseline follow the data in "
                + periods + ", and the trials spread around that path")));
        untracked.entrySet().stream()
                .findFirst()
                .ifPresent(first -> notes.add(Diagnostic.warning(
                        estimated.model().placeOf(first.getKey()),
                        "%s cannot be tracked throughout, so the baseline may leave the data: %s"
                                .formatted(
                                        Wording.quotedList(untracked.keySet()),
                                        estimated.history().describe(first.getValue())))));
        return notes;
    }
}
