package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.Restriction;
import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Frequency;
import fairweather.series.Sample;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** FIML: maximises −(T/2) log det Σ + Σ log |det J| by BFGS, with exact derivatives. */
final class FullInformation {

    private static final int MOST_STEPS = 3000;

    /** The search ends when its next step is this short, in squared standard errors. */
    private static final double SETTLED = 1e-13;

    /** A step this short may gain less than the likelihood's rounding. */
    private static final double UNMEASURABLE = 1e-7;

    /** The log likelihood and its derivatives by the free coefficients. */
    private record Point(double[] alpha, double value, double[] gradient) {}

    private final History history;
    private final Sample sample;
    private final StackedErrors errors;
    private final CancelSignal cancel;
    private final List<SimultaneousBlock> blocks;
    private final Map<String, Integer> positions = new HashMap<>();

    FullInformation(Model model, History history, Sample sample, StackedErrors errors, CancelSignal cancel) {
        this.history = history;
        this.sample = sample;
        this.errors = errors;
        this.cancel = cancel;
        this.blocks = SimultaneousBlock.of(model, sample);
        errors.equations.forEach(equation -> positions.put(equation.variable(), positions.size()));
        for (SimultaneousBlock block : blocks) {
            if (block.hasCoefficients()
                    && !Double.isFinite(block.logDeterminant(at(errors.start()), (by, slope) -> {}))) {
                throw new BadInputException(
                        model.placeOf(block.variables().get(0)),
                        "FIML cannot estimate this model: in some period of %s, the relations for %s lack data, or do not determine their variables"
                                .formatted(sample, Wording.quotedList(block.variables())));
            }
        }
    }

    private Evaluator at(double[] alpha) {
        double[][] parts = IntStream.range(0, positions.size())
                .mapToObj(i -> errors.part(alpha, i))
                .toArray(double[][]::new);
        return history.evaluator()
                .withCoefficients(one -> parts[requireNonNull(positions.get(one.equation()))][one.index()]);
    }

    /** Empty if it does not converge. */
    Optional<SystemEstimator.Found> maximise(double[] start) {
        int[] free = errors.free();
        Point point = point(start);
        double[][] root = StackedErrors.root(whitened(start).slopes(start, free));
        double[][] inverse = Squares.zeros(free.length);
        Squares.addSquare(inverse, root);
        for (int count = 0; count < MOST_STEPS && Double.isFinite(point.value); count++) {
            double[] step = Squares.times(inverse, point.gradient);
            double gain = Vectors.dot(step, point.gradient);
            Optional<Point> next = gain < SETTLED ? Optional.empty() : climb(point, step, gain);
            if (next.isEmpty()) {
                return gain < UNMEASURABLE ? found(point) : Optional.empty();
            }
            update(inverse, point, next.get());
            point = next.get();
        }
        return Optional.empty();
    }

    private Optional<Point> climb(Point from, double[] step, double gain) {
        for (double share = 1; share > 1e-9; share /= 3) {
            cancel.throwIfCancelled();
            Point to = point(GaussNewton.moved(from.alpha, errors.free(), step, share));
            boolean better = gain < UNMEASURABLE
                    ? Math.abs(Vectors.dot(step, to.gradient)) < gain
                    : to.value > from.value + 1e-4 * share * gain;
            if (better && Double.isFinite(to.value)) {
                return Optional.of(to);
            }
        }
        return Optional.empty();
    }

    private void update(double[][] inverse, Point from, Point to) {
        double[] moved = Arrays.stream(errors.free())
                .mapToDouble(j -> to.alpha[j] - from.alpha[j])
                .toArray();
        double[] bent = from.gradient.clone();
        Vectors.addScaled(bent, -1, to.gradient);
        double curvature = Vectors.dot(moved, bent);
        if (curvature > 0) {
            double[] image = Squares.times(inverse, bent);
            Squares.addOuter(inverse, (1 + Vectors.dot(bent, image) / curvature) / curvature, moved, moved);
            Squares.addOuter(inverse, -1 / curvature, image, moved);
            Squares.addOuter(inverse, -1 / curvature, moved, image);
        }
    }

