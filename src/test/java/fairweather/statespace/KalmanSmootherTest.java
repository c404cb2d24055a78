package fairweather.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Matrices;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The reference writes every state and signal as a linear function of all the shocks, and conditions that one normal
 * distribution on the data. A diffuse state has a large variance there.
 */
class KalmanSmootherTest {
    private static final int PERIODS = 7;
    private static final double LARGE = 1e6;

    /** A level with a wandering slope, and a stationary cycle whose variance is 1/(1 − 0.6²). */
    private static final Dynamics DYNAMICS = new Dynamics(
            new double[] {0.1, 0, 0.4},
            new double[][] {{1, 1, 0}, {0, 1, 0}, {0, 0, 0.6}},
            new double[][] {{0.5, 0, 0}, {0, 0.2, 0}, {0.6, 0, 0.8}});

    private static final Measurement MEASUREMENT =
            new Measurement(new double[] {0, 2}, new double[][] {{2, 0, 1}, {0, 0, -0.7}}, new double[] {0.3, 0.1});

    private final RealMatrix[] stateWeights = new RealMatrix[PERIODS];
    private final RealVector[] stateMeans = new RealVector[PERIODS];

    KalmanSmootherTest() {
        RealMatrix transition = MatrixUtils.createRealMatrix(DYNAMICS.transition());
        stateWeights[0] = MatrixUtils.createRealMatrix(3, 3 * PERIODS);
        stateWeights[0].setSubMatrix(
                new double[][] {{Math.sqrt(LARGE), 0, 0}, {0, Math.sqrt(LARGE), 0}, {0, 0, 1.25}}, 0, 0);
        stateMeans[0] = MatrixUtils.createRealVector(new double[] {0, 0, 1});
        for (int t = 1; t < PERIODS; t++) {
            stateWeights[t] = transition.multiply(stateWeights[t - 1]);
            stateWeights[t].setSubMatrix(DYNAMICS.loading(), 0, 3 * t);
            stateMeans[t] = transition.operate(stateMeans[t - 1]).add(MatrixUtils.createRealVector(DYNAMICS.drift()));
        }
    }

    /** Signal i of period t is number 2t + i. */
    @ParameterizedTest
    @ValueSource(strings = {"", "0 1", "2 5 6 7", "1 2 3 4 12 13"})
    void itGivesTheConditionalDistributionAndTheLikelihood(String missing) {
        double[][] signals = Matrices.random(PERIODS, 2, 4).getData();
        Arrays.stream(missing.split(" "))
                .filter(word -> !word.isEmpty())
                .mapToInt(Integer::parseInt)
                .forEach(n -> signals[n / 2][n % 2] = Double.NaN);
        int[] seen = IntStream.range(0, 2 * PERIODS)
                .filter(n -> !Double.isNaN(signals[n / 2][n % 2]))
                .toArray();
        RealMatrix weights = MatrixUtils.createRealMatrix(seen.length, 3 * PERIODS);
        RealMatrix noise = MatrixUtils.createRealMatrix(seen.length, seen.length);
        RealVector errors = MatrixUtils.createRealVector(new double[seen.length]);
        for (int row = 0; row < seen.length; row++) {
            int t = seen[row] / 2;
            int i = seen[row] % 2;
            RealVector design = MatrixUtils.createRealVector(MEASUREMENT.design()[i]);
            weights.setRowVector(row, stateWeights[t].preMultiply(design));
            noise.setEntry(row, row, MEASUREMENT.noiseVariance()[i]);
            errors.setEntry(row, signals[t][i] - MEASUREMENT.level()[i] - design.dotProduct(stateMeans[t]));
        }
        LUDecomposition joint =
                new LUDecomposition(weights.multiply(weights.transpose()).add(noise));

        boolean[] diffuse = FirstState.nonStationary(DYNAMICS.transition());
        KalmanFilter filter = KalmanFilter.run(new LinearSystem(t -> DYNAMICS, t -> MEASUREMENT), diffuse, signals);
        assertThat(diffuse).containsExactly(true, true, false);
        for (int t = 0; t < PERIODS; t++) {
            RealMatrix withSignals = weights.multiply(stateWeights[t].transpose());
            RealMatrix gain = joint.getSolver().solve(withSignals).transpose();
            RealMatrix covariance =
                    stateWeights[t].multiply(stateWeights[t].transpose()).subtract(gain.multiply(withSignals));
            Belief found = filter.smoothed().get(t);
            assertThat(found.mean())
                    .containsExactly(stateMeans[t].add(gain.operate(errors)).toArray(), within(1e-4));
            Matrices.assertClose(found.covariance(), covariance, 1e-4);
            assertThat(found.standardError(0)).isCloseTo(Math.sqrt(covariance.getEntry(0, 0)), within(1e-4));
        }
        // Each of the two diffuse states takes ½ log κ from the reference.
        double expected = Math.log(LARGE)
                - (seen.length * Math.log(2 * Math.PI)
                                + Math.log(joint.getDeterminant())
                                + errors.dotProduct(joint.getSolver().solve(errors)))
                        / 2;
        assertThat(Arrays.stream(filter.logDensities()).sum()).isCloseTo(expected, within(1e-4));
    }

