package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.numerics.Lu;
import fairweather.numerics.Squares;
import fairweather.numerics.StrongComponents;
import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import fairweather.series.Series;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** Relations that determine their variables together within a period, with their Jacobian J in each period of a sample. */
final class SimultaneousBlock {

    private static final int MOST_STEPS = 50;

    /** The derivative of a term of J by a coefficient. */
    private record Change(int row, int column, Expr.Coefficient by, Expr slope) {}

    private final List<String> variables;
    private final List<Expr> errors;
    private final List<Jacobian.Term> terms;
    private final int[] columns;
    private final List<Change> changes = new ArrayList<>();
    private final Sample sample;

    private SimultaneousBlock(List<String> variables, Model model, Sample sample) {
        this.variables = variables;
        this.sample = sample;
        this.errors = variables.stream()
                .map(name ->
                        Jacobian.writtenOut(Jacobian.error(model.relation(name).orElseThrow()), model.frequency()))
                .toList();
        this.terms = Jacobian.of(errors, name -> name.lag() == 0 && variables.contains(name.name()), model.frequency());
        this.columns = terms.stream()
                .mapToInt(term -> variables.indexOf(term.by().name()))
                .toArray();
        for (Jacobian.Term term : terms) {
            Set<Expr.Coefficient> held = new LinkedHashSet<>();
            References.forEachPart(term.slope(), part -> {
                if (part instanceof Expr.Coefficient coefficient) {
                    held.add(coefficient);
                }
            });
            held.forEach(by -> changes.add(new Change(
                    term.row(),
                    variables.indexOf(term.by().name()),
                    by,
                    Derivative.of(term.slope(), by, model.frequency()))));
        }
    }

    /** Those that the equations rest on, each after those that it needs. The others' part of det J is no part of the errors' density. */
    static List<SimultaneousBlock> of(Model model, Sample sample) {
        Map<String, Set<String>> needs = new HashMap<>();
        Deque<Relation> open = new ArrayDeque<>(model.equations());
        while (!open.isEmpty()) {
            Relation relation = open.pop();
            Set<String> current = References.unlagged(relation.gap());
            if (needs.putIfAbsent(relation.variable(), current) == null) {
                current.forEach(name -> model.relation(name).ifPresent(open::push));
            }
        }
        return StrongComponents.of(needs).stream()
                .map(names -> new SimultaneousBlock(names, model, sample))
                .toList();
    }

    List<String> variables() {
        return variables;
    }

    boolean hasCoefficients() {
        return !changes.isEmpty();
    }

    private double[] values(Expr expression, Evaluator data) {
        return data.series(expression, sample.hull()).values(sample, 0);
    }

    /** J in each period, given its terms' values. */
    private Lu factored(double[][] slopes, int period) {
        double[][] matrix = Squares.zeros(variables.size());
        for (int k = 0; k < slopes.length; k++) {
            matrix[terms.get(k).row()][columns[k]] += slopes[k][period];
        }
        return new Lu(matrix);
    }

    /** Σ log |det J|. Its derivative by each coefficient, Σ tr(J⁻¹ ∂J), goes to the receiver in parts. */
    double logDeterminant(Evaluator data, ObjDoubleConsumer<Expr.Coefficient> derivatives) {
        double[][] slopes =
                terms.stream().map(term -> values(term.slope(), data)).toArray(double[][]::new);
        double[][] moves =
                changes.stream().map(change -> values(change.slope, data)).toArray(double[][]::new);
        double[][] traces = new double[moves.length][sample.size()];
        double[] logs = new double[sample.size()];
        IntStream periods = IntStream.range(0, logs.length);
        (variables.size() > 20 ? periods.parallel() : periods).forEach(t -> {
            Lu lu = factored(slopes, t);
            logs[t] = lu.logDeterminant();
            Map<Integer, double[]> inverse = new HashMap<>();
            for (int k = 0; k < moves.length; k++) {
                Change change = changes.get(k);
                traces[k][t] = inverse.computeIfAbsent(change.row, lu::inverseColumn)[change.column];
            }
        });
        IntStream.range(0, moves.length)
                .forEach(k -> derivatives.accept(changes.get(k).by, Vectors.dot(traces[k], moves[k])));
        return Arrays.stream(logs).sum();
    }

    /**
     * Solves each period of the sample with zero errors and actual lags. A period with no solution keeps its data.
     *
     * @param current this period's values of the variables solved so far, to which this block's are added
     */
    void solveStatically(Evaluator data, Map<String, double[]> current) {
        double[][] actual =
                variables.stream().map(name -> values(Exprs.name(name), data)).toArray(double[][]::new);
        double[][] x = Squares.copy(actual);
        IntStream.range(0, x.length).forEach(i -> current.put(variables.get(i), x[i]));
        boolean[] settled = new boolean[sample.size()];
        for (int step = 0;
                step < MOST_STEPS && !IntStream.range(0, settled.length).allMatch(t -> settled[t]);
                step++) {
            double[][] gaps = errors.stream()
                    .map(error -> valuesAt(error, data, current, sample))
                    .toArray(double[][]::new);
            double[][] slopes = terms.stream()
                    .map(term -> valuesAt(term.slope(), data, current, sample))
                    .toArray(double[][]::new);
            IntStream.range(0, settled.length).filter(t -> !settled[t]).forEach(t -> {
                double[] move = factored(slopes, t)
                        .solve(Arrays.stream(gaps).mapToDouble(gap -> gap[t]).toArray());
                IntStream.range(0, x.length).forEach(i -> x[i][t] -= move[i]);
                settled[t] = IntStream.range(0, x.length)
                        .allMatch(i -> Math.abs(move[i]) <= 1e-10 * (1 + Math.abs(x[i][t])));
            });
        }
        IntStream.range(0, settled.length)
                .filter(t -> !settled[t])
                .forEach(t -> IntStream.range(0, x.length).forEach(i -> x[i][t] = actual[i][t]));
    }

    /** An expression that is written out, with these values for this period and the data for all else. */
    static double[] valuesAt(Expr expression, Evaluator data, Map<String, double[]> current, Sample sample) {
        return data.overlaid(name -> name.endsWith("'")
                        ? Optional.of(Series.of(
                                sample, requireNonNull(current.get(name.substring(0, name.length() - 1)))))
                        : Optional.empty())
                .series(marked(expression, current.keySet()), sample.hull())
                .values(sample, 0);
    }

    private static Expr marked(Expr part, Set<String> solved) {
        return part instanceof Expr.Name name && name.lag() == 0 && solved.contains(name.name())
                ? Exprs.name(name.name() + "'")
                : part.mapChildren(child -> marked(child, solved));
    }
}
