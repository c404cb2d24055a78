package fairweather.estimation;

import fairweather.language.Equation;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Sample;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An equation estimated again on parts of its sample, by least squares or 2SLS with equal weights. */
final class Refits {

    /**
     * One estimate.
     *
     * @param minimand u′Du, which without instruments is the sum of squares
     */
    record Fit(double[] alpha, double minimand, double squares, ThinQr slopes) {}

    final int size;
    final int declared;
    final int order;
    final int[] free;
    final ErrorFunction errors;
    private final double[] start;
    private final double[][] instruments;
    private final CancelSignal cancel;

    Refits(Equation equation, Sample sample, Evaluator data, double[] start, int[] free, CancelSignal cancel) {
        this.size = sample.size();
        this.declared = equation.coefficients().size();
        this.free = free;
        this.order = equation.autoregressiveOrder();
        this.start = start;
        this.cancel = cancel;
        this.errors = ErrorFunction.of(equation, data, sample);
        this.instruments = equation.instruments().stream()
                .map(term -> data.series(term, sample.hull()).values(sample, 0))
                .toArray(double[][]::new);
    }

    static Refits of(EstimatedEquation own, Evaluator data, CancelSignal cancel) {
        return new Refits(own.equation(), own.sample(), data, own.values(), own.free(), cancel);
    }

    /** The fewest periods that leave an estimate something to explain. */
    int fewest() {
        return Math.max(free.length, instruments.length) + 1;
    }

    static int[] rows(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    static double[] pick(double[] values, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    /** Q′u over some rows; or u itself, if there are no instruments or too many for so few rows. */
    UnaryOperator<double[]> over(int[] rows) {
        if (instruments.length == 0 || instruments.length >= rows.length) {
            return values -> pick(values, rows);
        }
        ThinQr basis = ThinQr.of(
                Arrays.stream(instruments).map(column -> pick(column, rows)).toArray(double[][]::new));
        return values -> basis.project(pick(values, rows));
    }

    Fit fit(int[] rows) {
        return fit(over(rows), rows);
    }

    /** The minimand is NaN if the search does not converge. */
    Fit fit(UnaryOperator<double[]> map, int[] rows) {
        ErrorFunction mapped = errors.through(map);
        GaussNewton.Fit fit = GaussNewton.minimise(mapped, start, free, cancel);
        return new Fit(
                errors.restricted(fit.coefficients()),
                fit.converged() ? fit.objective() : Double.NaN,
                Vectors.sumOfSquares(pick(errors.errors(fit.coefficients()), rows)),
                ThinQr.of(mapped.slopes(fit.coefficients(), free)));
    }
}
