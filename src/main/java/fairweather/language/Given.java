package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * What an equation states in place of estimates.
 *
 * @param standardDeviation of its error, which is independent of the others
 * @param covariance of its coefficients, as the lower triangle by rows; if there is one, they keep their given values
 */
@API(status = INTERNAL)
public record Given(double standardDeviation, List<Double> covariance) {
    public double covariance(int row, int column) {
        int lower = Math.max(row, column);
        return covariance.get(lower * (lower + 1) / 2 + Math.min(row, column));
    }
}
