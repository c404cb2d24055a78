package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.series.Dataset;
import org.apiguardian.api.API;

/** A contender that comes from a file of its own. */
@API(status = INTERNAL)
public sealed interface Rival {
    /** What tables call it. */
    String name();

    /** Another model, whose events go by the same names. */
    record OtherModel(String name, EstimatedModel estimated) implements Rival {}

    /** Probabilities made elsewhere, each dated by the first period of its window. */
    record Probabilities(String name, Dataset columns) implements Rival {}
}
