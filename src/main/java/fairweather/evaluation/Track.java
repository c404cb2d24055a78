package fairweather.evaluation;

import fairweather.series.Period;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One model's probabilities of one event, in the order of their windows.
 *
 * @param conditional whether they were given the actual values of exogenous series within each window
 */
public record Track(String model, List<Prediction> predictions, boolean conditional) {
    /** What tables call the benchmark that gives the event's historical frequency. */
    static final String CONSTANT = "constant";

    /** What they call the mean of several contenders. */
    static final String POOL = "pool";

    /** One that was given nothing from within its windows. */
    public Track(String model, List<Prediction> predictions) {
        this(model, predictions, false);
    }

    boolean isConstant() {
        return model.equals(CONSTANT);
    }

    /** Those whose outcome is known. */
    List<Prediction> scored() {
        return predictions.stream()
                .filter(prediction -> prediction.outcome().isPresent())
                .toList();
    }

    public Map<Period, Prediction> byStart() {
        return predictions.stream().collect(Collectors.toMap(Prediction::start, prediction -> prediction));
    }
}
