package fairweather.evaluation;

import fairweather.series.Period;
import java.util.Optional;

/**
 * A probability for the window that starts in some period.
 *
 * @param trials how many it rests on; zero if it was not simulated
 * @param outcome absent while it is not known
 */
public record Prediction(Period start, double probability, long trials, long failed, Optional<Boolean> outcome) {
    /** R: 1 if the event happened, 0 if not, and NaN if that is not known. */
    public double realised() {
        return outcome.map(happened -> happened ? 1.0 : 0.0).orElse(Double.NaN);
    }

    /** Its term of the quadratic probability score, 2(P − R)². */
    double loss() {
        return 2 * (probability - realised()) * (probability - realised());
    }
}
