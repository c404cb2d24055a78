package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Identity;
import fairweather.language.Inversion;
import fairweather.language.References;
import fairweather.numerics.DampedNewton;
import fairweather.numerics.StrongComponents;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Computes series from their definitions, which may refer to each other and to their own past. */
final class HistorySolver {
    private final Span span;
    private final Map<String, Identity> definitions;
    private final Map<String, Series> known;
    private final Evaluator evaluator;

    private HistorySolver(Dataset given, Map<String, Identity> definitions) {
        this.span = given.span();
        this.definitions = definitions;
        this.known = new LinkedHashMap<>();
        this.evaluator = Evaluator.of(name -> known.getOrDefault(name, given.get(name)));
    }

    static Dataset complete(Dataset given, Map<String, Identity> definitions) {
        HistorySolver solver = new HistorySolver(given, definitions);
        solver.groups(definitions.keySet(), References::names).forEach(solver::compute);
        return given.with(solver.known);
    }

    private List<List<String>> groups(Collection<String> names, Function<Expr, Set<String>> needs) {
        Map<String, Set<String>> graph = new HashMap<>();
        names.forEach(name -> graph.put(name, needs.apply(definition(name).gap())));
        return StrongComponents.of(graph);
    }

    private Identity definition(String name) {
        return requireNonNull(definitions.get(name));
    }

    /** The formula of a group of one, if it does not need the variable itself. */
    private Optional<Expr> formula(List<String> group, Function<Expr, Set<String>> needs) {
        Identity identity = definition(group.get(0));
        return Inversion.solveFor(identity.variable(), identity.left(), identity.right(), span.frequency())
                .filter(formula -> group.size() == 1 && !needs.apply(formula).contains(identity.variable()));
    }

    private void compute(List<String> group) {
        Optional<Expr> direct = formula(group, References::names);
        if (direct.isPresent()) {
            known.put(group.get(0), evaluator.series(direct.get(), span).map(HistorySolver::finiteOrMissing));
            return;
        }
        List<Consumer<Period>> steps =
                groups(group, References::unlagged).stream().map(this::step).toList();
        span.periods().forEach(period -> steps.forEach(step -> step.accept(period)));
    }

    private Consumer<Period> step(List<String> block) {
        Optional<Expr> formula = formula(block, References::unlagged);
        return formula.isPresent()
                ? period -> set(block.get(0), period, evaluator.value(formula.get(), period))
                : period -> solve(block, period);
    }

    private void solve(List<String> block, Period period) {
        double[] start = block.stream()
                .mapToDouble(name -> evaluator.value(Exprs.name(name), period.plus(-1)))
                .map(previous -> Double.isNaN(previous) || previous == 0 ? 1 : previous)
                .toArray();
        DampedNewton.Residuals gaps = values -> {
            IntStream.range(0, values.length).forEach(i -> set(block.get(i), period, values[i]));
            return block.stream()
                    .mapToDouble(name -> evaluator.value(definition(name).gap(), period))
                    .toArray();
        };
        double[] typical = Arrays.stream(start).map(Math::abs).toArray();
        if (!(new DampedNewton(gaps, typical, new boolean[start.length]).solveFrom(start)
                instanceof DampedNewton.Solved)) {
            block.forEach(name -> set(name, period, Double.NaN));
        }
    }

    private void set(String name, Period period, double value) {
        double[] values = evaluator.values(Exprs.name(name), span);
        values[period.since(span.first())] = finiteOrMissing(value);
        known.put(name, Series.of(span.first(), values));
    }

    private static double finiteOrMissing(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
