package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.VarBlock;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Gamma;

/**
 * The conjugate Minnesota prior of Giannone, Lenza and Primiceri (2015): B given Σ is N(B₀, Σ ⊗ Ω), and Σ is inverse
 * Wishart with scale Ψ and n + 2 degrees of freedom. The posterior is least squares with a row of Ω^(−1/2) added for each
 * coefficient.
 */
final class MinnesotaPrior {
    /** The entry of Ω for the constant and the other terms. That of a term in small units is larger, to be as flat. */
    private static final double FLAT = 1e6;

    private static final double TIGHTEST = 0.01;
    private static final double LOOSEST = 5;
    private static final int GRID = 12;

    /**
     * The estimates at one tightness. Each vector has the sample's periods, and then the prior's rows.
     *
     * @param influence the rows of K⁻¹[X′ Ω^(−1/2)], whose inner products are K⁻¹
     * @param residuals those of each item, followed by its row of Ψ^(1/2); their inner products are S
     */
    record Posterior(
            double tightness,
            double logMarginalLikelihood,
            double[][] coefficients,
            double[][] influence,
            double[][] residuals) {}

    private final VarBlock block;
    private final double[][] regressors;
    private final int items;
    private final int periods;

    /** T: the sum of the periods' weights. */
    private final double mass;

    /** δ: the prior mean of each item's own first lag. */
    private final double[] persistence;

    /** s: the standard error of each item's first-order autoregression. */
    private final double[] scales;

    /** Y − XB₀. */
    private final double[][] surprises;

    /** Both are by column. The regressors are in the block's order, and may lack some of its other terms. */
    MinnesotaPrior(VarBlock block, double[][] values, double[][] regressors, double mass) {
        this.mass = mass;
        this.block = block;
        this.regressors = regressors;
        this.items = values.length;
        this.periods = values[0].length;
        this.persistence = new double[items];
        this.scales = new double[items];
        this.surprises = new double[items][];
        for (int j = 0; j < items; j++) {
            double[] lagged = regressors[block.ownLag(j)];
            ThinQr own = ThinQr.of(new double[][] {regressors[0], lagged});
            persistence[j] = Math.max(0, Math.min(1, own.solve(values[j])[1]));
            scales[j] = Math.sqrt(Vectors.sumOfSquares(own.residuals(values[j])) / (mass - 2));
            if (!(scales[j] > 1e-9 * Vectors.rootMeanSquare(values[j]))) {
                throw new BadInputException(
                        block.place(),
                        "the item for %s is constant or follows an exact rule over the sample, so it has no error to draw; take it out of the `var`"
                                .formatted(Wording.quote(block.variables().get(j))));
            }
            surprises[j] = values[j].clone();
            Vectors.addScaled(surprises[j], -persistence[j], lagged);
        }
    }

    private boolean isLag(int column) {
        return column > 0 && column <= block.lags() * items;
    }

    /** The root of a diagonal entry of Ω. */
    private double spread(int column, double tightness) {
        int lag = (column - 1) / items + 1;
        if (isLag(column)) {
            return tightness / (lag * scales[(column - 1) % items]);
        }
        double largest = Arrays.stream(regressors[column]).map(Math::abs).max().orElse(0);
        return Math.sqrt(FLAT) / (largest > 0 ? Math.min(1, largest) : 1);
    }

    private double[] withPriorRow(int column, double tightness) {
        double[] longer = padded(regressors[column]);
        longer[periods + column] = 1 / spread(column, tightness);
        return longer;
    }

    private double[] padded(double[] values) {
        return Arrays.copyOf(values, periods + regressors.length);
    }

