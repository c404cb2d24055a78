package fairweather.predictability;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The cycle y − τ, where (I + λD′D)τ = y and D takes second differences. */
final class HodrickPrescott {
    private HodrickPrescott() {}

    static double[] cycle(double[] series, double lambda) {
        int n = series.length;
        double[] second = {1, -2, 1};
        // Row t holds the diagonal entry and the two to its right.
        double[][] band = new double[n + 2][3];
        for (int t = 0; t < n; t++) {
            band[t][0] += 1;
            for (int i = 0; t + 2 < n && i < 3; i++) {
                for (int j = i; j < 3; j++) {
                    band[t + i][j - i] += lambda * second[i] * second[j];
                }
            }
        }
        double[] trend = Arrays.copyOf(series, n + 2);
        for (int t = 0; t < n; t++) {
            for (int i = 1; i < 3; i++) {
                double factor = band[t][i] / band[t][0];
                trend[t + i] -= factor * trend[t];
                for (int j = i; j < 3; j++) {
                    band[t + i][j - i] -= factor * band[t][j];
                }
            }
        }
        for (int t = n - 1; t >= 0; t--) {
            trend[t] = (trend[t] - band[t][1] * trend[t + 1] - band[t][2] * trend[t + 2]) / band[t][0];
        }
        return IntStream.range(0, n).mapToDouble(t -> series[t] - trend[t]).toArray();
    }
}
