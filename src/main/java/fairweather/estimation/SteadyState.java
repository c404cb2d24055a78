package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.language.Expectations;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.numerics.Squares;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A model where every series stands still and every error is zero. Exogenous series stand at their last values. */
final class SteadyState {

    private static final int MOST_STEPS = 200;

    /** Of the variables' sizes. */
    private static final double TOLERANCE = 1e-8;

    final List<String> variables;

    /** The derivatives of the relations, by the variables at each lag and lead. */
    final List<Jacobian.Term> terms;

    final Map<String, Integer> index = new HashMap<>();
    private final Model model;
    private final ModelKind estimates;
    private final List<Expr> rows;
    private final Period period;
    private final Map<String, Series> lastValues = new HashMap<>();

    /** Which relation was furthest from holding when the search last ended. */
    int worst;

    SteadyState(Model model, ModelKind estimates) {
        this.model = model;
        this.estimates = estimates;
        this.period = estimates.history().past().last();
        this.variables = model.relations().stream().map(Relation::variable).toList();
        variables.forEach(name -> index.put(name, index.size()));
        this.rows = model.relations().stream()
                .map(relation -> Jacobian.writtenOut(Jacobian.error(relation), model.frequency()))
                .toList();
        this.terms = Jacobian.of(rows, name -> index.containsKey(name.name()), model.frequency());
    }

    /** Whether no slope depends on a variable, and nothing turns on one. */
    boolean isLinear() {
        Predicate<Expr> holdsVariable = part -> References.names(part).stream().anyMatch(index::containsKey);
        return model.equations().stream().allMatch(equation -> equation.then().isEmpty())
                && terms.stream().map(Jacobian.Term::slope).noneMatch(holdsVariable)
                && rows.stream()
                        .noneMatch(row -> References.contains(
                                row,
                                part -> part instanceof Expr.Chain chain
                                        && chain.binding().compareTo(Operator.Binding.SUM) < 0
                                        && holdsVariable.test(part)));
    }

    private static Expr still(Expr part) {
        return part instanceof Expr.Name name
                ? Exprs.name(Expectations.steadyOf(name.name()).orElse(name.name()))
                : part.mapChildren(SteadyState::still);
    }

    private Series lastValue(String name) {
        return lastValues.computeIfAbsent(name, unused -> {
            Series series = estimates.history().data().get(name);
            return Series.of(
                    period,
                    series.observed()
                            .map(span -> series.get(span.last().isBefore(period) ? span.last() : period))
                            .orElse(Double.NaN));
        });
    }

    double valueAt(double[] x, Expr expression) {
        return Evaluator.of(name -> index.containsKey(name)
                        ? Series.of(period, x[requireNonNull(index.get(name))])
                        : lastValue(name))
                .withCoefficients(estimates::value)
                .value(still(expression), period);
    }

    /** Starts from the guesses; any other variable from its last value, or else from 0, 1 or a half. */
    Optional<double[]> find(Map<String, Expr> guesses, CancelSignal cancel) {
        List<Expr> still = rows.stream().map(SteadyState::still).toList();
        List<Jacobian.Term> slopes = Jacobian.of(still, name -> index.containsKey(name.name()), model.frequency());
        for (double fill : new double[] {0, 1, 0.5}) {
            double[] start = variables.stream()
                    .mapToDouble(name -> lastValue(name).get(period))
                    .map(last -> Double.isFinite(last) && fill == 0 ? last : fill)
                    .toArray();
            guesses.forEach((name, guess) -> start[requireNonNull(index.get(name))] = valueAt(start, guess));
            Optional<double[]> found = search(start, still, slopes, cancel);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Newton's method with the shortest step, so that a level which a unit root leaves open stays at its guess. */
    private Optional<double[]> search(
            double[] start, List<Expr> still, List<Jacobian.Term> slopes, CancelSignal cancel) {
        double[] x = start;
        for (int count = 0; count < MOST_STEPS; count++) {
            cancel.throwIfCancelled();
            double[] at = x;
            double[] sizes =
                    Arrays.stream(x).map(value -> Math.max(1, Math.abs(value))).toArray();
            double[][] matrix = Squares.zeros(x.length);
            double[] weights = new double[x.length];
            for (Jacobian.Term term : slopes) {
                int column = requireNonNull(index.get(term.by().name()));
                double slope = valueAt(x, term.slope()) * sizes[column];
                matrix[term.row()][column] += slope;
                weights[term.row()] += Math.abs(slope);
            }
            Arrays.setAll(weights, i -> weights[i] == 0 ? 1 : 1 / weights[i]);
            Arrays.setAll(matrix, i -> Vectors.scaled(matrix[i], weights[i]));
            UnaryOperator<double[]> gaps = point -> IntStream.range(0, at.length)
                    .mapToDouble(i -> weights[i] * valueAt(point, still.get(i)))
                    .toArray();
            double[] now = gaps.apply(x);
            worst = IntStream.range(0, now.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(now[i])))
                    .orElseThrow();
            Optional<double[]> next = Math.abs(now[worst]) > 1e-14
                    ? descend(x, shortest(matrix, now, sizes), gaps, Vectors.sumOfSquares(now))
                    : Optional.empty();
            if (next.isEmpty()) {
                return Optional.of(x).filter(unused -> Math.abs(now[worst]) <= TOLERANCE);
            }
            x = next.get();
        }
        return Optional.empty();
    }

    private static double[] shortest(double[][] matrix, double[] gaps, double[] sizes) {
        double[][] inverse = ThinQr.of(matrix).pseudoInverse(gaps.length);
        double[] step = new double[gaps.length];
        IntStream.range(0, gaps.length).forEach(i -> Vectors.addScaled(step, -gaps[i], inverse[i]));
        Vectors.multiply(step, sizes);
        return step;
    }

    private static Optional<double[]> descend(double[] x, double[] step, UnaryOperator<double[]> gaps, double before) {
        for (double share = 1; share > 1e-6; share /= 2) {
            double[] next = x.clone();
            Vectors.addScaled(next, share, step);
            if (Vectors.sumOfSquares(gaps.apply(next)) < (1 - share / 100) * before) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }
}
