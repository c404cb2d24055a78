package fairweather.statespace;

import fairweather.numerics.Covariance;
import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The covariance of maximum-likelihood estimates. A coefficient on a bound is held there, and has none.
 *
 * @param source the one that was asked for, unless the Hessian is not that of a peak
 * @param barelyIdentified the coefficients along which the likelihood is nearly flat, and whose very sign is in doubt
 */
public record Uncertainty(
        double[][] covariance, Search.StandardErrors source, List<Integer> onBounds, List<Integer> barelyIdentified) {
    /** Eigenvalues of the information, scaled to a unit diagonal. */
    private static final double NEARLY_FLAT = 0.02;

    private static final double FLAT = 1e-7;

    /** Differences are taken over a step that costs about this much log likelihood. */
    private static final double DROP = 1e-4;

    public static Uncertainty of(Likelihood likelihood, double[] peak, Search.StandardErrors wanted) {
        Map<Boolean, List<Integer>> bound = IntStream.range(0, peak.length)
                .boxed()
                .collect(Collectors.partitioningBy(i -> room(likelihood, peak, i) == 0));
        List<Integer> free = bound.getOrDefault(false, List.of());
        List<Integer> held = bound.getOrDefault(true, List.of());
        double[] steps = IntStream.range(0, peak.length)
                .mapToDouble(i -> step(likelihood, peak, i))
                .toArray();
        if (wanted == Search.StandardErrors.HESSIAN) {
            Optional<Uncertainty> found = invert(hessian(likelihood, peak, free, steps), peak, free, held, wanted);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return invert(outerProduct(likelihood, peak, free, steps), peak, free, held, Search.StandardErrors.OUTER)
                .orElse(new Uncertainty(new double[peak.length][peak.length], wanted, held, free));
    }

    /** NaN for a coefficient that has none. */
    public double standardError(int index) {
        return covariance[index][index] > 0 ? Math.sqrt(covariance[index][index]) : Double.NaN;
    }

    private static double room(Likelihood likelihood, double[] peak, int i) {
        return Math.min(
                peak[i] - likelihood.unknowns().get(i).low(),
                likelihood.unknowns().get(i).high() - peak[i]);
    }

    private static double step(Likelihood likelihood, double[] peak, int i) {
        double scale = Math.max(Math.abs(peak[i]), likelihood.unknowns().get(i).size());
        double longest = Math.min(room(likelihood, peak, i) / 2, 0.01 * scale);
        double step = Math.min(longest, 1e-4 * scale);
        for (int round = 0; round < 5 && step > 0; round++) {
            double drop = Math.abs(likelihood.at(peak)
                    - (likelihood.at(Likelihood.moved(peak, i, step)) + likelihood.at(Likelihood.moved(peak, i, -step)))
                            / 2);
            step = Math.min(longest, step * Math.max(0.1, Math.min(10, Math.sqrt(DROP / drop))));
        }
        return step;
    }

    private static Covariance hessian(Likelihood likelihood, double[] peak, List<Integer> free, double[] steps) {
        double[][] information = new double[free.size()][free.size()];
        for (int a = 0; a < free.size(); a++) {
            for (int b = 0; b <= a; b++) {
                int i = free.get(a);
                int j = free.get(b);
                for (int corner = 0; corner < 4; corner++) {
                    double across = corner < 2 ? steps[i] : -steps[i];
                    double up = corner % 2 == 0 ? steps[j] : -steps[j];
                    information[a][b] -= likelihood.at(Likelihood.moved(Likelihood.moved(peak, i, across), j, up))
                            / (4 * across * up);
                }
                information[b][a] = information[a][b];
            }
        }
        return Covariance.of(information);
    }

    private static Covariance outerProduct(Likelihood likelihood, double[] peak, List<Integer> free, double[] steps) {
        return Covariance.ofInnerProducts(free.stream()
                .map(i -> {
                    double[] scores = likelihood
                            .logDensities()
                            .apply(Likelihood.moved(peak, i, steps[i]))
                            .clone();
                    Vectors.addScaled(
                            scores, -1, likelihood.logDensities().apply(Likelihood.moved(peak, i, -steps[i])));
                    return Vectors.scaled(scores, 0.5 / steps[i]);
                })
                .toArray(double[][]::new));
    }

    /** Empty unless the information is positive semi-definite. A coefficient in a wholly flat direction gets no variance. */
    private static Optional<Uncertainty> invert(
            Covariance information,
            double[] peak,
            List<Integer> free,
            List<Integer> held,
            Search.StandardErrors source) {
        int size = free.size();
        double[][] covariance = new double[size + held.size()][size + held.size()];
        double[] scale = IntStream.range(0, size)
                .mapToDouble(i -> information.get(i, i) == 0 ? 0 : 1 / Math.sqrt(information.get(i, i)))
                .toArray();
        double[][] scaled = new double[size][size];
        IntStream.range(0, size)
                .forEach(i -> Arrays.setAll(scaled[i], j -> information.get(i, j) * (scale[i] * scale[j])));
        if (size == 0 || !Double.isFinite(Squares.largest(scaled))) {
            return Optional.empty();
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(scaled));
        Set<Integer> weak = new TreeSet<>();
        Set<Integer> lost = new HashSet<>();
        for (int k = 0; k < size; k++) {
            double value = eigen.getRealEigenvalue(k);
            if (value < -FLAT) {
                return Optional.empty();
            }
            double[] direction = new double[covariance.length];
            for (int i = 0; i < size; i++) {
                double part = eigen.getEigenvector(k).getEntry(i);
                direction[free.get(i)] = part * scale[i];
                if (value < NEARLY_FLAT && Math.abs(part) > 0.1) {
                    (value < FLAT ? lost : weak).add(free.get(i));
                }
            }
            Squares.addOuter(covariance, value < FLAT ? 0 : 1 / value, direction, direction);
        }
        lost.forEach(i -> IntStream.range(0, covariance.length).forEach(j -> {
            covariance[i][j] = 0;
            covariance[j][i] = 0;
        }));
        weak.removeIf(i -> covariance[i][i] < peak[i] * peak[i]);
        weak.addAll(lost);
        return Optional.of(new Uncertainty(covariance, source, held, List.copyOf(weak)));
    }
}
