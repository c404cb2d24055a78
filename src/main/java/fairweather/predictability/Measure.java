package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Limits;
import java.util.stream.IntStream;

/** P(j, k) for j from 1 to {@code near}, with k = {@code far}. */
public record Measure(int near, int far, Loss loss) {
    public static final Measure DEFAULT = new Measure(20, 40, Loss.QUADRATIC);

    public Measure {
        if (near < 1 || far > Limits.HORIZON) {
            throw new BadInputException(
                    "the horizons run from 1 to " + Limits.HORIZON + ", not from " + near + " to " + far);
        }
        if (near >= far) {
            throw new BadInputException("the short horizon, " + near + ", must be less than the long one, " + far
                    + ", which it is measured against");
        }
    }

    /** From the mean squared errors at horizons 1 to {@code far}. */
    double[] of(double[] squaredErrors) {
        return IntStream.range(0, near)
                .mapToDouble(j -> 1 - loss.ratio(squaredErrors[j], squaredErrors[far - 1]))
                .toArray();
    }
}