    @Test
    void aStateThatTheDataNeverPinDownHasNoStandardError() {
        Belief smoothed = KalmanFilter.run(
                        new LinearSystem(t -> DYNAMICS, t -> MEASUREMENT),
                        new boolean[] {true, true, false},
                        new double[][] {{1, 1}})
                .smoothed()
                .get(0);
        assertThat(smoothed.knows(0)).isTrue();
        assertThat(smoothed.standardError(1)).isNaN();
    }

    /** Rounding leaves the second a variance just above zero for some weights, and just below for others. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.7, 1.1, 1.3, 1e4 / 3})
    void aSignalThatRepeatsAnotherExactlyIsASingularity(double weight) {
        Measurement twice =
                new Measurement(new double[2], new double[][] {{0, 0, weight}, {0, 0, 3 * weight}}, new double[2]);
        LinearSystem system = new LinearSystem(t -> DYNAMICS, t -> twice);
        double[][] signals = {{Double.NaN, Double.NaN}, {1, 3}};
        assertThat(KalmanFilter.run(system, new boolean[] {true, true, false}, signals)
                        .singularity())
                .contains(new KalmanFilter.Singularity(1, 1));
        Dynamics cycle =
                new Dynamics(new double[3], new double[][] {{0, 0, 0}, {0, 0, 0}, {0, 0, 0.6}}, DYNAMICS.loading());
        assertThat(DensityFilter.logDensities(new LinearSystem(t -> cycle, t -> twice), new boolean[3], signals)[1])
                .isNaN();
    }

    /** A state with no shock is known once it has been measured exactly, and so its next signal has no variance. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.7, 1.1, 1.3, 1.7})
    void roundingLeavesNoVarianceInAStateThatIsKnown(double weight) {
        Dynamics first =
                new Dynamics(new double[2], new double[][] {{0.3, 0}, {0, 0.6}}, new double[][] {{0.4}, {0.9}});
        Dynamics later = new Dynamics(new double[2], first.transition(), new double[][] {{0.4}, {0}});
        Measurement exact = new Measurement(new double[1], new double[][] {{0, weight}}, new double[1]);
        LinearSystem system = new LinearSystem(t -> t < 2 ? first : later, t -> exact);
        double[][] signals = {{Double.NaN}, {1}, {0.6}};
        KalmanFilter filter = KalmanFilter.run(system, new boolean[2], signals);
        assertThat(filter.filtered().get(1).covariance()[1]).containsOnly(0);
        assertThat(filter.singularity()).contains(new KalmanFilter.Singularity(2, 0));
        assertThat(DensityFilter.logDensities(system, new boolean[2], signals)[2])
                .isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.7, 1.1, 1.3, 1.7})
    void norAnythingDiffuseOnceEveryStateHasBeenSeen(double weight) {
        Measurement mixed = new Measurement(
                new double[2], new double[][] {{weight, 0.3, 1}, {3 * weight, 0.9, 0}}, new double[] {0.3, 0.1});
        KalmanFilter filter = KalmanFilter.run(
                new LinearSystem(t -> DYNAMICS, t -> mixed),
                new boolean[] {true, true, false},
                new double[][] {{1, 2}, {3, 4}});
        assertThat(filter.updates.get(0).get(1).diffuseVariance()).isZero();
        assertThat(filter.filtered()).extracting(Belief::isDiffuse).containsExactly(true, false);
    }

    @Test
    void aSignalsVarianceIsItsStatesAndItsNoise() {
        Belief belief =
                new Belief(new double[3], new double[][] {{1, 0, 0.5}, {0, 9, 0}, {0.5, 0, 2}}, new double[3][3]);
        assertThat(belief.varianceOf(MEASUREMENT, 0)).isEqualTo(4 + 2 + 2 + 0.3);
    }

    @Test
    void aStateThatFollowsAWanderingOneWandersToo() {
        assertThat(FirstState.nonStationary(new double[][] {{0.5, 1, 0}, {0, 1, 1}, {0, 0, 0.5}}))
                .containsExactly(true, true, false);
    }
}
