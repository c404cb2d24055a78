package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * What an equation states in place of estimates.
 *
 * @param standardDeviation of its error
 * @param correlations of its error with those of other equations that have a {@code std}
 * @param likeResiduals whether its correlations with other such errors are those of their residuals instead
 * @param addFactor a series that counts as zero in those residuals
 * @param covariance of its coefficients, as the lower triangle by rows; if there is one, they keep their given values
 */
@API(status = INTERNAL)
public record Given(
        double standardDeviation,
        List<Double> covariance,
        Map<String, Double> correlations,
        boolean likeResiduals,
        Optional<String> addFactor) {
    public Given(double standardDeviation, List<Double> covariance, Map<String, Double> correlations) {
        this(standardDeviation, covariance, correlations, false, Optional.empty());
    }

    /** With an error that is independent of the others. */
    public Given(double standardDeviation, List<Double> covariance) {
        this(standardDeviation, covariance, Map.of());
    }

    public double covariance(int row, int column) {
        int lower = Math.max(row, column);
        return covariance.get(lower * (lower + 1) / 2 + Math.min(row, column));
    }

    /** Of two errors, whichever of their equations states it. */
    public static double correlation(String one, String other, Function<String, Given> given) {
        return one.equals(other)
                ? 1
                : given.apply(one)
                        .correlations
                        .getOrDefault(other, given.apply(other).correlations.getOrDefault(one, 0.0));
    }
}
