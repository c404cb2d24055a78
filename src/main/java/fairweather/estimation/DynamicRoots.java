package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Expr;
import fairweather.language.Limits;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.numerics.SpectralRadius;
import fairweather.numerics.StrongComponents;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apiguardian.api.API;

/**
 * The roots of a model's dynamics. The model is linearised where every series stands still at its value before some
 * period, so an equation in changes or growth rates has a root of exactly one. It may be used by several threads.
 */
@API(status = INTERNAL)
public final class DynamicRoots {
    /** A root this close to one is a unit root, since rounding moves a repeated root far more than a single one. */
    public static final double TOLERANCE = 1e-4;

    /** The work grows with the cube of a block's lagged values. */
    private static final int MOST_STATES = 400;

    /** The largest root, and the variables whose feedback gives it. */
    public record Root(double modulus, List<String> variables) {
        public boolean isExplosive() {
            return modulus > 1 + TOLERANCE;
        }
    }

    private final List<DynamicBlock> blocks;
    private final double[] estimates;
    private final Map<DynamicBlock, Double> radii = new ConcurrentHashMap<>();

    private DynamicRoots(List<DynamicBlock> blocks, double[] estimates) {
        this.blocks = blocks;
        this.estimates = estimates;
    }

    /** Empty if the model looks ahead, is too large, or has no derivatives at that point. */
    public static Optional<DynamicRoots> before(Period start, EstimatedModel estimated) {
        Model model = estimated.model();
        if (model.expectations().isPresent()) {
            return Optional.empty();
        }
        Map<Expr.Coefficient, Integer> coefficients = indexed(estimated.coefficients());
        Evaluator still = standingStill(estimated.history().data(), start).withCoefficients(estimated::value);
        Map<String, Set<String>> needs = model.relations().stream()
                .collect(Collectors.toMap(Relation::variable, relation -> References.names(relation.gap())));
        List<DynamicBlock> blocks = new ArrayList<>();
        try {
            for (List<String> names : StrongComponents.of(needs)) {
                if (names.size() > 2 * MOST_STATES) {
                    return Optional.empty();
                }
                Gradient.Point point = new Gradient.Point(still, start, indexed(names), coefficients);
                blocks.add(new DynamicBlock(
                        names,
                        names.stream()
                                .map(name -> new Gradient(
                                        Jacobian.error(model.relation(name).orElseThrow()), point))
                                .toList()));
            }
        } catch (BadInputException tooLarge) {
            return Optional.empty();
        }
        blocks.removeIf(block -> block.states() == 0);
        double[] estimates =
                estimated.coefficients().stream().mapToDouble(estimated::value).toArray();
        boolean solvable = blocks.stream()
                .allMatch(block -> block.states() <= MOST_STATES
                        && block.companion(estimates).isPresent());
        return solvable ? Optional.of(new DynamicRoots(blocks, estimates)) : Optional.empty();
    }

    private static <T> Map<T, Integer> indexed(List<T> items) {
        return IntStream.range(0, items.size()).boxed().collect(Collectors.toMap(items::get, index -> index));
    }

    /** A series with no value yet, such as a shock, stands at one. */
    private static Evaluator standingStill(Dataset data, Period start) {
        Map<String, Series> levels = new HashMap<>();
        return Evaluator.of(name -> levels.computeIfAbsent(name, unused -> {
            Series series = data.get(name);
            Period last = start.plus(-1);
            while (!series.has(last) && last.isAfter(series.span().first())) {
                last = last.plus(-1);
            }
            return Series.of(
                    start.plus(-Limits.LAG), Vectors.filled(Limits.LAG + 1, series.has(last) ? series.get(last) : 1));
        }));
    }

    private double radius(DynamicBlock block) {
        return radii.computeIfAbsent(
                block, unused -> SpectralRadius.of(block.companion(estimates).orElseThrow()));
    }

    /** At the estimates; zero for a model with no lags of its own variables. */
    public Root largest() {
        return blocks.stream()
                .map(block -> new Root(radius(block), block.variables()))
                .max(Comparator.comparingDouble(Root::modulus))
                .orElse(new Root(0, List.of()));
    }

    /** The largest modulus that is below one, which sets how slowly a shock to a growth rate dies out; NaN if unknown. */
    public double largestStable() {
        try {
            return blocks.stream()
                    .flatMapToDouble(block -> moduli(block.companion(estimates).orElseThrow()))
                    .filter(modulus -> modulus < 1 - TOLERANCE)
                    .max()
                    .orElse(Double.NaN);
        } catch (MathIllegalStateException | MathArithmeticException unconverged) {
            return Double.NaN;
        }
    }

    private static DoubleStream moduli(double[][] matrix) {
        EigenDecomposition roots = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
        return IntStream.range(0, matrix.length)
                .mapToDouble(i -> Math.hypot(roots.getRealEigenvalue(i), roots.getImagEigenvalue(i)));
    }

    /** Roughly the arithmetic operations that it takes to judge one set of coefficients. */
    public double work() {
        return blocks.stream()
                .mapToDouble(block -> 5000
                        + 30 * Math.pow(block.states(), 3)
                        + Math.pow(block.variables().size(), 3))
                .sum();
    }

    /**
     * Whether other coefficients give a root that is over so many times one, or times the root that the same block has at
     * the estimates if that is larger. They are in the order of {@link EstimatedModel#coefficients}.
     */
    public boolean exceed(double[] coefficients, double factor) {
        for (DynamicBlock block : blocks) {
            if (block.hasCoefficients()
                    && block.companion(coefficients)
                            .map(matrix -> SpectralRadius.exceeds(matrix, factor * Math.max(1, radius(block))))
                            .orElse(true)) {
                return true;
            }
        }
        return false;
    }

    public boolean areExplosive(double[] coefficients) {
        return exceed(coefficients, 1 + TOLERANCE);
    }
}
