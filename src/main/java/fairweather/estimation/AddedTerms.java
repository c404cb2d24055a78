package fairweather.estimation;

import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.References;
import fairweather.language.Restriction;
import fairweather.language.Statement;
import fairweather.numerics.ThinQr;
import fairweather.progress.CancelSignal;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fair's χ² tests, each of which adds something to an equation and asks whether the minimand falls (Andrews and Fair 1988). */
final class AddedTerms {

    private final EstimatedEquation estimated;
    private final Equation equation;
    private final History history;
    private final CancelSignal cancel;

    /** The left side and the regressors, at the estimates, less the constant and any dummies. */
    final List<Expr> variables;

    AddedTerms(EstimatedEquation estimated, History history, CancelSignal cancel) {
        this.estimated = estimated;
        this.equation = estimated.equation();
        this.history = history;
        this.cancel = cancel;
        this.variables = Stream.concat(
                        Stream.of(equation.left()),
                        ErrorFunction.regressors(equation, history.data().frequency()).stream())
                .map(this::atEstimates)
                .filter(term -> !References.names(term).isEmpty() && !isDummy(values(term, estimated.sample())))
                .toList();
    }

    private Expr atEstimates(Expr part) {
        return part instanceof Expr.Coefficient one
                ? Exprs.literal(estimated.values()[one.index()])
                : part.mapChildren(this::atEstimates);
    }

    private static boolean isDummy(double[] values) {
        return Arrays.stream(values)
                        .map(value -> value + 0.0)
                        .distinct()
                        .limit(4)
                        .count()
                < 4;
    }

    private double[] values(Expr term, Sample sample) {
        return history.evaluator().series(term, sample.hull()).values(sample, 0);
    }

    Optional<TestResult> lags() {
        return test(
                TestResult.Kind.LAGS,
                variables.stream().map(term -> Exprs.lag(term, 1)).toList(),
                0);
    }

    Optional<TestResult> rho() {
        return test(TestResult.Kind.RHO, List.of(), 1);
    }

    Optional<TestResult> trend() {
        return test(TestResult.Kind.TREND, List.of(Exprs.call(Builtin.TIME)), 0);
    }

    /** Both estimates have the wider instruments, and the periods that the additions leave. */
    private Optional<TestResult> test(TestResult.Kind kind, List<Expr> candidates, int moreRho) {
        int order = equation.autoregressiveOrder() + moreRho;
        List<Expr> needed = Stream.concat(
                        candidates.stream()
                                .flatMap(term -> IntStream.rangeClosed(0, order).mapToObj(lag -> Exprs.lag(term, lag))),
                        variables.stream().filter(unused -> moreRho > 0).map(term -> Exprs.lag(term, order)))
                .toList();
        Span hull = estimated.sample().hull();
        List<Series> read = Stream.concat(needed.stream(), Stream.of(Exprs.lag(atEstimates(equation.gap()), order)))
                .map(term -> history.evaluator().series(term, hull))
                .toList();
        return estimated
                .sample()
                .filter(period -> read.stream().allMatch(series -> Double.isFinite(series.get(period))))
                .flatMap(sample -> compare(
                        kind,
                        sample,
                        unspanned(candidates, sample),
                        moreRho,
                        equation.instruments().isEmpty()
                                ? List.of()
                                : Stream.concat(equation.instruments().stream(), needed.stream())
                                        .toList()));
    }

    private List<Expr> unspanned(List<Expr> candidates, Sample sample) {
        List<Expr> present = ErrorFunction.regressors(equation, history.data().frequency());
        List<Integer> redundant = ThinQr.of(Stream.concat(present.stream().map(this::atEstimates), candidates.stream())
                        .map(term -> values(term, sample))
                        .toArray(double[][]::new))
                .redundantColumns();
        return IntStream.range(0, candidates.size())
                .filter(i -> !redundant.contains(present.size() + i))
                .mapToObj(candidates::get)
                .toList();
    }

    private Optional<TestResult> compare(
            TestResult.Kind kind, Sample sample, List<Expr> added, int moreRho, List<Expr> instruments) {
        int declared = equation.coefficients().size();
        int[] rows = Refits.rows(0, sample.size());
        Refits narrow = new Refits(
                equation.withInstruments(instruments),
                sample,
                history.evaluator(),
                estimated.values(),
                estimated.free(),
                cancel);
        if (sample.size() <= Math.max(narrow.fewest(), narrow.free.length + added.size() + moreRho)) {
            return Optional.empty();
        }
        Refits.Fit before = narrow.fit(rows);
        IntUnaryOperator moved = j -> j < declared ? j : j + added.size();
        double[] start = new double[before.alpha().length + added.size() + moreRho];
        IntStream.range(0, before.alpha().length).forEach(j -> start[moved.applyAsInt(j)] = before.alpha()[j]);
        int[] free = Stream.of(
                        Arrays.stream(narrow.free).map(moved),
                        IntStream.range(declared, declared + added.size()),
                        IntStream.range(start.length - moreRho, start.length))
                .flatMapToInt(indices -> indices)
                .toArray();
        Refits.Fit after = new Refits(
                        wider(added, moreRho, instruments, moved), sample, history.evaluator(), start, free, cancel)
                .fit(rows);
        return TestResult.chiSquared(
                kind,
                (before.minimand() - after.minimand())
                        / (after.squares() / (sample.size() - after.slopes().rank())),
                added.size() + moreRho);
    }

    private Equation wider(List<Expr> added, int moreRho, List<Expr> instruments, IntUnaryOperator moved) {
        List<Statement.Declared> coefficients = new ArrayList<>(equation.coefficients());
        Expr right = equation.right();
        for (Expr term : added) {
            String name = "added " + coefficients.size();
            right = Exprs.plus(
                    right, Exprs.times(new Expr.Coefficient(equation.variable(), name, coefficients.size()), term));
            coefficients.add(new Statement.Declared(Exprs.name(name), OptionalDouble.empty()));
        }
        List<Restriction> restrictions = equation.restrictions().stream()
                .map(old -> new Restriction(
                        moved.applyAsInt(old.coefficient()),
                        old.constant(),
                        old.weights().entrySet().stream()
                                .collect(Collectors.toMap(
                                        weight -> moved.applyAsInt(weight.getKey()), Map.Entry::getValue))))
                .toList();
        return new Equation(
                equation.variable(),
                equation.left(),
                right,
                coefficients,
                equation.autoregressiveOrder() + moreRho,
                equation.sample(),
                instruments,
                equation.then(),
                equation.place(),
                restrictions,
                equation.given());
    }
}
