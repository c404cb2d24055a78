package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.series.Period;
import fairweather.simulation.Sources;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** One model's probabilities of one event, in the order of their windows. */
public record Track(String model, List<Prediction> predictions, Setup setup) {
    /** What made its probabilities. Its name is only for showing, and a rival may have any. */
    @API(status = INTERNAL)
    public enum Kind {
        MODEL,
        AUTOREGRESSION,
        PROBIT,
        /** Another model, or probabilities from a file. */
        RIVAL,
        POOL,
        CONSTANT
    }

    /**
     * How its probabilities were made.
     *
     * @param sources those that it draws, if it is the model under test
     * @param hindsight what it was given from within its windows
     * @param predictsExogenous whether it had to predict exogenous series, which a single forecast takes from the data by default
     */
    @API(status = INTERNAL)
    public record Setup(Kind kind, Optional<Sources> sources, Set<Hindsight> hindsight, boolean predictsExogenous) {
        static final Setup PLAIN = of(Kind.RIVAL, Set.of());

        static Setup of(Kind kind, Set<Hindsight> hindsight) {
            return new Setup(kind, Optional.empty(), hindsight, false);
        }
    }

    /** What tables call the benchmark that gives the event's historical frequency. */
    static final String CONSTANT = "constant";

    /** What they call the mean of several contenders. */
    static final String POOL = "pool";

    /** One that was given nothing from within its windows. */
    public Track(String model, List<Prediction> predictions) {
        this(model, predictions, Setup.PLAIN);
    }

    /** One that was given the actual values of exogenous series within each window, or else nothing. */
    public Track(String model, List<Prediction> predictions, boolean conditional) {
        this(model, predictions, conditional ? Setup.of(Kind.RIVAL, Set.of(Hindsight.EXOGENOUS)) : Setup.PLAIN);
    }

    /** Whether it was given anything from within its windows. */
    public boolean conditional() {
        return !setup.hindsight.isEmpty();
    }

    /** Its name in a legend, with what it knew of the future or had to predict. */
    public String label() {
        return model
                + (conditional() ? " (conditional)" : setup.predictsExogenous ? " (exogenous series predicted)" : "");
    }

    static Track constant(List<Prediction> predictions) {
        return new Track(CONSTANT, predictions, Setup.of(Kind.CONSTANT, Set.of()));
    }

    boolean isConstant() {
        return setup.kind == Kind.CONSTANT;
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
