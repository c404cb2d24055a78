package fairweather.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.testing.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaximumLikelihoodTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final double[] SAMPLE = Matrices.random(1, 50, 3).getRow(0);

    private static Likelihood.Unknown between(double low, double high) {
        return new Likelihood.Unknown(OptionalDouble.empty(), low, high, 1);
    }

    private static Likelihood of(ToDoubleFunction<double[]> height, Likelihood.Unknown... unknowns) {
        return new Likelihood(x -> new double[] {height.applyAsDouble(x)}, List.of(unknowns));
    }

    /** Of a mean and a standard deviation. */
    private static Likelihood normal(double lowestMean) {
        return new Likelihood(
                x -> Arrays.stream(SAMPLE)
                        .map(y -> -Math.log(x[1]) - Math.pow((y - x[0]) / x[1], 2) / 2)
                        .toArray(),
                List.of(between(lowestMean, OPEN), between(0, OPEN)));
    }

    @Test
    void bfgsFollowsRosenbrocksValleyInFewSteps() {
        AtomicInteger evaluations = new AtomicInteger();
        Likelihood valley = of(
                x -> {
                    evaluations.incrementAndGet();
                    return -100 * Math.pow(x[1] - x[0] * x[0], 2) - Math.pow(1 - x[0], 2);
                },
                between(-OPEN, OPEN),
                between(-OPEN, OPEN));
        Peak peak = Bfgs.from(valley, new double[] {-1.2, 1}, CancelSignal.NEVER);
        assertThat(peak.converged()).isTrue();
        assertThat(peak.coefficients()).containsExactly(new double[] {1, 1}, within(1e-4));
        // Steepest ascent takes thousands of steps.
        assertThat(evaluations.get()).isLessThan(300);
    }

    @ParameterizedTest
    @CsvSource({
        "-Infinity, 2, 1, 2",
        "4, Infinity, 9, 4",
        "0, 2, 1, 2",
        "4, 9, 5, 4",
        "1, 9, 8, 3",
        "1, Infinity, 1, 3",
        "-Infinity, 9, 9, 3"
    })
    void itEndsAtThePeakOrExactlyOnABound(double low, double high, double start, double expected) {
        Peak peak = Bfgs.from(
                of(x -> -Math.pow(x[0] - 3, 2), between(low, high)), new double[] {start}, CancelSignal.NEVER);
        assertThat(peak.coefficients()[0]).isCloseTo(expected, within(expected == 3 ? 1e-5 : 0));
    }

    /** The slope is so slight that the climb stops short of the bound. */
    @ParameterizedTest
    @CsvSource({"1e-8, 8, 9", "-1e-8, 5, 4"})
    void aBoundThatIsAsGoodIsTaken(double slope, double start, double bound) {
        assertThat(Bfgs.from(of(x -> slope * x[0], between(4, 9)), new double[] {start}, CancelSignal.NEVER)
                        .coefficients())
                .containsExactly(bound);
    }

    @Test
    void coefficientsOfVeryDifferentCurvatureAreBothFound() {
        Likelihood.Unknown free = between(-OPEN, OPEN);
        Likelihood bowl = of(x -> -1e8 * Math.pow(x[0] - 1, 2) - 1e-2 * Math.pow(x[1] - 1e3, 2), free, free);
        assertThat(Bfgs.from(bowl, new double[] {0, 900}, CancelSignal.NEVER).coefficients())
                .containsExactly(new double[] {1, 1e3}, within(1e-4));
    }

    @Test
    void theFirstStartIsTheGivenOneAndAnInfeasibleOneIsTriedAgainNearerZero() {
        List<Likelihood.Unknown> given = List.of(new Likelihood.Unknown(OptionalDouble.of(8), -OPEN, OPEN, 1));
        assertThat(Search.start(given, 0, 0)).containsExactly(8);
        for (int index = 0; index < 20; index++) {
            assertThat(Search.start(given, 2 * index, 1)[0])
                    .isBetween(4.0, 12.0)
                    .isNotEqualTo(8);
            assertThat(Search.start(given, 2 * index + 1, 0)[0]).isBetween(-3.0, 3.0);
            assertThat(Search.start(given, 2 * index, 30)[0]).isBetween(-0.05, 0.05);
        }
        Likelihood narrow = new Likelihood(x -> new double[] {Math.abs(x[0]) < 0.1 ? -x[0] * x[0] : Double.NaN}, given);
        assertThat(Search.DEFAULT.run(narrow, CancelSignal.NEVER)).allMatch(Peak::converged);
        assertThatThrownBy(() -> Search.DEFAULT.run(narrow, () -> true)).isInstanceOf(CancellationException.class);
    }

    /** The log of a hyperbolic secant has a curvature of one at its peak, and is far from quadratic a little way off. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 30})
    void theHessiansStepSuitsThePeaksWidth(double width) {
        Likelihood peak = of(x -> 500 - Math.log(Math.cosh((x[0] - 2) / width)), between(-OPEN, OPEN));
        assertThat(Uncertainty.of(peak, new double[] {2}, Search.StandardErrors.HESSIAN)
                        .standardError(0))
                .isCloseTo(width, within(1e-3 * width));
    }

    /** Their correlation is 0.995, and each has a standard error of about 10. */
    @ParameterizedTest
    @CsvSource({"5, 2", "20, 0"})
    void aNearlyFlatDirectionIsNamedIfItPutsASignInDoubt(double estimate, int named) {
        Likelihood.Unknown free = between(-OPEN, OPEN);
        Likelihood ridge = of(
                x -> -(Math.pow(x[0] - estimate, 2) + Math.pow(x[1] - estimate, 2)) / 2
                        - 0.995 * (x[0] - estimate) * (x[1] - estimate)
                        - x[2] * x[2],
                free,
                free,
                between(-OPEN, -1));
        Uncertainty found = Uncertainty.of(ridge, new double[] {estimate, estimate, -1}, Search.StandardErrors.HESSIAN);
        assertThat(found.barelyIdentified()).hasSize(named);
        assertThat(found.onBounds()).containsExactly(2);
        assertThat(found.covariance()[0][1]).isCloseTo(-0.995 / (1 - 0.995 * 0.995), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"-Infinity, Infinity", "2, Infinity", "-Infinity, 5", "2, 7"})
    void aCoefficientMapsToAnUnboundedAxisAndBack(double low, double high) {
        Likelihood.Unknown unknown = new Likelihood.Unknown(OptionalDouble.empty(), low, high, 0.3);
        assertThat(unknown.at(unknown.placeOf(3.5))).isCloseTo(3.5, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void itTurnsBackFromWhereThereIsNoLikelihood(double side) {
        Likelihood cliff = of(x -> side * x[0] > 1 ? Double.NaN : -Math.pow(x[0], 2), between(-OPEN, OPEN));
        assertThat(Bfgs.from(cliff, new double[] {side}, CancelSignal.NEVER).coefficients()[0])
                .isCloseTo(0, within(1e-5));
        assertThat(Bfgs.from(cliff, new double[] {2 * side}, CancelSignal.NEVER).converged())
                .isFalse();
        assertThatThrownBy(() -> Bfgs.from(cliff, new double[] {0.5}, () -> true))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theSearchLeavesALocalPeakButKeepsTheGivenSignAmongMirrorImages() {
        Likelihood.Unknown startsLeft = new Likelihood.Unknown(OptionalDouble.of(-1), -OPEN, OPEN, 1);
        for (double tilt : new double[] {0.1, 1e-8}) {
            List<Peak> peaks = Search.DEFAULT.run(
                    of(x -> tilt * x[0] - Math.pow(x[0] * x[0] - 1, 2), startsLeft), CancelSignal.NEVER);
            assertThat(peaks).hasSize(16);
            assertThat(peaks.get(0).coefficients()[0]).isCloseTo(tilt == 0.1 ? 1 : -1, within(0.02));
        }
    }

    @Test
    void startsAreSpreadWithinTheBounds() {
        List<Likelihood.Unknown> unknowns =
                List.of(between(5, 6), between(7, OPEN), between(-OPEN, -7), between(-OPEN, OPEN));
        List<double[]> starts = IntStream.range(0, 40)
                .mapToObj(index -> Search.start(unknowns, index, 0))
                .toList();
        for (int i = 0; i < unknowns.size(); i++) {
            int column = i;
            assertThat(starts.stream().map(start -> start[column]))
                    .doesNotHaveDuplicates()
                    .allMatch(value -> value >= unknowns.get(column).low()
                            && value <= unknowns.get(column).high());
        }
        assertThat(starts).anyMatch(start -> start[3] < 0).anyMatch(start -> start[3] > 1);
    }

    @Test
    void aNormalSampleGivesTheTextbookEstimatesAndErrors() {
        double mean = Vectors.mean(SAMPLE);
        double deviation = Vectors.rootMeanSquare(Vectors.demeaned(SAMPLE));
        double[] peak =
                Search.DEFAULT.run(normal(-OPEN), CancelSignal.NEVER).get(0).coefficients();
        assertThat(peak).containsExactly(new double[] {mean, deviation}, within(1e-6));
        Uncertainty hessian = Uncertainty.of(normal(-OPEN), peak, Search.StandardErrors.HESSIAN);
        assertThat(hessian.standardError(0)).isCloseTo(deviation / Math.sqrt(50), within(1e-5));
        assertThat(hessian.standardError(1)).isCloseTo(deviation / Math.sqrt(100), within(1e-5));
        assertThat(hessian.barelyIdentified()).isEmpty();

        RealMatrix scores = MatrixUtils.createRealMatrix(Arrays.stream(SAMPLE)
                .map(y -> (y - mean) / deviation)
                .mapToObj(z -> new double[] {z / deviation, (z * z - 1) / deviation})
                .toArray(double[][]::new));
        Matrices.assertClose(
                Uncertainty.of(normal(-OPEN), peak, Search.StandardErrors.OUTER).covariance(),
                MatrixUtils.inverse(scores.transpose().multiply(scores)),
                1e-6);
    }

    @Test
    void aCoefficientOnABoundOrInAFlatDirectionHasNoError() {
        double[] peak = Search.DEFAULT.run(normal(2), CancelSignal.NEVER).get(0).coefficients();
        Uncertainty bound = Uncertainty.of(normal(2), peak, Search.StandardErrors.HESSIAN);
        assertThat(bound.onBounds()).containsExactly(0);
        assertThat(bound.standardError(0)).isNaN();
        assertThat(bound.standardError(1)).isCloseTo(peak[1] / 10, within(1e-5));

        Likelihood.Unknown free = between(-OPEN, OPEN);
        Uncertainty flat = Uncertainty.of(
                of(x -> -Math.pow(x[0] + x[1], 2) - 2 * x[2] * x[2], free, free, free),
                new double[3],
                Search.StandardErrors.HESSIAN);
        assertThat(flat.barelyIdentified()).containsExactly(0, 1);
        assertThat(flat.standardError(1)).isNaN();
        assertThat(flat.standardError(2)).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aSaddleFallsBackOnTheOuterProduct() {
        assertThat(Uncertainty.of(normal(-OPEN), new double[] {0, 9}, Search.StandardErrors.HESSIAN)
                        .source())
                .isEqualTo(Search.StandardErrors.OUTER);
    }
}