    Posterior posterior(CancelSignal cancel) {
        double tightness = block.tightness().orElseGet(() -> likeliestTightness(cancel));
        ThinQr qr = ThinQr.of(IntStream.range(0, regressors.length)
                .mapToObj(column -> withPriorRow(column, tightness))
                .toArray(double[][]::new));
        int length = periods + regressors.length;
        double[][] coefficients = new double[items][];
        double[][] residuals = new double[items][];
        for (int j = 0; j < items; j++) {
            coefficients[j] = qr.solve(padded(surprises[j]));
            coefficients[j][block.ownLag(j)] += persistence[j];
            residuals[j] = Arrays.copyOf(qr.residuals(padded(surprises[j])), length + items);
            residuals[j][length + j] = scales[j];
        }
        double logOmega = IntStream.range(0, regressors.length)
                .mapToDouble(column -> 2 * Math.log(spread(column, tightness)))
                .sum();
        return new Posterior(
                tightness,
                logLikelihood(
                        logOmega + qr.logDeterminant(), ThinQr.of(residuals).logDeterminant()),
                coefficients,
                qr.pseudoInverse(length),
                residuals);
    }

    /** log p(Y), from log |Ω| + log |K| and log |S|. */
    private double logLikelihood(double logOmegaK, double logS) {
        int freedom = items + 2;
        double gammas = IntStream.range(0, items)
                .mapToDouble(j -> Gamma.logGamma((mass + freedom - j) / 2.0) - Gamma.logGamma((freedom - j) / 2.0))
                .sum();
        double logPsi = Arrays.stream(scales).map(scale -> 2 * Math.log(scale)).sum();
        return gammas
                + (freedom * logPsi - items * (mass * Math.log(Math.PI) + logOmegaK) - (mass + freedom) * logS) / 2;
    }

    /** A grid finds the highest peak, and Brent's method climbs it. */
    private double likeliestTightness(CancelSignal cancel) {
        double[][] products = products();
        UnivariateFunction likelihood = logTightness -> {
            cancel.throwIfCancelled();
            return likelihoodLessConstant(products, Math.exp(logTightness));
        };
        double step = Math.log(LOOSEST / TIGHTEST) / GRID;
        double[] heights = IntStream.rangeClosed(0, GRID)
                .mapToDouble(point -> likelihood.value(Math.log(TIGHTEST) + point * step))
                .toArray();
        int best = IntStream.rangeClosed(0, GRID)
                .boxed()
                .max(Comparator.comparingDouble(point -> heights[point]))
                .orElseThrow();
        double peak = new BrentOptimizer(1e-9, 1e-8)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(likelihood),
                        GoalType.MAXIMIZE,
                        new SearchInterval(
                                Math.log(TIGHTEST) + Math.max(0, best - 1) * step,
                                Math.log(TIGHTEST) + Math.min(GRID, best + 1) * step))
                .getPoint();
        return Math.exp(peak);
    }

    /** The inner products of the lags, scaled to λ = 1, and then of Y − XB₀, once the terms with a flat prior are taken out. */
    private double[][] products() {
        ThinQr flat = ThinQr.of(IntStream.range(0, regressors.length)
                .filter(column -> !isLag(column))
                .mapToObj(column -> withPriorRow(column, 1))
                .toArray(double[][]::new));
        double[][] columns = Stream.concat(
                        IntStream.range(0, regressors.length)
                                .filter(this::isLag)
                                .mapToObj(column -> Vectors.scaled(regressors[column], spread(column, 1))),
                        Arrays.stream(surprises))
                .map(this::padded)
                .map(flat::residuals)
                .toArray(double[][]::new);
        return IntStream.range(0, columns.length)
                .mapToObj(i -> IntStream.rangeClosed(0, i)
                        .mapToDouble(j -> Vectors.dot(columns[i], columns[j]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The pivots of one Cholesky factor give both determinants: the lags' that of ΩK, and the items' that of S. */
    private double likelihoodLessConstant(double[][] products, double tightness) {
        int lags = products.length - items;
        double[][] factor = new double[products.length][];
        double[] logs = new double[2];
        for (int i = 0; i < products.length; i++) {
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = (products[i][j] - Vectors.dot(factor[j], row)) / factor[j][j];
            }
            double prior = i < lags ? 1 / (tightness * tightness) : scales[i - lags] * scales[i - lags];
            double pivot = prior + Math.max(0, products[i][i] - Vectors.sumOfSquares(row));
            row[i] = Math.sqrt(pivot);
            factor[i] = row;
            logs[i < lags ? 0 : 1] += Math.log(i < lags ? pivot / prior : pivot);
        }
        return logLikelihood(logs[0], logs[1]);
    }
}
