package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * Estimates that rest on so few periods that the fans are too narrow and the probabilities too sure. Source c draws the
 * coefficients, but takes their covariance and that of the errors as known.
 *
 * @param coefficients those of one equation
 */
@API(status = INTERNAL)
public record ShortSample(int observations, int coefficients) {
    private static final int SHORT = 40;
    private static final int VERY_SHORT = 20;

    /** Below so many observations, a fifth as many coefficients are too many, even with a prior. */
    private static final int MODEST = 80;

    /** Judges the median of the equations that pass the test, since one short equation among many moves a result little. */
    public static Optional<ShortSample> of(EstimatedModel estimated, Predicate<String> needed) {
        List<ShortSample> sizes = estimated
                .stateSpace()
                .map(fit -> List.of(new ShortSample(
                        fit.estimates().sample().size(),
                        estimated.coefficients().size()
                                / fit.estimates().model().signals().size())))
                .orElseGet(() -> estimated.equations().stream()
                        .filter(equation -> needed.test(equation.variable())
                                && !equation.estimates().isEmpty())
                        .map(equation -> new ShortSample(
                                equation.sample().size(), equation.estimates().size()))
                        .sorted(Comparator.comparingInt(ShortSample::observations)
                                .thenComparingInt(ShortSample::coefficients))
                        .toList());
        return sizes.stream()
                .skip(sizes.size() / 2)
                .findFirst()
                .filter(size -> size.observations < SHORT || size.isSerious());
    }

    /** Whether a 90% band is likely to miss several points more often than it should. */
    public boolean isSerious() {
        return observations < VERY_SHORT || (observations < MODEST && 5 * coefficients > observations);
    }
}