    private StackedErrors whitened(double[] alpha) {
        return errors.whitenedBy(StackedErrors.whitening(errors.byEquation(alpha)));
    }

    private Point point(double[] alpha) {
        double[][] u = errors.byEquation(alpha);
        double[][] whitening = StackedErrors.whitening(u);
        double value = sample.size()
                * IntStream.range(0, u.length)
                        .mapToDouble(i -> Math.log(whitening[i][i]))
                        .sum();
        double[][] ofJacobian = errors.equations.stream()
                .map(own -> new double[own.values().length])
                .toArray(double[][]::new);
        Evaluator data = at(alpha);
        for (SimultaneousBlock block : blocks) {
            value += block.hasCoefficients()
                    ? block.logDeterminant(
                            data,
                            (by, slope) ->
                                    ofJacobian[requireNonNull(positions.get(by.equation()))][by.index()] += slope)
                    : 0;
        }
        double[][] weighted = new double[u.length][sample.size()];
        for (double[] row : whitening) {
            double[] white = new double[sample.size()];
            IntStream.range(0, u.length).forEach(i -> Vectors.addScaled(white, row[i], u[i]));
            IntStream.range(0, u.length).forEach(i -> Vectors.addScaled(weighted[i], row[i], white));
        }
        DoubleStream.Builder gradient = DoubleStream.builder();
        for (int i = 0; i < u.length; i++) {
            double[][] slopes = errors.slopesOf(alpha, i);
            EstimatedEquation own = errors.equations.get(i);
            int[] free = own.free();
            for (int k = 0; k < free.length; k++) {
                double slope = Vectors.dot(slopes[k], weighted[i]) + ofJacobian[i][free[k]];
                for (Restriction restriction : own.equation().restrictions()) {
                    slope +=
                            restriction.weights().getOrDefault(free[k], 0.0) * ofJacobian[i][restriction.coefficient()];
                }
                gradient.add(slope);
            }
        }
        return new Point(alpha, value, gradient.build().toArray());
    }

    /** V is SUR's, with the regressors' current values from static solutions. A peak that it cannot measure is no peak. */
    private Optional<SystemEstimator.Found> found(Point peak) {
        Evaluator data = at(peak.alpha);
        Map<String, double[]> solved = new HashMap<>();
        blocks.forEach(block -> block.solveStatically(data, solved));
        double[][] root =
                StackedErrors.root(whitened(peak.alpha).stacked(i -> predictedSlopes(peak.alpha, i, data, solved)));
        double whole = peak.value
                - positions.size() * sample.size() / 2.0 * (1 + Math.log(2 * Math.PI))
                + blocks.stream()
                        .filter(block -> !block.hasCoefficients())
                        .mapToDouble(block -> block.logDeterminant(data, (by, slope) -> {}))
                        .sum();
        return Arrays.stream(root).allMatch(row -> row.length == root.length && Vectors.allFinite(row))
                ? Optional.of(new SystemEstimator.Found(peak.alpha, root, Vectors.filled(positions.size(), whole)))
                : Optional.empty();
    }

    private double[][] predictedSlopes(double[] alpha, int index, Evaluator data, Map<String, double[]> solved) {
        EstimatedEquation own = errors.equations.get(index);
        double[][] slopes = errors.slopesOf(alpha, index);
        int[] free = own.free();
        Frequency frequency = sample.hull().frequency();
        List<Expr> regressors = ErrorFunction.regressors(own.equation(), frequency);
        for (int j = 0; j < regressors.size(); j++) {
            Expr regressor = Jacobian.writtenOut(regressors.get(j), frequency);
            double[] change = SimultaneousBlock.valuesAt(regressor, data, solved, sample);
            Vectors.addScaled(change, -1, data.series(regressor, sample.hull()).values(sample, 0));
            for (int k = 0; k < free.length; k++) {
                double weight = free[k] == j ? 1 : 0;
                for (Restriction restriction : own.equation().restrictions()) {
                    weight += restriction.coefficient() == j
                            ? restriction.weights().getOrDefault(free[k], 0.0)
                            : 0;
                }
                if (weight != 0) {
                    Vectors.addScaled(slopes[k], weight, change);
                }
            }
        }
        return slopes;
    }
}
