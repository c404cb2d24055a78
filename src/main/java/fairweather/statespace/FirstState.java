package fairweather.statespace;

import fairweather.numerics.Squares;
import fairweather.numerics.Stationary;
import fairweather.numerics.StrongComponents;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The state in the first period: stationary where it can be, and exactly diffuse elsewhere. */
public final class FirstState {

    private FirstState() {}

    /** The elements that have a unit or explosive root, or depend on one that has. */
    public static boolean[] nonStationary(double[][] transition) {
        int size = transition.length;
        int[][] needs = new int[size][];
        Arrays.setAll(
                needs,
                i -> IntStream.range(0, size).filter(j -> transition[i][j] != 0).toArray());
        boolean[] found = new boolean[size];
        for (int[] block : StrongComponents.of(needs)) {
            double[][] power = new double[size][size];
            Arrays.stream(block).forEach(i -> Arrays.stream(block).forEach(j -> power[i][j] = transition[i][j]));
            boolean wanders =
                    Arrays.stream(block).flatMap(i -> Arrays.stream(needs[i])).anyMatch(j -> found[j])
                            || !Stationary.isStable(power);
            Arrays.stream(block).forEach(i -> found[i] = wanders);
        }
        return found;
    }

    /** Empty if the elements that are not diffuse have no stationary distribution. */
    static Optional<Belief> of(Dynamics dynamics, boolean[] diffuse) {
        int size = diffuse.length;
        double[][] transition = Squares.copy(dynamics.transition());
        double[][] loading = Squares.copy(dynamics.loading());
        double[] drift = dynamics.drift().clone();
        double[][] unknown = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (diffuse[i]) {
                Arrays.fill(transition[i], 0);
                Arrays.fill(loading[i], 0);
                drift[i] = 0;
                unknown[i][i] = 1;
            }
        }
        double[][] shocks = new double[size][size];
        Squares.addSquare(shocks, loading);
        return Stationary.of(transition, drift, shocks)
                .map(limit -> new Belief(limit.mean(), limit.covariance(), unknown));
    }
}
