package fairweather.statespace;

import fairweather.numerics.Squares;
import fairweather.numerics.Stationary;
import fairweather.numerics.StrongComponents;
import fairweather.numerics.Vectors;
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
        int[] stationary = new int[size];
        int count = 0;
        double[][] unknown = Squares.zeros(size);
        for (int i = 0; i < size; i++) {
            if (diffuse[i]) {
                unknown[i][i] = 1;
            } else {
                stationary[count++] = i;
            }
        }
        double[] drift = new double[count];
        double[][] transition = Squares.zeros(count);
        double[][] shocks = Squares.zeros(count);
        for (int a = 0; a < count; a++) {
            drift[a] = dynamics.drift()[stationary[a]];
            for (int b = 0; b < count; b++) {
                transition[a][b] = dynamics.transition()[stationary[a]][stationary[b]];
                shocks[a][b] = Vectors.dot(dynamics.loading()[stationary[a]], dynamics.loading()[stationary[b]]);
            }
        }
        return Stationary.of(transition, drift, shocks).map(limit -> {
            Belief belief = new Belief(new double[size], Squares.zeros(size), unknown);
            for (int a = 0; a < drift.length; a++) {
                belief.mean()[stationary[a]] = limit.mean()[a];
                for (int b = 0; b < drift.length; b++) {
                    belief.covariance()[stationary[a]][stationary[b]] = limit.covariance()[a][b];
                }
            }
            return belief;
        });
    }
}
